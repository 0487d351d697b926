package io.github.doctestmaven.check;

import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The repair of a finding. Its edits are made all or not at all.
 *
 * @param doubt why it is not safe, with the way out; may be empty
 */
public record Fix(List<TextEdit> edits, Safety safety, String doubt) {
  /** Who may apply a repair. */
  public enum Safety {
    SAFE,
    /** It may not be what the author meant. */
    UNSAFE,
    /** It is shown, and left to a person. */
    BY_HAND
  }

  /** The lines that it changes, each with its new text. */
  public Map<Line, String> newLines() {
    Map<Line, List<TextEdit>> byLine = new LinkedHashMap<>();
    edits.forEach(
        edit -> byLine.computeIfAbsent(edit.where().line(), any -> new ArrayList<>()).add(edit));
    Map<Line, String> lines = new LinkedHashMap<>();
    byLine.forEach((line, own) -> lines.put(line, TextEdit.applyTo(line.text(), own)));
    return lines;
  }
}
