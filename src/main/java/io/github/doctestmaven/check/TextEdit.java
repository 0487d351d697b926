package io.github.doctestmaven.check;

import io.github.doctestmaven.format.Spelling;
import java.util.Comparator;
import java.util.List;

/**
 * Replaces a stretch of a line, and adds no line break.
 *
 * @param replacement as readers are to see it
 * @param spelling how that must be written in its place
 */
public record TextEdit(Span where, String replacement, Spelling spelling) {
  /**
   * A text with the edits of one line made. They are placed from its end, since the line may have
   * lost its indentation.
   */
  public static String applyTo(String text, List<TextEdit> edits) {
    StringBuilder edited = new StringBuilder(text);
    edits.stream()
        .sorted(
            Comparator.comparingInt(edit -> edit.where.line().text().length() - edit.where.start()))
        .forEach(
            edit -> {
              int shift = text.length() - edit.where.line().text().length();
              edited.replace(
                  shift + edit.where.start(), shift + edit.where.end(), edit.replacement);
            });
    return edited.toString();
  }
}
