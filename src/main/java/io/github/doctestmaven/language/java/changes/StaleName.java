package io.github.doctestmaven.language.java.changes;

import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Token;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A name in some code that a change has overtaken.
 *
 * @param first where a successor would be written from, which may be a qualifier of the name
 * @param successor as it would be written there
 * @param isDeprecated whether the name is still there
 */
public record StaleName(
    Token first, Token name, String message, Change.Successor successor, boolean isDeprecated) {
  /**
   * The name may be that of any of some changes.
   *
   * @param spelling from the name of a successor to its text in this place
   */
  static StaleName of(
      Token first, Token name, List<Change> changes, UnaryOperator<String> spelling) {
    // Where the user has given one, it settles the name.
    Change lead =
        Collections.max(
            changes,
            Comparator.comparing((Change each) -> each.release().isEmpty())
                .thenComparing(each -> each.successor().certainty()));
    List<String> all =
        changes.stream().flatMap(each -> each.successor().names().stream()).distinct().toList();
    List<String> sure =
        changes.stream()
            .map(Change::successor)
            .filter(each -> each.certainty() != Change.Certainty.OPEN)
            .map(each -> each.names().get(0))
            .distinct()
            .toList();
    Change.Successor agreed = new Change.Successor(all, Change.Certainty.OPEN);
    if (sure.stream().map(spelling).distinct().count() == 1) {
      boolean fitsAll =
          changes.stream()
              .allMatch(each -> each.successor().names().stream().anyMatch(sure::contains));
      agreed =
          new Change.Successor(
              sure.subList(0, 1),
              fitsAll || lead.release().isEmpty()
                  ? lead.successor().certainty()
                  : Change.Certainty.LIKELY);
    }
    return new StaleName(
        first,
        name,
        messageFor(lead, agreed),
        new Change.Successor(agreed.names().stream().map(spelling).toList(), agreed.certainty()),
        changes.stream().allMatch(Change::isDeprecated));
  }

  /** Says what has become of a name. */
  public static String messageFor(Change change, Change.Successor successor) {
    boolean hasMoved =
        change.kind() == Change.Kind.PACKAGE
            || successor.names().stream()
                .anyMatch(each -> TypeList.simpleName(each).equals(change.word()));
    UnaryOperator<String> shown =
        each -> (hasMoved ? each : withoutPackage(each)).replace('$', '.');
    String old =
        (change.owner().isEmpty() ? "" : shown.apply(change.owner()) + ".")
            + shown.apply(change.name());
    List<String> names = successor.names().stream().map(shown).toList();
    String fault =
        change.release().isEmpty()
            ? old
                + (change.isDeprecated() ? " is deprecated, and" : " is")
                + " an old name in 'renames'"
            : old
                + (change.kind() == Change.Kind.HIDDEN_TYPE
                    ? " is no longer public, as it was in "
                    : " is gone since ")
                + change.release();
    fault = (change.kind() == Change.Kind.OVERLOAD ? "an overload of " : "") + fault;
    if (names.isEmpty()) {
      return fault;
    }
    if (successor.certainty() == Change.Certainty.EVIDENT) {
      return fault + "; it is now " + names.get(0);
    }
    String wayOut =
        change.kind() == Change.Kind.PACKAGE
            ? ""
            : "; to settle it, give 'renames' an item such as " + old + "=" + names.get(0);
    return fault + "; it may now be " + String.join(" or ", names) + wayOut;
  }

  static String withoutPackage(String binaryName) {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1);
  }

  /** What to write from the first token to the end of the name. No edit joins two lines. */
  public Optional<String> replacement() {
    return successor.names().stream()
        .filter(
            any -> successor.certainty() != Change.Certainty.OPEN && first.line() == name.line())
        .findFirst();
  }

  /** The same finding with no repair. */
  public StaleName byHand(String why) {
    return new StaleName(
        first,
        name,
        message + ", but " + why + "; edit it by hand",
        Change.Successor.NONE,
        isDeprecated);
  }

  /** The same finding, whose repair is only likely to be right. */
  StaleName unsafe() {
    return isSafe()
        ? new StaleName(
            first,
            name,
            message,
            new Change.Successor(successor.names(), Change.Certainty.LIKELY),
            isDeprecated)
        : this;
  }

  /** By how many characters its repair would lengthen its line. */
  public int growth() {
    return replacement().map(text -> text.length() - (name.end() - first.offset())).orElse(0);
  }

  public boolean isSafe() {
    return successor.certainty() == Change.Certainty.EVIDENT;
  }
}
