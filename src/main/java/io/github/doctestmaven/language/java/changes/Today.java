package io.github.doctestmaven.language.java.changes;

import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a name can mean today: in the project, the JDK and the dependencies. It is for one thread at
 * a time.
 */
public final class Today {
  private final ClassIndex classes;
  private final Set<String> ofOthers = new HashSet<>();

  /** For the name of each member of the project's, whether all of that name are deprecated. */
  private Map<String, Boolean> ofProject;

  private Iterator<String> unread;

  public Today(ClassIndex classes) {
    this.classes = classes;
  }

  public ClassIndex classes() {
    return classes;
  }

  /** The project's, and the public ones of all others. */
  List<String> typesNamed(String simpleName) {
    return Stream.concat(
            classes.own().named(simpleName).stream(),
            classes.others().stream()
                .flatMap(types -> types.named(simpleName).stream())
                .filter(classes::isPublic))
        .toList();
  }

  public Set<String> lineageOf(String type) {
    return classes.methods().lineageOf(type);
  }

  /** Whether the class path has all that a type extends. */
  public boolean isComplete(String type) {
    return lineageOf(type).stream().allMatch(classes::has);
  }

  /** Inherited ones too, whoever can reach them. */
  public List<ClassFile.Member> membersNamed(String type, String name) {
    return lineageOf(type).stream()
        .flatMap(each -> classes.fileOf(each).members())
        .filter(member -> member.name().equals(name) && member.isWritten())
        .toList();
  }

  public boolean projectHasMember(String name, boolean countsDeprecated) {
    if (ofProject == null) {
      ofProject = new HashMap<>();
      classes.own().all().stream()
          .flatMap(type -> classes.fileOf(type).members())
          .filter(ClassFile.Member::isWritten)
          .forEach(
              member -> ofProject.merge(member.name(), member.isDeprecated(), Boolean::logicalAnd));
    }
    return ofProject.containsKey(name) && (countsDeprecated || !ofProject.get(name));
  }

  /**
   * This reads thousands of classes, but none before it is asked, and no more than the answer
   * takes.
   */
  boolean othersHaveMethod(String name) {
    if (unread == null) {
      unread = classes.others().stream().flatMap(types -> types.all().stream()).toList().iterator();
    }
    while (!ofOthers.contains(name) && unread.hasNext()) {
      ClassFile file = classes.read(unread.next());
      file.methods().stream()
          .filter(method -> file.isPublic() && method.isApi())
          .forEach(method -> ofOthers.add(method.name()));
    }
    return ofOthers.contains(name);
  }
}
