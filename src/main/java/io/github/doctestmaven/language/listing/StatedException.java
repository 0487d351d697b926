package io.github.doctestmaven.language.listing;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.transcript.Flag;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An exception as a listing states it.
 *
 * @param head the text up to the end of the type, with any words before that
 */
public record StatedException(String head, Optional<String> message) {
  /** The pattern's first group is the type, and each later one a way to write the message. */
  public static Optional<StatedException> in(String recorded, Pattern form) {
    Matcher stated = form.matcher(recorded);
    if (!stated.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new StatedException(
            recorded.substring(0, stated.end(1)),
            IntStream.rangeClosed(2, stated.groupCount())
                .mapToObj(stated::group)
                .filter(Objects::nonNull)
                .findFirst()));
  }

  /** The message that must match, if any must. */
  public static Optional<String> messageIn(String recorded, Pattern form, Set<Flag> flags) {
    if (flags.contains(Flag.IGNORE_EXCEPTION_DETAIL)) {
      return Optional.empty();
    }
    return in(recorded, form).flatMap(StatedException::message);
  }

  /** The message in what a console shows. */
  public static String messageOf(String summary) {
    return summary.contains(": ") ? summary.substring(summary.indexOf(": ") + 2) : "\n";
  }

  /**
   * An exception in the manner of the one stated: by the same name if that holds, and with a
   * message only if it had one.
   */
  public static List<String> transcribe(
      Outcome.Thrown thrown,
      Optional<StatedException> old,
      boolean nameHolds,
      UnaryOperator<String> withSigns) {
    String name = nameHolds && old.isPresent() ? old.get().head() : Rules.bareType(thrown.type());
    return OutputLines.lines(
        name
            + old.flatMap(StatedException::message)
                .map(any -> withSigns.apply(messageOf(thrown.summary())))
                .orElse(""));
  }
}
