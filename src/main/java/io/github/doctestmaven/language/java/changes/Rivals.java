package io.github.doctestmaven.language.java.changes;

import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Declarations;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells whether a page can mean a type of the JDK or of a dependency by a simple name that the
 * project had too. The JDK has a Result, a Context and a Node, so without this no such type would
 * ever be stale.
 *
 * @param old the changes of the project's types of that name
 */
record Rivals(List<Change> old, ApiChanges changes, Today today, Declarations declared) {
  /**
   * It may, unless the members that the page uses, or else its imports, show that it means the
   * project's.
   */
  boolean mayBeMeant(String rival) {
    Set<String> used = declared.membersUsedOf(TypeList.simpleName(rival));
    if (used.stream().anyMatch(member -> has(rival, member) && !oldHad(member))) {
      return true;
    }
    boolean usesOld =
        used.stream().anyMatch(member -> !has(rival, member) && oldHad(member))
            && today.isComplete(rival);
    boolean importsOld =
        old.stream().anyMatch(change -> declared.importsOf("*").contains(sourceOf(change.name())))
            && !declared.seesAllOf(sourceOf(rival));
    return !usesOld && !importsOld;
  }

  /** The package or the type that holds it, as an import spells that. */
  private static String sourceOf(String type) {
    return TypeList.packageOf(type.replace('$', '.'));
  }

  private boolean has(String type, String member) {
    return !today.membersNamed(type, member).isEmpty() || today.classes().has(type + "$" + member);
  }

  /** Its successor has the member, or the member is gone too. */
  private boolean oldHad(String member) {
    return old.stream()
        .flatMap(
            change -> Stream.concat(Stream.of(change.name()), change.successor().names().stream()))
        .anyMatch(
            type ->
                has(type, member)
                    || changes.ofMember(type, today.lineageOf(type), member).isPresent());
  }
}
