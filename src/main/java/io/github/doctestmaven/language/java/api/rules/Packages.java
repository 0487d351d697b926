package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import io.github.doctestmaven.text.Misspellings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a name in full that has gone stale from one of a library that the build does not have. */
public final class Packages {
  private final ClassIndex classes;
  private final String root;

  public Packages(ClassIndex classes) {
    this.classes = classes;
    Set<String> own = classes.own().packages();
    String shared = own.stream().findFirst().orElse("");
    // One package alone does not show where the project's names begin.
    if (own.size() == 1 && TypeList.packageOf(shared).length() > "com".length()) {
      shared = TypeList.packageOf(shared);
    }
    for (String name : own) {
      while (!isWithin(name, shared) && !shared.isEmpty()) {
        shared = TypeList.packageOf(shared);
      }
    }
    this.root = shared;
  }

  private static boolean isWithin(String name, String outer) {
    return (name + ".").startsWith(outer + ".");
  }

  /** Why a type that does not exist is taken for the project's; empty if it is not. */
  Optional<Flaw> faultOfType(List<Token> names) {
    String packageName = Import.dotted(names.subList(0, names.size() - 1));
    Token name = Token.lastOf(names);
    List<String> namesakes = classes.ownNamed(name.text());
    Optional<String> moved =
        namesakes.stream()
            .filter(type -> isNear(packageName, TypeList.packageOf(type)))
            .findFirst();
    String fault = "there is no " + Import.dotted(names);
    if (moved.isPresent() || !classes.own().packages().contains(packageName)) {
      return moved.map(
          type ->
              new Flaw(
                  fault + "; did you mean " + type + "?",
                  true,
                  replacing(names, namesakes, Candidate.Grade.SAFE)));
    }
    List<String> neighbours =
        classes.own().all().stream()
            .filter(
                type ->
                    TypeList.packageOf(type).equals(packageName)
                        && TypeList.isTopLevel(type)
                        && classes.isPublic(type))
            .map(TypeList::simpleName)
            .toList();
    return Optional.of(Flaw.ofName(fault, name, neighbours));
  }

  /** None for a name that goes on over several lines. */
  private static List<Candidate> replacing(
      List<Token> names, List<String> others, Candidate.Grade grade) {
    Token last = Token.lastOf(names);
    return others.stream()
        .filter(any -> names.get(0).line() == last.line())
        .map(other -> Candidate.of(names.get(0).offset(), last.end(), other, grade))
        .toList();
  }

  private boolean isNear(String wrong, String real) {
    return isWithin(real, wrong)
        || isWithin(wrong, real)
        || (root.length() > "com".length() && isWithin(wrong, root))
        || Misspellings.distance(wrong, real) <= 2;
  }

  /**
   * The same for a package that does not exist.
   *
   * @param used the names in the listing. One of a type below that package shows that it has moved.
   */
  Optional<Flaw> faultOfPackage(List<Token> names, Set<String> used) {
    String name = Import.dotted(names);
    if (classes.hasPackage(name)) {
      return Optional.empty();
    }
    List<String> slips =
        classes.own().packages().stream()
            .filter(real -> Misspellings.distance(name, real) <= 1)
            .toList();
    Optional<String> below =
        used.stream()
            .flatMap(each -> classes.ownNamed(each).stream())
            .map(TypeList::packageOf)
            .filter(real -> isWithin(real, name))
            .findFirst();
    return classes.own().packages().stream()
        .filter(real -> slips.contains(real) || (isWithin(real, name) && isWithin(name, root)))
        .min(Comparator.comparingInt(real -> Misspellings.distance(name, real)))
        .or(() -> below)
        .map(
            real ->
                new Flaw(
                    "there is no package " + name + "; did you mean " + real + "?",
                    true,
                    replacing(names, slips, Candidate.Grade.UNSAFE)));
  }
}
