package io.github.doctestmaven.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Line-wise operations on output, whose lines each end with LF. */
public final class OutputLines {
  static final String BLANK_LINE = "<BLANKLINE>";

  private OutputLines() {}

  public static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      lines.add(text.substring(start, end));
      start = end + 1;
    }
    return lines;
  }

  public static String join(List<String> lines) {
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }

  /** Output that stops in mid-line cannot be recorded so, and counts as a whole line. */
  public static String ended(String text) {
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }

  public static String mapLines(String text, UnaryOperator<String> change) {
    List<String> lines = lines(text);
    lines.replaceAll(change);
    return join(lines);
  }

  public static boolean isBlank(String line) {
    return line.isBlank() || line.stripTrailing().equals(BLANK_LINE);
  }

  public static int trailingBlanks(List<String> lines) {
    int count = 0;
    while (count < lines.size() && isBlank(lines.get(lines.size() - 1 - count))) {
      count++;
    }
    return count;
  }
}
