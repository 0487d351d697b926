package io.github.doctestmaven.text;

/**
 * One line as its reader sees it: without the margin of its container, and with escapes resolved.
 *
 * @param number the line's number in the file, from 1
 * @param margin what a new line beside this one must start with
 * @param end the offset in the document just past the text, or {@link #UNMAPPED}
 */
public record Line(int number, String text, String margin, int end) {
  /** The end of a line that is computed rather than written, and so cannot be rewritten. */
  public static final int UNMAPPED = -1;

  /** Stands in a text for what is filled in when the document is published, and is not known. */
  public static final String UNKNOWN = "\ufffc";

  private static final int TAB_STOP = 8;

  public boolean isBlank() {
    return text.isBlank();
  }

  /** The leading spaces and tabs. */
  public String indentation() {
    int length = 0;
    while (length < text.length() && (text.charAt(length) == ' ' || text.charAt(length) == '\t')) {
      length++;
    }
    return text.substring(0, length);
  }

  /** The width of the indentation in columns. */
  public int indent() {
    int column = 0;
    for (int i = 0; i < text.length() && (text.charAt(i) == ' ' || text.charAt(i) == '\t'); i++) {
      column = advance(column, text.charAt(i));
    }
    return column;
  }

  /** Moves up to {@code columns} of indentation from the text into the margin. */
  public Line dedent(int columns) {
    int column = 0;
    int length = 0;
    while (column < columns && length < text.length() && " \t".indexOf(text.charAt(length)) >= 0) {
      column = advance(column, text.charAt(length++));
    }
    if (column <= columns) {
      return drop(length);
    }
    String spaced = " ".repeat(indent() - columns) + text.substring(indentation().length());
    return new Line(number, spaced, margin + " ".repeat(columns), end);
  }

  /** Moves a prefix into the margin, where a bullet becomes spaces and a quote mark stays. */
  public Line drop(int length) {
    if (length == 0) {
      return this;
    }
    StringBuilder wider = new StringBuilder(margin);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      wider.append(c == '\t' || c == '>' ? c : ' ');
    }
    return new Line(number, text.substring(length), wider.toString(), end);
  }

  /** Keeps the first {@code length} characters, of a line whose rest holds no escapes. */
  public Line take(int length) {
    int shorter = end == UNMAPPED ? UNMAPPED : end - (text.length() - length);
    return new Line(number, text.substring(0, length), margin, shorter);
  }

  /** The characters between two columns, of a line whose rest holds no escapes. */
  public Line slice(int from, int to) {
    return new Line(
        number,
        text.substring(from, to),
        "",
        end == UNMAPPED ? UNMAPPED : end - (text.length() - to));
  }

  public Line withText(String other) {
    return new Line(number, other, margin, end);
  }

  public Line withMargin(String other) {
    return new Line(number, text, other, end);
  }

  private static int advance(int column, char c) {
    return c == '\t' ? column + TAB_STOP - column % TAB_STOP : column + 1;
  }
}
