package io.github.doctestmaven.language.java.previous;

import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Pairs the types that are gone with new ones: by their simple names, by their members, and by the
 * classes that use them.
 */
final class TypeSuccessors {
  private static final double NEARLY = 0.66;
  private static final double HALF = 0.5;

  /**
   * A type that is gone and a new one that is like it. Of several, one with the highest rank is
   * meant.
   */
  private record Pair(String old, String added, int rank, boolean isEvident) {}

  private final ClassIndex before;
  private final ClassIndex today;
  private final List<String> gone;
  private final Set<String> added;
  private final Map<String, Change.Successor> found;
  private final Set<String> unsettled = new HashSet<>();
  private final Map<String, TypeShape> shapes = new HashMap<>();
  private Map<String, Set<String>> users;

  TypeSuccessors(
      ClassIndex before, ClassIndex today, List<String> gone, Map<String, Change.Successor> given) {
    this.before = before;
    this.today = today;
    this.gone = gone;
    this.found = new HashMap<>(given);
    this.added =
        gone.isEmpty()
            ? new TreeSet<>()
            : today.methods().types().stream()
                .filter(type -> !before.isPublic(type))
                .collect(Collectors.toCollection(TreeSet::new));
    unsettled.addAll(gone);
    unsettled.addAll(added);
    given.values().forEach(each -> added.removeAll(each.names()));
  }

  /** For each type that is gone. */
  Map<String, Change.Successor> find() {
    Map<String, List<String>> bySimpleName =
        added.stream()
            .filter(TypeList::isTopLevel)
            .collect(Collectors.groupingBy(TypeList::simpleName));
    settle(
        open(TypeList::isTopLevel)
            .flatMap(
                old ->
                    bySimpleName.getOrDefault(TypeList.simpleName(old), List.of()).stream()
                        .map(
                            moved ->
                                new Pair(
                                    old,
                                    moved,
                                    (int)
                                        (100
                                            * shapeOf(before, old).likeness(shapeOf(today, moved))),
                                    true)))
            .toList());
    followOuterTypes();
    pairByMembers(TypeList::isTopLevel);
    followOuterTypes();
    pairByMembers(type -> true);
    followOuterTypes();
    gone.forEach(type -> found.putIfAbsent(type, Change.Successor.NONE));
    return found;
  }

  private Stream<String> open(Predicate<String> isWanted) {
    return gone.stream().filter(type -> !found.containsKey(type)).filter(isWanted);
  }

  /** An outer type comes before those in it, as their names are sorted. */
  private void followOuterTypes() {
    for (String type : open(each -> !TypeList.isTopLevel(each)).toList()) {
      int sign = type.lastIndexOf('$');
      Change.Successor outer = found.getOrDefault(type.substring(0, sign), Change.Successor.NONE);
      List<String> nested =
          outer.names().stream()
              .map(each -> each + type.substring(sign))
              .filter(today::has)
              .toList();
      if (!nested.isEmpty()) {
        found.put(type, new Change.Successor(nested, outer.certainty()));
        added.removeAll(nested);
      }
    }
  }

  private void pairByMembers(Predicate<String> isWanted) {
    // One in a new type, such as its builder, came with that type.
    List<String> free =
        added.stream()
            .filter(
                type ->
                    TypeList.isTopLevel(type)
                        || !added.contains(type.substring(0, type.lastIndexOf('$'))))
            .toList();
    settle(
        open(isWanted)
            .flatMap(old -> free.stream().flatMap(each -> pairOf(old, each).stream()))
            .toList());
  }

  private Optional<Pair> pairOf(String old, String other) {
    TypeShape was = shapeOf(before, old);
    TypeShape is = shapeOf(today, other);
    double likeness = was.likeness(is);
    if (likeness < HALF) {
      return Optional.empty();
    }
    Set<String> oldUsers = usersOf(old);
    Set<String> newUsers = usersOf(other);
    boolean hasItsUsers =
        2 * oldUsers.stream().filter(newUsers::contains).count()
            > Math.max(oldUsers.size(), newUsers.size());
    boolean isNeighbour = TypeList.packageOf(old).equals(TypeList.packageOf(other));
    if (!hasItsUsers && (likeness < NEARLY || (was.members().isEmpty() && !isNeighbour))) {
      return Optional.empty();
    }
    boolean hasLostItsUsers = !oldUsers.isEmpty() && Collections.disjoint(oldUsers, newUsers);
    // What was deprecated had its replacement then, so a new type is likely to be a coincidence.
    boolean isEvident = !hasLostItsUsers && !before.fileOf(old).isDeprecated();
    int rank = (hasItsUsers ? 2 : 0) + (was.equals(is) ? 1 : 0);
    return Optional.of(new Pair(old, other, rank, isEvident));
  }

  /** Two types are paired if each is the other's best. */
  private void settle(List<Pair> pairs) {
    Map<String, List<Pair>> byAdded = pairs.stream().collect(Collectors.groupingBy(Pair::added));
    pairs.stream()
        .collect(Collectors.groupingBy(Pair::old))
        .forEach(
            (old, own) -> {
              List<Pair> best =
                  bestOf(own).stream()
                      .filter(pair -> bestOf(byAdded.get(pair.added())).contains(pair))
                      .toList();
              boolean isOnly =
                  best.size() == 1 && bestOf(byAdded.get(best.get(0).added())).size() == 1;
              if (isOnly) {
                added.remove(best.get(0).added());
              }
              if (!best.isEmpty()) {
                Change.Certainty certainty =
                    !isOnly
                        ? Change.Certainty.OPEN
                        : best.get(0).isEvident()
                            ? Change.Certainty.EVIDENT
                            : Change.Certainty.LIKELY;
                found.put(
                    old, new Change.Successor(best.stream().map(Pair::added).toList(), certainty));
              }
            });
  }

  private static List<Pair> bestOf(List<Pair> pairs) {
    int top = pairs.stream().mapToInt(Pair::rank).max().orElseThrow();
    return pairs.stream().filter(pair -> pair.rank() == top).toList();
  }

  private TypeShape shapeOf(ClassIndex classes, String type) {
    return shapes.computeIfAbsent(
        type, any -> TypeShape.of(classes, type, each -> unsettled.contains(each) ? "?" : each));
  }

  /**
   * The classes that name a type, among those that both releases have. They go by their simple
   * names, which outlast a move.
   */
  private Set<String> usersOf(String type) {
    if (users == null) {
      users = new HashMap<>();
      addUsers(before, today);
      addUsers(today, before);
    }
    return users.getOrDefault(type, Set.of());
  }

  private void addUsers(ClassIndex classes, ClassIndex other) {
    for (String user : classes.own().all()) {
      String name = TypeList.simpleName(TypeList.topLevelOf(user));
      ClassFile file = classes.fileOf(user);
      if (!other.own().named(name).isEmpty()) {
        Stream.concat(
                file.uses().stream().map(each -> each.replace('/', '.')),
                file.members().flatMap(ClassFile.Member::classes))
            .filter(each -> unsettled.contains(each) && !each.equals(user))
            .forEach(each -> users.computeIfAbsent(each, any -> new HashSet<>()).add(name));
      }
    }
  }
}
