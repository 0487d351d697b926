package io.github.doctestmaven.language.shell;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what authors write in place of output, or of an argument, that they do not care to show.
 */
final class Placeholders {
  /** A line such as "..." or "[snip]". */
  private static final Pattern FOR_LINES =
      Pattern.compile(
          "(?i)\\W*?(?:\\.\\.\\.|\u2026|\u22ee).*|etc\\.?|[\\[<(].*\\b(?:snip(?:ped)?|truncated|omitted|more)\\b.*[\\]>)]");

  /** Dots, words in angle brackets, or x.y.z. */
  private static final Pattern IN_A_LINE =
      Pattern.compile("(?i)\\s*+(?:\\.\\.\\.|\u2026)$|<\\p{L}[\\p{L} _-]*+>|\\bx\\.y\\.z\\b");

  private static final Pattern IN_A_COMMAND = Pattern.compile("(?<![$\\w{])YOUR_[A-Z_]++");

  private Placeholders() {}

  /** Whether a recorded line is none of those printed, and may stand for some of them. */
  static boolean standsForMore(String old, List<String> fresh) {
    if (fresh.stream().map(String::strip).anyMatch(old::equals)) {
      return false;
    }
    if (FOR_LINES.matcher(old).matches()) {
      return true;
    }
    Matcher placeholder = IN_A_LINE.matcher(old);
    if (!placeholder.find()) {
      return false;
    }
    // A help text has such words of its own.
    String before = old.substring(0, placeholder.start());
    return fresh.stream()
        .map(String::strip)
        .anyMatch(line -> line.startsWith(before) && !IN_A_LINE.matcher(line).find());
  }

  static boolean areInCommand(String typed) {
    return IN_A_COMMAND.matcher(typed).find();
  }
}
