package io.github.doctestmaven.language.java.changes;

import io.github.doctestmaven.language.java.classpath.TypeList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All changes of a run, by the words that code has for them. */
public final class ApiChanges {
  public static final ApiChanges NONE = new ApiChanges(List.of());

  private final List<Change> all;
  private final Map<String, List<Change>> byWord;

  public ApiChanges(List<Change> all) {
    this.all = all;
    this.byWord = all.stream().collect(Collectors.groupingBy(Change::word));
  }

  public List<Change> all() {
    return all;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public boolean hasWord(String word) {
    return byWord.containsKey(word);
  }

  public boolean hasAWordIn(String text) {
    for (int start = 0, end; start < text.length() && !isEmpty(); start = end + 1) {
      end = start;
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      if (end > start && hasWord(text.substring(start, end))) {
        return true;
      }
    }
    return false;
  }

  public List<Change> named(Change.Kind kind, String word) {
    return byWord.getOrDefault(word, List.of()).stream()
        .filter(each -> each.kind() == kind)
        .toList();
  }

  /** That of a type by its binary name, or of a package. */
  public Optional<Change> of(Change.Kind kind, String name) {
    return named(kind, TypeList.simpleName(name)).stream()
        .filter(each -> each.name().equals(name))
        .findFirst();
  }

  /** The evident successor of a type, or else its own name. */
  public String today(String type) {
    return of(Change.Kind.TYPE, type)
        .flatMap(change -> change.successor().ifEvident())
        .orElse(type);
  }

  /** That of a type's member; failing any, of one that it inherits. */
  public Optional<Change> ofMember(String type, Set<String> lineage, String name) {
    return Stream.concat(
            named(Change.Kind.METHOD, name).stream(), named(Change.Kind.FIELD, name).stream())
        .filter(each -> lineage.contains(each.owner()))
        .min(
            Comparator.comparing((Change each) -> !each.release().isEmpty())
                .thenComparing(each -> !each.owner().equals(type)));
  }
}
