package io.github.doctestmaven.language.java.output;

import io.github.doctestmaven.compare.OutputLines;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How earlier JDKs worded the messages of common exceptions. Names and numbers must still agree.
 */
public final class OlderWording {
  private static final Pattern THROWN =
      Pattern.compile("^(\\|\\s*+)([\\w.$]++) thrown(?::?\\s*+$|(?=:))");

  private static final String BOUNDS = "Index (-?\\d++) out of bounds for length (\\d++)";
  private static final String RANGE =
      "Range \\[(-?\\d++), (-?\\d++)\\) out of bounds for length (\\d++)";
  private static final String CAST = "class (\\S++) cannot be cast to class (\\S++) \\(.*\\)";
  private static final String STRING_INDEX = "StringIndexOutOfBoundsException";

  /** The end of an exception's name, its message today, and the messages that it had. */
  private record Change(String type, Pattern line, List<String> before) {
    Change(String type, String message, String... before) {
      this(type, Pattern.compile(type + ": " + message + "$"), List.of(before));
    }
  }

  private static final List<Change> CHANGES =
      List.of(
          new Change(
              "NullPointerException",
              "Cannot (?:invoke|load|store|read|assign|throw|enter|exit) .*",
              ""),
          new Change("ArrayIndexOutOfBoundsException", BOUNDS, ": $1"),
          new Change(
              "IndexOutOfBoundsException",
              BOUNDS,
              ": Index: $1, Size: $2",
              ": Index $1 out-of-bounds for length $2"),
          new Change(
              STRING_INDEX,
              BOUNDS,
              ": String index out of range: $1",
              ": index $1,length $2",
              ": index $1, length $2"),
          new Change(STRING_INDEX, RANGE, ": begin $1, end $2, length $3"),
          new Change(
              STRING_INDEX,
              "index (-?\\d++), ?length (\\d++)",
              ": String index out of range: $1",
              ": index $1,length $2"),
          new Change(
              "ClassCastException",
              CAST,
              ": $1 cannot be cast to $2",
              ": java.base/$1 cannot be cast to java.base/$2",
              ": java.base/$1 cannot be cast to $2",
              ": $1 cannot be cast to java.base/$2"),
          new Change("NumberFormatException", "Cannot parse null string", ": null"),
          new Change("NumberFormatException", "(For input string: .*) under radix \\d++", ": $1"));

  private OlderWording() {}

  /** A recorded line of jshell's, with JDK 9's "X thrown" as today's "Exception X". */
  static String asToday(String line) {
    return THROWN.matcher(line).replaceFirst("$1Exception $2");
  }

  /** Words each exception that was shown as the recorded text does, if an earlier JDK did so. */
  public static String asRecorded(String shown, String recorded) {
    if (!shown.contains("Exception: ")) {
      return shown;
    }
    String text = OutputLines.mapLines(recorded, line -> plain(asToday(line).stripTrailing()));
    return OutputLines.mapLines(
        shown, line -> line.contains("Exception: ") ? older(line, text) : line);
  }

  private static String older(String line, String recorded) {
    for (Change change : CHANGES) {
      for (String message : change.before()) {
        Matcher today = change.line().matcher(line);
        if (today.find()) {
          String old = today.replaceFirst(change.type() + message);
          if (recorded.contains(plain(old.substring(today.start())) + "\n")) {
            return old;
          }
        }
      }
    }
    return line;
  }

  private static String plain(String text) {
    return text.replaceAll("\\$JShell\\$\\w++", "");
  }
}
