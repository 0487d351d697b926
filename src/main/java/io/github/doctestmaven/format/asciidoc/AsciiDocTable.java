package io.github.doctestmaven.format.asciidoc;

import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits an AsciiDoc table into cells. A separator ends a cell wherever it stands, even in a
 * listing.
 */
final class AsciiDocTable {
  private static final String SPEC = "(?:[\\d.]++[*+])?[<^>]?(?:\\.[<^>])?[a-z]?";
  private static final Pattern ONLY_SPEC = Pattern.compile("[ \\t]*+" + SPEC);
  private static final Pattern ENDS_IN_SPEC = Pattern.compile("(?<![ \\t])[ \\t]++" + SPEC + "$");

  private AsciiDocTable() {}

  static List<List<Line>> cells(List<Line> rows, String separator, Prompts prompts) {
    List<List<Line>> cells = new ArrayList<>();
    List<Line> cell = new ArrayList<>();
    for (Line row : rows) {
      String text = row.text();
      int start = 0;
      for (int at = text.indexOf(separator);
          at >= 0;
          at = text.indexOf(separator, at + separator.length())) {
        if (at == 0 || text.charAt(at - 1) != '\\') {
          String content = text.substring(start, at);
          if (start == 0 && !ONLY_SPEC.matcher(content).matches()) {
            cell.add(
                unescaped(
                    row.take(ENDS_IN_SPEC.matcher(content).replaceFirst("").length()), separator));
          }
          if (!cell.isEmpty()) {
            cells.add(cell);
            cell = new ArrayList<>();
          }
          start = at + separator.length();
        }
      }
      Line rest = start == 0 ? row : row.withText(text.substring(start).stripLeading());
      // A prompt on the separator's line is left to the unrunPrompts: its output may be the next
      // cell.
      if (start == 0 || !prompts.startLine(rest)) {
        cell.add(unescaped(rest, separator));
      }
    }
    cells.add(cell);
    return cells;
  }

  private static Line unescaped(Line line, String separator) {
    return line.withText(line.text().replace("\\" + separator, separator));
  }
}
