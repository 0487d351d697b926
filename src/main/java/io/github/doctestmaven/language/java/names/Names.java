package io.github.doctestmaven.language.java.names;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Header;
import io.github.doctestmaven.language.java.read.Import;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the simple names of some code may mean. Types are given by their binary names.
 *
 * <p>Running and judging look in the same places, in the same order. They differ where nothing
 * settles a name: code runs only with a type that is certain, and is judged under each that is
 * possible.
 *
 * @param header the package and the imports that the code itself has
 */
public record Names(ClassIndex classes, DocComment comment, Header header) {
  /** Those that jshell imports. */
  public static final List<String> SHELL_PACKAGES =
      List.of(
          "java.io.",
          "java.math.",
          "java.net.",
          "java.nio.file.",
          "java.util.",
          "java.util.concurrent.",
          "java.util.prefs.",
          "java.util.function.",
          "java.util.regex.",
          "java.util.stream.");

  /** Those whose types readers know without an import. */
  private static final List<String> USUAL_PACKAGES =
      Stream.concat(
              SHELL_PACKAGES.stream(),
              Stream.of(
                  "java.lang.",
                  "java.time.",
                  "java.text.",
                  "java.nio.",
                  "java.nio.charset.",
                  "java.util.concurrent.atomic."))
          .toList();

  /**
   * A name that the project gives to so many nested types, as Builder, is one that readers use too.
   */
  private static final int MANY_NESTED = 3;

  /** The code's last import of just that name. */
  public Optional<Import> importOf(String name) {
    return header.imports().stream()
        .filter(each -> each.last().is(name))
        .reduce((first, later) -> later);
  }

  /** What the code's own imports make of a name. */
  public List<String> imported(String name) {
    return importOf(name)
        .map(each -> classes.binaryName(each.name()).stream().toList())
        .orElseGet(() -> fromWildcards(header, name));
  }

  /** The types of that name which the source file around the code can use, the nearest first. */
  public List<String> inFile(String name) {
    List<String> places = new ArrayList<>();
    comment.owners().forEach(owner -> places.add(0, owner + "." + name));
    comment.header().imports().stream()
        .filter(each -> each.last().is(name))
        .forEach(each -> places.add(each.name()));
    Stream.of(header.packageName(), comment.header().packageName())
        .filter(each -> !each.isEmpty())
        .forEach(each -> places.add(each + "." + name));
    return Stream.concat(
            places.stream().flatMap(each -> classes.binaryName(each).stream()),
            fromWildcards(comment.header(), name).stream())
        .toList();
  }

  private List<String> fromWildcards(Header imports, String name) {
    return imports.imports().stream()
        .filter(Import::isWildcard)
        .flatMap(each -> classes.binaryName(each.source() + "." + name).stream())
        .filter(classes::isPublic)
        .toList();
  }

  /** Readers know a main class, and not the test class that has its name. */
  private Stream<String> inFileForReaders(String name) {
    return inFile(name).stream().filter(type -> !classes.yieldsToMain(type));
  }

  private Stream<String> inPackages(List<String> prefixes, String name) {
    return prefixes.stream().map(prefix -> prefix + name).filter(classes::isPublic);
  }

  /** The type that jshell's own imports give a name. */
  Optional<String> inShell(String name) {
    return inPackages(SHELL_PACKAGES, name).findFirst();
  }

  /**
   * The type to import for a listing that runs; empty where it needs none, or none is certain.
   *
   * @param prefersProject whether the project's type wins over one that jshell imports
   */
  Optional<String> toRunWith(String name, boolean prefersProject) {
    Optional<String> near = inFileForReaders(name).findFirst();
    if (near.isPresent() || !Character.isUpperCase(name.charAt(0))) {
      return near;
    }
    boolean isSettled =
        !header.modules().isEmpty()
            || !fromWildcards(header, name).isEmpty()
            || (classes.has(name) && !classes.yieldsToMain(name))
            || classes.has("java.lang." + name)
            || (!prefersProject && inShell(name).isPresent());
    return isSettled ? Optional.empty() : classes.onlyOwnType(name);
  }

  /**
   * The types that a name with no import may mean to a reader. The nearest come first, but those
   * that the reader can reach come before those that only the project's developers can.
   */
  public List<String> toJudgeWith(String name) {
    List<String> found = new ArrayList<>(inFileForReaders(name).toList());
    int reachable = comment.isInternal(classes) ? found.size() : 0;
    List<String> own = classes.own().named(name);
    if (own.stream().filter(type -> !TypeList.isTopLevel(type)).count() < MANY_NESTED) {
      own.stream().filter(TypeList::isTopLevel).forEach(found::add);
    }
    inPackages(USUAL_PACKAGES, name).forEach(found::add);
    // A manual shows its imports once, if at all, so a nested type often stands without its outer.
    List<String> nested = own.stream().filter(classes::isPublic).toList();
    if (found.isEmpty() && nested.size() == 1) {
      return nested;
    }
    found
        .subList(reachable, found.size())
        .sort(Comparator.comparing(type -> !classes.isPublic(type)));
    return found.stream().distinct().toList();
  }

  /** The class with a method of a name that a static import or the documented type gives. */
  public Optional<String> importedOwnerOf(String method) {
    Stream<String> imported =
        Stream.concat(header.imports().stream(), comment.header().imports().stream())
            .filter(each -> each.isStatic() && each.last().is(method, "*"))
            .map(Import::source);
    return Stream.concat(comment.owners().stream(), imported)
        .flatMap(type -> classes.binaryName(type).stream())
        .filter(
            type ->
                classes.fileOf(type).methods().stream()
                    .anyMatch(each -> each.name().equals(method)))
        .findFirst();
  }

  /** The one class with a static method of a name, where nothing else explains the name. */
  Optional<String> onlyOwnerOfMethod(String method) {
    return importedOwnerOf(method).isPresent()
        ? Optional.empty()
        : classes.staticMethods().ownerOf(method);
  }
}
