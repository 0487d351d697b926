package io.github.doctestmaven.language.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what a program writes into what a terminal shows of it, line by line. */
final class Terminal {
  /**
   * A control sequence with its parameters and its command; a title or a link; or a choice of
   * characters.
   */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\e(?:\\[([0-?]*+)[ -/]*+([@-~])|\\][^\\a\\e]*+(?:\\a|\\e\\\\)|[()][0-9A-B])");

  /** Those that change how text looks, or hide the cursor, and move nothing. */
  private static final String COMMANDS_OF_LOOKS = "mhl";

  private static final int TAB_WIDTH = 8;

  private final StringBuilder line = new StringBuilder();
  private int cursor;

  private Terminal() {}

  /**
   * A line with a sequence that moves to another line stays as it is, so that such output matches
   * nothing by accident.
   */
  static String shown(String written) {
    if (written.chars().noneMatch(c -> c == '\033' || c == '\r' || c == '\b')) {
      return written;
    }
    return Stream.of(written.split("\n", -1))
        .map(each -> new Terminal().show(each))
        .collect(Collectors.joining("\n"));
  }

  /** Text that is copied from a terminal has these. */
  static String withSpacesForTabs(String line) {
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\t') {
        shown.append(" ".repeat(TAB_WIDTH - shown.length() % TAB_WIDTH));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  private String show(String written) {
    Matcher escape = ESCAPE.matcher(written);
    for (int at = 0; at < written.length(); at++) {
      char c = written.charAt(at);
      if (c == '\r') {
        cursor = 0;
      } else if (c == '\b') {
        cursor = Math.max(0, cursor - 1);
      } else if (c == '\033') {
        if (!escape.region(at, written.length()).lookingAt()
            || !obey(escape.group(2), escape.group(1))) {
          return written;
        }
        at = escape.end() - 1;
      } else {
        line.append(" ".repeat(Math.max(0, cursor - line.length())))
            .replace(cursor, cursor + 1, String.valueOf(c));
        cursor++;
      }
    }
    return line.toString();
  }

  /** Says whether it knows the command. */
  private boolean obey(String command, String parameters) {
    if (command == null || COMMANDS_OF_LOOKS.contains(command)) {
      return true;
    }
    if (command.equals("K") && parameters.matches("[02]?")) {
      line.setLength(parameters.equals("2") ? 0 : Math.min(cursor, line.length()));
      return true;
    }
    if (command.equals("G") && parameters.matches("[01]?")) {
      cursor = 0;
      return true;
    }
    return false;
  }
}
