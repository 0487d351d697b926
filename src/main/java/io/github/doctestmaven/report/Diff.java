package io.github.doctestmaven.report;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.text.Alignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A mismatch as a short list of rows. */
final class Diff {
  private static final int CONTEXT = 3;
  private static final int MAX_ROWS_OF_A_SIDE = 20;
  private static final int MAX_ROWS = 60;
  private static final int MAX_WIDTH = 200;

  /** A row's sign is '-' for recorded, '+' for actual, ' ' for both, and '~' for a note. */
  record Row(char sign, String text) {}

  private final List<Row> rows = new ArrayList<>();

  private Diff() {}

  static List<Row> of(Result.Mismatch mismatch) {
    List<String> old = mismatch.recorded();
    List<String> fresh = mismatch.corrected();
    Diff diff = new Diff();
    int done = 0;
    for (Alignment.Hunk hunk : Alignment.of(old, fresh, String::equals)) {
      if (diff.rows.size() > MAX_ROWS) {
        diff.rows.add(new Row('~', "more differences are in report.json"));
        return diff.rows;
      }
      diff.context(old.subList(done, hunk.from()), done > 0 || !diff.rows.isEmpty(), true);
      List<String> removed = old.subList(hunk.from(), hunk.to());
      List<String> added = fresh.subList(hunk.newFrom(), hunk.newTo());
      diff.side('-', removed, added);
      diff.side('+', added, removed);
      done = hunk.to();
    }
    diff.context(old.subList(done, old.size()), true, false);
    return diff.rows;
  }

  private void context(List<String> lines, boolean afterChange, boolean beforeChange) {
    int head = afterChange ? Math.min(CONTEXT, lines.size()) : 0;
    int tail = Math.max(head, beforeChange ? lines.size() - CONTEXT : lines.size());
    lines.subList(0, head).forEach(line -> rows.add(new Row(' ', Visible.line(clip(line, 0)))));
    if (tail == head + 1) {
      tail = head; // The note would be as long as the line.
    } else if (tail > head) {
      rows.add(new Row('~', Tally.counted(tail - head, "equal line")));
    }
    lines
        .subList(tail, lines.size())
        .forEach(line -> rows.add(new Row(' ', Visible.line(clip(line, 0)))));
  }

  private void side(char sign, List<String> lines, List<String> others) {
    int shown = Math.min(lines.size(), MAX_ROWS_OF_A_SIDE);
    for (int i = 0; i < shown; i++) {
      String line = lines.get(i);
      int differs =
          i < others.size() ? Arrays.mismatch(line.toCharArray(), others.get(i).toCharArray()) : 0;
      rows.add(new Row(sign, Visible.exactly(clip(line, differs))));
    }
    if (shown < lines.size()) {
      rows.add(new Row('~', Tally.counted(lines.size() - shown, "more line")));
    }
  }

  /** Cuts a long line down to the part around a position. */
  static String clip(String line, int position) {
    if (line.length() <= MAX_WIDTH) {
      return line;
    }
    int from = Math.max(0, position - MAX_WIDTH / 2);
    int to = Math.min(line.length(), from + MAX_WIDTH);
    return (from > 0 ? "[" + from + " more] " : "")
        + line.substring(from, to)
        + (to < line.length() ? " [" + (line.length() - to) + " more]" : "");
  }
}
