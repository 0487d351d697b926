package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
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
  Optional<String> faultOfType(String packageName, String simpleName) {
    Optional<String> moved =
        classes.ownNamed(simpleName).stream()
            .filter(type -> isNear(packageName, TypeList.packageOf(type)))
            .findFirst();
    String fault = "there is no " + packageName + "." + simpleName;
    if (moved.isPresent() || !classes.own().packages().contains(packageName)) {
      return moved.map(type -> fault + "; did you mean " + type + "?");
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
    return Optional.of(fault + Misspellings.advice(simpleName, neighbours));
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
  Optional<String> faultOfPackage(String name, Set<String> used) {
    if (classes.hasPackage(name)) {
      return Optional.empty();
    }
    Optional<String> below =
        used.stream()
            .flatMap(each -> classes.ownNamed(each).stream())
            .map(TypeList::packageOf)
            .filter(real -> isWithin(real, name))
            .findFirst();
    return classes.own().packages().stream()
        .filter(
            real ->
                Misspellings.distance(name, real) <= 1
                    || (isWithin(real, name) && isWithin(name, root)))
        .min(Comparator.comparingInt(real -> Misspellings.distance(name, real)))
        .or(() -> below)
        .map(real -> "there is no package " + name + "; did you mean " + real + "?");
  }
}
