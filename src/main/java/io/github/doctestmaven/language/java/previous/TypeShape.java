package io.github.doctestmaven.language.java.previous;

import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is left of a type when its name is taken away.
 *
 * @param kind whether it is a class, an interface, an enum or an annotation
 * @param members the names and signatures of those that users can reach, but for those that it
 *     overrides: they are alike in all types that do
 * @param inside all its members, and the classes that it names
 */
record TypeShape(int kind, Set<TypeShape.Member> members, Set<String> inside) {
  private static final int KINDS = 0x200 | 0x2000 | 0x4000;
  private static final double ALMOST_ALL = 0.9;
  private static final Set<String> OF_EVERY_ENUM = Set.of("values", "valueOf");

  record Member(String name, String signature) {}

  /** The types whose names may have changed are all to be given one name. */
  static TypeShape of(ClassIndex classes, String type, UnaryOperator<String> typeNames) {
    ClassFile file = classes.fileOf(type);
    Set<String> inherited =
        new HashSet<>(file.supertypes().contains("java.lang.Enum") ? OF_EVERY_ENUM : Set.of());
    file.supertypes().forEach(parent -> inherited.addAll(classes.methods().namesIn(parent)));
    Set<Member> members =
        file.members()
            .filter(member -> member.isApi() && !inherited.contains(member.name()))
            .map(member -> new Member(member.name(), member.signature(typeNames)))
            .collect(Collectors.toSet());
    Set<String> inside =
        Stream.concat(
                file.members()
                    .filter(ClassFile.Member::isWritten)
                    .map(member -> member.name() + member.signature(typeNames)),
                file.uses().stream()
                    .filter(each -> !each.contains("$") && !each.contains("["))
                    .map(each -> typeNames.apply(each.replace('/', '.'))))
            .collect(Collectors.toSet());
    return new TypeShape(file.access() & KINDS, members, inside);
  }

  /**
   * From 0 to 1. A member that has its signature and another name counts half. Two types with no
   * members are alike only if almost all inside them is.
   */
  double likeness(TypeShape other) {
    int size = Math.max(members.size(), other.members.size());
    if (kind != other.kind || 2 * Math.min(members.size(), other.members.size()) < size) {
      return 0;
    }
    if (size == 0) {
      return inside.stream().filter(other.inside::contains).count()
              >= ALMOST_ALL * Math.max(inside.size(), other.inside.size())
          ? 1
          : 0;
    }
    List<String> unmatched =
        other.members.stream()
            .filter(each -> !members.contains(each))
            .map(Member::signature)
            .collect(Collectors.toCollection(ArrayList::new));
    double same = 0;
    for (Member member : members) {
      same += other.members.contains(member) ? 1 : unmatched.remove(member.signature()) ? 0.5 : 0;
    }
    return same / size;
  }
}
