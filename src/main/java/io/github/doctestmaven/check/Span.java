package io.github.doctestmaven.check;

/**
 * A stretch of one line.
 *
 * @param code all of that line
 * @param column counted from 0
 */
public record Span(int line, String code, int column, int length) {
  /** Carets that stand under it, where its line is shown without its indentation. */
  String carets() {
    int indentation = code.length() - code.stripLeading().length();
    return code.substring(indentation, column).replaceAll("[^\t]", " ") + "^".repeat(length);
  }
}
