package io.github.doctestmaven.language.java.classpath;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which class a method belongs to that an example calls with no qualifier and no import. */
public final class StaticMethods {
  /** Of those that have a name, only the first counts. */
  private static final List<String> ASSERTIONS =
      List.of(
          "org.junit.jupiter.api.Assertions",
          "org.assertj.core.api.Assertions",
          "org.junit.Assert");

  private static final List<String> OF_THE_JDK =
      List.of(
          "java.util.Arrays",
          "java.util.stream.Collectors",
          "java.util.Comparator",
          "java.lang.Math");

  private final Map<String, Set<String>> owners = new HashMap<>();

  private final ClassIndex classes;
  private Set<String> ofOthers;

  StaticMethods(ClassIndex classes) {
    this.classes = classes;
    for (String type : ASSERTIONS) {
      namesIn(classes.fileOf(type))
          .forEach(name -> owners.putIfAbsent(name, new HashSet<>(Set.of(type))));
    }
    Stream.concat(OF_THE_JDK.stream(), classes.own().all().stream().filter(classes::isPublic))
        .forEach(
            type ->
                namesIn(classes.fileOf(type))
                    .forEach(
                        name -> owners.computeIfAbsent(name, any -> new HashSet<>()).add(type)));
  }

  private static Stream<String> namesIn(ClassFile file) {
    return file.methods().stream()
        .filter(method -> method.isPublic() && method.isStatic())
        .map(ClassFile.Member::name);
  }

  /**
   * The binary names of the classes that have such a method. None can be imported from no package.
   */
  public List<String> ownersOf(String method) {
    return owners.getOrDefault(method, Set.of()).stream()
        .filter(type -> type.contains("."))
        .sorted()
        .toList();
  }

  /**
   * The qualified name of the one class that has such a method; none can be imported from no
   * package.
   */
  public Optional<String> ownerOf(String method) {
    Set<String> all = owners.getOrDefault(method, Set.of());
    return all.stream()
        .filter(type -> all.size() == 1 && type.contains("."))
        .map(type -> type.replace('$', '.'))
        .findFirst();
  }

  /** Whether the JDK or a library has such a method too. The first call reads all their classes. */
  public boolean isOfOthersToo(String method) {
    if (ofOthers == null) {
      ofOthers =
          classes.others().stream()
              .flatMap(types -> types.all().stream())
              .filter(TypeList::isTopLevel)
              .filter(type -> !classes.isOfTheJdk(type) || type.startsWith("java."))
              .map(classes::read)
              .filter(ClassFile::isPublic)
              .flatMap(StaticMethods::namesIn)
              .collect(Collectors.toSet());
    }
    return ofOthers.contains(method);
  }
}
