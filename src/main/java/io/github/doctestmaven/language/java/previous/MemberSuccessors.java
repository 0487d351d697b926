package io.github.doctestmaven.language.java.previous;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Finds the members that a type has lost. A successor is the one new member with the same
 * signature.
 *
 * @param types the changes of types, which are known by now
 * @param given those of members that the user has given
 */
record MemberSuccessors(
    String release, ClassIndex before, Today today, ApiChanges types, List<Change> given) {
  /** All overloads of a method, or a field. */
  private record Name(Change.Kind kind, String text) {}

  List<Change> changesIn(String oldType) {
    String type = types.today(oldType);
    boolean isThere = today.classes().has(type);
    if (isThere && !today.isComplete(type)) {
      return List.of(); // What it inherits cannot be known.
    }
    Map<Name, List<ClassFile.Member>> old = apiOf(before, oldType);
    Map<Name, List<ClassFile.Member>> now = isThere ? apiOf(today.classes(), type) : Map.of();
    // What the user has settled is no rival of the rest.
    List<Change> settled =
        given.stream().filter(each -> today.lineageOf(type).contains(each.owner())).toList();
    Map<Name, List<ClassFile.Member>> added = new LinkedHashMap<>(now);
    added.keySet().removeAll(old.keySet());
    added
        .keySet()
        .removeIf(
            name ->
                settled.stream().anyMatch(each -> each.successor().names().contains(name.text())));

    Map<Name, List<Name>> candidates = new LinkedHashMap<>();
    old.keySet().stream()
        .filter(name -> !now.containsKey(name) && isGone(name, type))
        .filter(name -> settled.stream().noneMatch(each -> each.name().equals(name.text())))
        .forEach(name -> candidates.put(name, candidatesFor(old.get(name), added)));
    candidates.putAll(candidatesForOverloads(old, now, added));

    boolean isAllRenaming =
        candidates.size() == added.size()
            && candidates.values().stream().allMatch(own -> own.size() == 1);
    List<Change> changes = new ArrayList<>();
    candidates.forEach(
        (name, own) -> {
          Change.Certainty certainty = Change.Certainty.OPEN;
          if (own.size() == 1 && isClaimedOnce(own.get(0), candidates)) {
            // What was deprecated had its replacement then, so a new member is likely to be a
            // coincidence.
            boolean wasDeprecated = old.get(name).stream().allMatch(ClassFile.Member::isDeprecated);
            boolean isInItsPlace =
                isAllRenaming
                    || !Collections.disjoint(
                        placeOf(name, old, now), placeOf(own.get(0), now, old));
            certainty =
                isInItsPlace && !wasDeprecated && !mayHaveTakenAName(name, own.get(0), old, now)
                    ? Change.Certainty.EVIDENT
                    : Change.Certainty.LIKELY;
          }
          changes.add(
              new Change(
                  now.containsKey(name) ? Change.Kind.OVERLOAD : name.kind(),
                  type,
                  name.text(),
                  release,
                  new Change.Successor(own.stream().map(Name::text).toList(), certainty),
                  false));
        });
    return changes;
  }

  /** With its type gone too, only a name that nothing has today can be known for stale. */
  private boolean isGone(Name name, String type) {
    return today.membersNamed(type, name.text()).isEmpty()
        && (today.classes().has(type) || !today.projectHasMember(name.text(), true));
  }

  private static boolean isClaimedOnce(Name successor, Map<Name, List<Name>> candidates) {
    return candidates.values().stream().filter(own -> own.contains(successor)).count() == 1;
  }

  /**
   * When total becomes subtotal and grandTotal becomes total, the names alone pair grandTotal with
   * subtotal. The sign is a name that has gone from the new member's place to the lost one's.
   */
  private boolean mayHaveTakenAName(
      Name lost,
      Name added,
      Map<Name, List<ClassFile.Member>> old,
      Map<Name, List<ClassFile.Member>> now) {
    List<Name> was = List.copyOf(old.keySet());
    List<Name> is = List.copyOf(now.keySet());
    if (was.size() != is.size()) {
      return false;
    }
    Name inItsPlace = is.get(was.indexOf(lost));
    return inItsPlace.equals(was.get(is.indexOf(added)))
        && !candidatesFor(old.get(lost), Map.of(inItsPlace, now.get(inItsPlace))).isEmpty();
  }

  /** For the methods that keep their name, but have lost an overload that a new method has. */
  private Map<Name, List<Name>> candidatesForOverloads(
      Map<Name, List<ClassFile.Member>> old,
      Map<Name, List<ClassFile.Member>> now,
      Map<Name, List<ClassFile.Member>> added) {
    Map<Name, List<Name>> candidates = new LinkedHashMap<>();
    for (Name name : old.keySet()) {
      if (now.containsKey(name) && name.kind() == Change.Kind.METHOD && !added.isEmpty()) {
        Set<String> left = signaturesOf(now.get(name), UnaryOperator.identity());
        List<ClassFile.Member> lost =
            old.get(name).stream()
                .filter(each -> !left.contains(each.signature(types::today)))
                .toList();
        candidates.put(name, candidatesFor(lost, added));
      }
    }
    candidates.values().removeIf(List::isEmpty);
    return candidates;
  }

  /**
   * Its two neighbours, among the members that both releases have. In a type that has changed much,
   * some new member often has the signature of a lost one by chance, but only a renamed one stays
   * where it was.
   */
  private static List<String> placeOf(Name name, Map<Name, ?> members, Map<Name, ?> other) {
    List<Name> order =
        members.keySet().stream()
            .filter(
                each ->
                    each.equals(name) || (each.kind() == name.kind() && other.containsKey(each)))
            .toList();
    int at = order.indexOf(name);
    return List.of(
        "after " + (at > 0 ? order.get(at - 1) : ""),
        "before " + (at + 1 < order.size() ? order.get(at + 1) : ""));
  }

  /** Those that have all of its signatures; failing any, those that have some. */
  private List<Name> candidatesFor(
      List<ClassFile.Member> overloads, Map<Name, List<ClassFile.Member>> added) {
    Set<String> wanted = signaturesOf(overloads, types::today);
    List<Name> some =
        added.keySet().stream()
            .filter(
                name ->
                    !Collections.disjoint(
                        wanted, signaturesOf(added.get(name), UnaryOperator.identity())))
            .toList();
    List<Name> all =
        some.stream()
            .filter(
                name -> signaturesOf(added.get(name), UnaryOperator.identity()).containsAll(wanted))
            .toList();
    return all.isEmpty() ? some : all;
  }

  private static Set<String> signaturesOf(
      List<ClassFile.Member> members, UnaryOperator<String> typeNames) {
    return members.stream().map(member -> member.signature(typeNames)).collect(Collectors.toSet());
  }

  /** With what it inherits from other types of the project. */
  private static Map<Name, List<ClassFile.Member>> apiOf(ClassIndex classes, String type) {
    Map<Name, List<ClassFile.Member>> members = new LinkedHashMap<>();
    for (String each : new TreeSet<>(classes.methods().lineageOf(type))) {
      if (classes.own().all().contains(each)) {
        classes
            .fileOf(each)
            .members()
            .filter(ClassFile.Member::isApi)
            .forEach(
                member ->
                    members
                        .computeIfAbsent(
                            new Name(
                                member.isMethod() ? Change.Kind.METHOD : Change.Kind.FIELD,
                                member.name()),
                            any -> new ArrayList<>())
                        .add(member));
      }
    }
    return members;
  }
}
