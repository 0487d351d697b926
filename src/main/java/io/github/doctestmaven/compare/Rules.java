package io.github.doctestmaven.compare;

import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Recorded;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How one kind of console's output is recorded. */
public interface Rules {

  boolean accepts(String recorded, Outcome outcome, Set<Flag> flags);

  /** The lines to record for an outcome, in the manner of those recorded before. */
  List<String> transcribe(Outcome outcome, List<String> recorded);

  /** The same, for an example whose block may demand more. */
  default List<String> transcribe(Example example, Outcome outcome, List<String> recorded) {
    return transcribe(outcome, recorded);
  }

  /** Why a correction that passes would lose words, or fail under another tool. */
  default Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    return Optional.empty();
  }

  /** What to say of an outcome that is not as recorded, and holds no new exception. */
  default String describeMismatch(Outcome outcome) {
    if (outcome.value().isPresent()) {
      return "the result differs";
    }
    return outcome.thrown().isPresent()
        ? "the exception differs from the recorded one"
        : "the output differs";
  }

  /**
   * The same lines, where what was printed shows that more of them are output than the parser could
   * tell.
   */
  default Recorded settled(Recorded recorded, Outcome outcome) {
    return recorded;
  }

  /** Whether a line says that output goes on after the blank line that follows it. */
  default boolean linksParagraphs(String line) {
    return false;
  }

  /** Whether {@link #steady} ever changes a line. */
  default boolean drifts() {
    return false;
  }

  /** The type of an exception in the outcome that the recorded text does not name. */
  Optional<String> unrecordedException(String recorded, Outcome outcome);

  /** A line without what drifts between runs. */
  default String steady(String line) {
    return line;
  }

  /**
   * An exception's name without its package or message, as IGNORE_EXCEPTION_DETAIL sees it.
   *
   * <pre>{@code
   * Rules.bareType("shop.SoldOut: no item.ids left"); // => "SoldOut"
   * }</pre>
   */
  static String bareType(String summary) {
    int end = 0;
    while (end < summary.length() && summary.charAt(end) != ':' && summary.charAt(end) != '\n') {
      end++;
    }
    return summary.substring(summary.lastIndexOf('.', end - 1) + 1, end).strip();
  }
}
