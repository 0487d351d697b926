package io.github.doctestmaven.text;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** Operations on runs of lines that every reader needs. */
public final class Lines {
  private static final int SMALL_TEXT = 1 << 18;

  private Lines() {}

  /** Splits at LF, CRLF and CR. */
  public static List<Line> of(String text) {
    if (text.length() > SMALL_TEXT) {
      return new TextLines(text);
    }
    // The JDK's search is compiled by now, where a loop of ours would start cold.
    boolean onlyLf = text.indexOf('\r') < 0;
    List<Line> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = onlyLf ? text.indexOf('\n', start) : endOfLine(text, start);
      end = end < 0 ? text.length() : end;
      lines.add(new Line(lines.size() + 1, text.substring(start, end), "", end));
      start = end + (onlyLf ? 1 : lineBreakAt(text, end).length());
    }
    return lines;
  }

  /** The offset of the first line break at or after {@code from}, or the text's length. */
  public static int endOfLine(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** The line break that starts at an offset; empty if none does. */
  public static String lineBreakAt(String text, int offset) {
    if (text.startsWith("\r", offset)) {
      return text.startsWith("\n", offset + 1) ? "\r\n" : "\r";
    }
    return text.startsWith("\n", offset) ? "\n" : "";
  }

  /** The texts, each ended by LF. */
  public static String join(List<Line> lines) {
    StringBuilder joined = new StringBuilder();
    for (Line line : lines) {
      joined.append(line.text()).append('\n');
    }
    return joined.toString();
  }

  /** A view of the lines with one of them changed. */
  public static List<Line> replacing(List<Line> lines, int at, Line other) {
    if (lines.get(at).equals(other)) {
      return lines;
    }
    return new AbstractList<>() {
      @Override
      public Line get(int index) {
        return index == at ? other : lines.get(index);
      }

      @Override
      public int size() {
        return lines.size();
      }
    };
  }

  /** Without blank lines at either end. */
  public static List<Line> trim(List<Line> lines) {
    int from = nextText(lines, 0);
    int to = lines.size();
    while (to > from && lines.get(to - 1).isBlank()) {
      to--;
    }
    return lines.subList(from, to);
  }

  /** Without the indentation that all lines share. */
  public static List<Line> dedent(List<Line> lines) {
    int shared = Integer.MAX_VALUE;
    for (Line line : lines) {
      if (!line.isBlank()) {
        shared = Math.min(shared, line.indent());
      }
    }
    List<Line> dedented = new ArrayList<>(lines.size());
    for (Line line : lines) {
      dedented.add(line.dedent(shared));
    }
    return dedented;
  }

  /** Dedents lines of which the first follows an opening delimiter, and so has no indentation. */
  public static List<Line> dedentAfterOpening(List<Line> lines) {
    List<Line> rest = dedent(lines.subList(1, lines.size()));
    int sibling = nextText(rest, 0);
    Line first = lines.get(0);
    String margin = sibling < rest.size() ? rest.get(sibling).margin() : first.margin();
    rest.add(0, first.withText(first.text().stripLeading()).withMargin(margin));
    return rest;
  }

  /** The index of the first line from {@code from} that is not blank, or the size. */
  public static int nextText(List<Line> lines, int from) {
    int index = from;
    while (index < lines.size() && lines.get(index).isBlank()) {
      index++;
    }
    return index;
  }

  /** The index of the first blank line from {@code from}, or the size. */
  public static int nextBlank(List<Line> lines, int from) {
    int index = from;
    while (index < lines.size() && !lines.get(index).isBlank()) {
      index++;
    }
    return index;
  }

  /** The index of the first line from {@code from} with text indented by at most {@code indent}. */
  public static int endOfIndented(List<Line> lines, int from, int indent) {
    int index = from;
    while (index < lines.size() && isWithin(lines.get(index), indent)) {
      index++;
    }
    return index;
  }

  private static boolean isWithin(Line line, int indent) {
    return line.indent() > indent || line.isBlank();
  }
}
