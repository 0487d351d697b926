package io.github.doctestmaven.language.listing;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** The message of an exception, as a listing states it and as a console shows it. */
public final class ExceptionMessages {
  private ExceptionMessages() {}

  /** The pattern's first group is the type, and each later one a way to write the message. */
  public static Optional<String> stated(Matcher exception) {
    return exception.matches()
        ? IntStream.rangeClosed(2, exception.groupCount())
            .mapToObj(exception::group)
            .filter(Objects::nonNull)
            .findFirst()
        : Optional.empty();
  }

  public static String of(String summary) {
    return summary.contains(": ") ? summary.substring(summary.indexOf(": ") + 2) : "\n";
  }
}
