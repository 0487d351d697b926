package io.github.doctestmaven.transcript;

import io.github.doctestmaven.text.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flags that an example sets for itself, in a comment such as {@code # doctest: +SKIP}. */
public final class InlineFlags {
  private InlineFlags() {}

  private static Matcher directives(Example example) {
    return Pattern.compile(
            "(?m)" + Pattern.quote(example.syntax().comment()) + "\\s*+doctest:\\s*+([^\n'\"]*+)$")
        .matcher(example.typed());
  }

  /** The input without them, for a command that would take them for arguments. */
  public static String removedFrom(Example example) {
    return directives(example).replaceAll("");
  }

  static Example apply(Example example) {
    RunOptions runOptions = example.runOptions();
    if (example.typed().contains("doctest:")) {
      Matcher directive = directives(example);
      try {
        while (directive.find()) {
          for (String word : Markers.words(directive.group(1))) {
            runOptions = runOptions.withFlag(word);
          }
        }
      } catch (IllegalArgumentException e) {
        return example.malformed(e.getMessage());
      }
    }
    runOptions = runOptions.skippedByFlags();
    if (!example.recorded().spelling().indirect().isEmpty()
        && (example.typed() + example.recorded().text()).contains(Line.UNKNOWN)) {
      runOptions =
          runOptions.skipped("it shows a value that is filled in only when the page is made");
    }
    return example.with(runOptions);
  }
}
