package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Import;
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

/** The ways to read a listing whose simple names may each mean several types. */
public final class Readings {

  private static final int MAX_FOR_A_NAME = 6;
  private static final int MAX_READINGS = 40;

  /**
   * One way to read the names of a listing.
   *
   * @param types binary names by simple name
   * @param unknown the names of the reader's own types
   */
  public record Reading(Map<String, String> types, Set<String> unknown) {}

  private final ClassIndex classes;
  private final Scope scope;
  private final Map<String, List<String>> likely = new TreeMap<>();
  private final Set<String> imported = new HashSet<>();
  private final Reading first = new Reading(new TreeMap<>(), new TreeSet<>());

  public Readings(ClassIndex classes, Scope scope) {
    this.classes = classes;
    this.scope = scope;
    scope.names().stream()
        .filter(name -> Character.isUpperCase(name.charAt(0)))
        .forEach(this::choose);
  }

  private void choose(String name) {
    Optional<Import> byName = scope.importOf(name);
    List<String> found = scope.meanings().imported(name);
    if (scope.declaredTypes().contains(name)
        || (found.isEmpty() && byName.filter(each -> !each.isStatic()).isPresent())) {
      first.unknown().add(name);
      return;
    }
    if (!found.isEmpty() || byName.isPresent()) {
      imported.add(name);
    } else {
      found = scope.meanings().toJudgeWith(name);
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

  public Reading first() {
    return first;
  }

  public boolean isImported(String name) {
    return imported.contains(name);
  }

  /** One for each other type that a name may mean, and one with the JDK's for all names. */
  public List<Reading> others() {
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
