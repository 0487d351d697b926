package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.Imports;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Says which types a simple name may mean, where a listing does not import it. */
final class TypeChoices {
  private static final List<String> USUAL_PACKAGES =
      Stream.concat(
              Imports.DEFAULT_PACKAGES.stream(),
              Stream.of(
                  "java.lang.",
                  "java.time.",
                  "java.text.",
                  "java.nio.",
                  "java.nio.charset.",
                  "java.util.concurrent.atomic."))
          .toList();
  private static final int MANY = 3;
  private static final int MAX_FOR_A_NAME = 6;
  private static final int MAX_READINGS = 40;

  /**
   * One way to read the names of a listing.
   *
   * @param types binary names by simple name
   * @param unknown the names of the reader's own types
   */
  record Reading(Map<String, String> types, Set<String> unknown) {}

  private final ClassIndex classes;
  private final Scope scope;
  private final Map<String, List<String>> likely = new TreeMap<>();
  private final Set<String> imported = new HashSet<>();
  private final Reading first = new Reading(new TreeMap<>(), new TreeSet<>());

  TypeChoices(ClassIndex classes, Scope scope) {
    this.classes = classes;
    this.scope = scope;
    scope.names().stream()
        .filter(name -> Character.isUpperCase(name.charAt(0)))
        .forEach(this::choose);
  }

  private void choose(String name) {
    Optional<Import> byName = scope.importOf(name);
    List<String> found =
        byName.isPresent()
            ? classes.binaryName(byName.get().name()).stream().toList()
            : fromWildcards(scope.imports(), name).toList();
    if (scope.readersTypes().contains(name)
        || (found.isEmpty() && byName.filter(each -> !each.isStatic()).isPresent())) {
      first.unknown().add(name);
      return;
    }
    if (!found.isEmpty() || byName.isPresent()) {
      imported.add(name);
    } else {
      found = unimported(name);
    }
    if (!found.isEmpty()
        && !imported.contains(name)
        && !found.get(0).startsWith("java.")
        && importsAnUnknownPackage()) {
      first.unknown().add(name);
    } else if (!found.isEmpty()) {
      likely.put(name, found);
      first.types().put(name, found.get(0));
    }
  }

  private boolean importsAnUnknownPackage() {
    return scope.sketch().imports().stream()
        .anyMatch(
            each ->
                each.isWildcard()
                    && !each.isStatic()
                    && !classes.hasPackage(each.source())
                    && classes.binaryName(each.source()).isEmpty());
  }

  private Stream<String> fromWildcards(List<Import> imports, String name) {
    return imports.stream()
        .filter(Import::isWildcard)
        .flatMap(each -> classes.binaryName(each.source() + "." + name).stream())
        .filter(classes::isPublic);
  }

  /** The nearest first, but what the comment's readers can reach before what they cannot. */
  private List<String> unimported(String name) {
    DocComment comment = scope.comment();
    List<String> near = new ArrayList<>();
    for (String owner : comment.owners()) {
      near.add(0, owner + "." + name);
    }
    comment.header().imports().stream()
        .filter(each -> each.last().is(name))
        .forEach(each -> near.add(each.name()));
    Stream.of(scope.sketch(), comment.header())
        .map(Sketch::packageName)
        .filter(each -> !each.isEmpty())
        .forEach(each -> near.add(each + "." + name));
    List<String> found =
        new ArrayList<>(
            near.stream()
                .flatMap(each -> classes.binaryName(each).stream())
                .filter(each -> !classes.yieldsToMain(each))
                .toList());
    int nearby = comment.isInternal(classes) ? found.size() : 0;
    fromWildcards(comment.header().imports(), name).forEach(found::add);
    List<String> own = classes.own().named(name);
    // A name that the project gives to many nested types, as Builder, is one that readers use too.
    if (own.stream().filter(type -> !TypeList.isTopLevel(type)).count() < MANY) {
      own.stream().filter(TypeList::isTopLevel).forEach(found::add);
    }
    USUAL_PACKAGES.stream()
        .map(prefix -> prefix + name)
        .filter(classes::isPublic)
        .forEach(found::add);
    found.subList(nearby, found.size()).sort(Comparator.comparing(type -> !classes.isPublic(type)));
    return found.stream().distinct().toList();
  }

  Reading first() {
    return first;
  }

  boolean isImported(String name) {
    return imported.contains(name);
  }

  /** One for each other type that a name may mean, and one with the JDK's for all names. */
  List<Reading> others() {
    Map<String, String> ofJdk = new TreeMap<>(first.types());
    likely.forEach(
        (name, types) ->
            types.stream()
                .filter(type -> type.startsWith("java."))
                .findFirst()
                .ifPresent(type -> ofJdk.put(name, type)));
    List<Map<String, String>> all = new ArrayList<>(List.of(ofJdk));
    for (String name : likely.keySet()) {
      for (String type : candidates(name)) {
        all.add(new TreeMap<>(first.types()));
        all.get(all.size() - 1).put(name, type);
      }
    }
    return all.stream()
        .distinct()
        .filter(types -> !types.equals(first.types()))
        .limit(MAX_READINGS)
        .map(types -> new Reading(types, first.unknown()))
        .toList();
  }

  private List<String> candidates(String name) {
    Stream<String> anywhere =
        imported.contains(name) || first.types().get(name).startsWith("java.lang.")
            ? Stream.empty()
            : Stream.concat(Stream.of(classes.own()), classes.others().stream())
                .flatMap(types -> types.named(name).stream())
                .filter(classes::isPublic)
                .sorted(Comparator.comparing(type -> !TypeList.isTopLevel(type)));
    return Stream.concat(likely.get(name).stream(), anywhere)
        .distinct()
        .limit(MAX_FOR_A_NAME)
        .toList();
  }
}
