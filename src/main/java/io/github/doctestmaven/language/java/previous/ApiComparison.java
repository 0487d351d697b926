package io.github.doctestmaven.language.java.previous;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Tells what a previous API had that today's has not, and what has taken its place. */
public final class ApiComparison {
  private final String release;
  private final ClassIndex before;
  private final Today today;
  private final List<String> oldTypes;
  private final Map<String, Change> ofTypes = new LinkedHashMap<>();

  private ApiComparison(String release, ClassIndex before, Today today, Set<String> elsewhere) {
    this.release = release;
    this.before = before;
    this.today = today;
    this.oldTypes =
        before.methods().types().stream()
            .filter(
                type ->
                    today.classes().has(type)
                        || !elsewhere.contains(TypeList.simpleName(TypeList.topLevelOf(type))))
            .toList();
  }

  /**
   * Throws {@link IllegalArgumentException} with the way out if the previous API cannot be used.
   *
   * @param elsewhere the simple names of the types in the modules whose classes are not at hand
   */
  public static ApiChanges of(
      PreviousApi previous, Renames renames, ClassIndex classes, Set<String> elsewhere) {
    try (ClassIndex before = previous.open()) {
      return new ApiChanges(
          new ApiComparison(previous.release(), before, new Today(classes), elsewhere)
              .compare(renames));
    }
  }

  private List<Change> compare(Renames renames) {
    List<String> gone = oldTypes.stream().filter(type -> !today.classes().has(type)).toList();
    renames.ofTypes(gone).forEach(change -> ofTypes.put(change.name(), change));
    Map<String, Change.Successor> given = new HashMap<>();
    ofTypes.forEach((name, change) -> given.put(name, change.successor()));
    Map<String, Change.Successor> successors =
        new TypeSuccessors(before, today.classes(), gone, given).find();
    gone.forEach(
        type ->
            ofTypes.putIfAbsent(
                type,
                new Change(Change.Kind.TYPE, "", type, release, successors.get(type), false)));

    ApiChanges types = new ApiChanges(List.copyOf(ofTypes.values()));
    List<Change> all = new ArrayList<>(types.all());
    all.addAll(ofPackages(gone, types));
    oldTypes.stream()
        .filter(type -> today.classes().has(type) && !today.classes().isPublic(type))
        .forEach(
            type ->
                all.add(
                    new Change(
                        Change.Kind.HIDDEN_TYPE, "", type, release, Change.Successor.NONE, false)));
    all.addAll(renames.ofMembers());
    MemberSuccessors members =
        new MemberSuccessors(release, before, today, types, renames.ofMembers());
    oldTypes.forEach(type -> all.addAll(members.changesIn(type)));
    return all;
  }

  private List<Change> ofPackages(List<String> gone, ApiChanges types) {
    Map<String, Set<String>> homes = new TreeMap<>();
    for (String type : gone) {
      if (!today.classes().hasPackage(TypeList.packageOf(type))) {
        homes
            .computeIfAbsent(TypeList.packageOf(type), any -> new TreeSet<>())
            .add(TypeList.packageOf(types.today(type)));
      }
    }
    List<Change> changes = new ArrayList<>();
    homes.forEach(
        (name, all) -> {
          all.remove(name);
          Change.Successor successor =
              new Change.Successor(
                  List.copyOf(all),
                  all.size() == 1 ? Change.Certainty.EVIDENT : Change.Certainty.OPEN);
          changes.add(new Change(Change.Kind.PACKAGE, "", name, release, successor, false));
        });
    return changes;
  }
}
