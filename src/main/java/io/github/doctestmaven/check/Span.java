package io.github.doctestmaven.check;

import io.github.doctestmaven.text.Line;

/**
 * A stretch of one line.
 *
 * @param start a column of the line's text, from 0
 */
public record Span(Line line, int start, int end) {
  public String text() {
    return line.text().substring(start, end);
  }

  /** Carets that stand under it, where its line is shown without its indentation. */
  String carets() {
    String code = line.text();
    int indentation = Math.min(start, code.length() - code.stripLeading().length());
    return code.substring(indentation, start).replaceAll("[^\t]", " ") + "^".repeat(end - start);
  }
}
