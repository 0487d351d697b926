package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The ways to read a listing whose simple names may each mean several types, or variables of
 * several types.
 */
public final class Readings {

  private static final int MAX_FOR_A_NAME = 6;
  private static final int MAX_READINGS = 40;

  /** Of all the other readings of one listing, so that a long one still takes linear time. */
  private static final int MAX_CHARACTERS = 1 << 20;

  /**
   * One way to read the names of a listing.
   *
   * @param meanings by simple name: the binary name of a type, or of the class of a static method
   * @param variables by name, the types that variables of earlier listings have instead of their
   *     own
   */
  public record Reading(Map<String, String> meanings, Map<String, String> variables) {
    Reading with(String name, String meaning) {
      Map<String, String> changed = new TreeMap<>(meanings);
      changed.put(name, meaning);
      return new Reading(changed, variables);
    }

    Sketch.Variable applyTo(Sketch.Variable carried) {
      return variables.containsKey(carried.name())
          ? new Sketch.Variable(carried.name(), variables.get(carried.name()), "")
          : carried;
    }

    static boolean isOfType(String name) {
      // In a type that it has inferred, the compiler spells the unnamed package as an empty name.
      return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
    }
  }

  private final ClassIndex classes;
  private final Scope scope;
  private final Map<String, Set<Integer>> called;
  private final Map<String, List<String>> likely = new TreeMap<>();
  private final Set<String> imported = new HashSet<>();
  private final Reading first = new Reading(new TreeMap<>(), Map.of());

  /** The reader's own types, and the static methods that too many classes have. */
  private final Set<String> unknown = new TreeSet<>();

  public Readings(ClassIndex classes, Scope scope) {
    this.classes = classes;
    this.scope = scope;
    this.called = scope.sketch().calledNames();
    scope.names().stream().filter(Reading::isOfType).forEach(this::choose);
    called.forEach(this::chooseOwner);
  }

  private void choose(String name) {
    Optional<Import> byName = scope.importOf(name);
    List<String> found = scope.meanings().imported(name);
    if ((scope.declaredTypes().contains(name) && !isQuotedFromTheProject(name))
        || (found.isEmpty() && byName.filter(each -> !each.isStatic()).isPresent())) {
      unknown.add(name);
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
      unknown.add(name);
    } else if (!found.isEmpty()) {
      likely.put(name, found);
      first.meanings().put(name, found.get(0));
    }
  }

  /** A manual often shows the outline of one of the project's types, and then uses the real one. */
  private boolean isQuotedFromTheProject(String name) {
    List<String> own = classes.ownNamed(name);
    return own.size() == 1
        && !scope.sketch().declaredTypes().contains(name)
        && scope.around().declarers().get(name).stream()
            .map(Sketch::declaredMethods)
            .allMatch(
                shown ->
                    shown.size() > 1 && classes.methods().namesIn(own.get(0)).containsAll(shown));
  }

  /**
   * Readers import a static method from where they like, so even the documented type's is only the
   * likeliest.
   */
  private void chooseOwner(String method, Set<Integer> arities) {
    if (scope.importOf(method).isPresent() || scope.declaredMethods().contains(method)) {
      return;
    }
    List<String> owners = new ArrayList<>(classes.staticMethods().ownersOf(method));
    Optional<String> near = scope.meanings().importedOwnerOf(method);
    boolean importsAll =
        scope.imports().stream()
            .anyMatch(
                each ->
                    each.isStatic()
                        && each.isWildcard()
                        && (near.isPresent() || classes.binaryName(each.source()).isEmpty()));
    if (owners.isEmpty()
        || importsAll
        || (near.isPresent() && owners.equals(List.of(near.get())))) {
      return;
    }
    if (near.isEmpty()) {
      owners.removeIf(
          owner ->
              arities.stream().noneMatch(count -> classes.methods().takes(owner, method, count)));
    }
    if (owners.isEmpty()
        || owners.size() > MAX_FOR_A_NAME
        || (near.isPresent() && !owners.contains(near.get()))
        || (owners.size() > 1 && givesAnything(method, owners))) {
      unknown.add(method);
      return;
    }
    // Of the others, the class that has most of what the listing calls is likeliest.
    owners.sort(
        Comparator.<String, Boolean>comparing(owner -> !near.equals(Optional.of(owner)))
            .thenComparingLong(
                owner ->
                    -called.keySet().stream()
                        .filter(classes.methods().namesIn(owner)::contains)
                        .count()));
    likely.put(method, owners);
    first.meanings().put(method, owners.get(0));
  }

  /** Whether one of them has a generic result, on which any call may be right. */
  private boolean givesAnything(String method, List<String> owners) {
    return owners.stream()
        .flatMap(owner -> classes.fileOf(owner).methods().stream())
        .anyMatch(
            each ->
                each.name().equals(method) && each.descriptor().endsWith(")Ljava/lang/Object;"));
  }

  Set<String> unknown() {
    return unknown;
  }

  public boolean importsAnUnknownPackage() {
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

  /**
   * The other readings, as far as the limits allow: those that take all names from the JDK or from
   * one package, each other type of a carried variable, each choice for the suspect names, and then
   * one other name changed at a time.
   *
   * @param suspects the names that faults speak of, or stand beside
   */
  public List<Reading> others(Set<String> suspects) {
    int most = Math.min(MAX_READINGS, MAX_CHARACTERS / (scope.sketch().text().length() + 1));
    Map<String, List<String>> candidates = new TreeMap<>();
    likely.keySet().forEach(name -> candidates.put(name, candidates(name)));
    Set<Reading> likeliest =
        new LinkedHashSet<>(List.of(first, preferring(likely, type -> type.startsWith("java."))));
    for (Sketch.Variable variable : scope.carried()) {
      scope
          .around()
          .otherTypesOf(variable)
          .forEach(
              type -> likeliest.add(new Reading(first.meanings(), Map.of(variable.name(), type))));
    }
    suspects.stream()
        .sorted()
        .flatMap(name -> candidates.getOrDefault(name, List.of()).stream())
        .map(TypeList::packageOf)
        .distinct()
        .forEach(
            home ->
                likeliest.add(
                    preferring(candidates, type -> TypeList.packageOf(type).equals(home))));
    List<Reading> all = new ArrayList<>(likeliest);
    for (int next = 0; next < all.size() && all.size() <= most; next++) {
      Reading base = all.get(next);
      suspects.stream()
          .filter(candidates::containsKey)
          .sorted()
          .flatMap(name -> candidates.get(name).stream().map(type -> base.with(name, type)))
          .filter(each -> !all.contains(each))
          .forEach(all::add);
    }
    candidates.forEach(
        (name, types) ->
            types.stream()
                .map(type -> first.with(name, type))
                .filter(each -> !all.contains(each))
                .forEach(all::add));
    return all.subList(1, Math.min(all.size(), most + 1));
  }

  /** The first reading, but with each name changed that has such a type among its choices. */
  private Reading preferring(Map<String, List<String>> choices, Predicate<String> isWanted) {
    Map<String, String> meanings = new TreeMap<>(first.meanings());
    choices.forEach(
        (name, types) ->
            types.stream()
                .filter(isWanted)
                .findFirst()
                .ifPresent(type -> meanings.put(name, type)));
    return new Reading(meanings, Map.of());
  }

  private List<String> candidates(String name) {
    Stream<String> anywhere =
        imported.contains(name)
                || !Reading.isOfType(name)
                || first.meanings().get(name).startsWith("java.lang.")
            ? Stream.empty()
            : Stream.concat(Stream.of(classes.own()), classes.others().stream())
                .flatMap(types -> types.named(name).stream())
                .filter(classes::isPublic)
                // Nobody means the JDK's Status or Kind without naming its outer type.
                .filter(
                    type ->
                        TypeList.isTopLevel(type) || !type.matches("(?:javax?|jdk|com\\.sun)\\..*"))
                .sorted(Comparator.comparing(type -> !TypeList.isTopLevel(type)));
    return Stream.concat(likely.get(name).stream(), anywhere)
        .filter(
            type ->
                !scope.sketch().text().contains("@" + name)
                    || classes
                        .fileOf(type)
                        .supertypes()
                        .contains("java.lang.annotation.Annotation"))
        .distinct()
        .limit(MAX_FOR_A_NAME)
        .toList();
  }
}
