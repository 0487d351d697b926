package io.github.doctestmaven.report;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.text.Alignment;
import java.util.List;
import java.util.Optional;

/** A mismatch side by side, with the characters that differ marked. */
final class HtmlDiff {
  private HtmlDiff() {}

  /** A side with nothing on it is left out. */
  static String of(Result.Mismatch mismatch) {
    return of(Diff.of(mismatch), "Recorded", "Actual");
  }

  static String of(Result.Repair repair) {
    Result.Mismatch change = new Result.Mismatch(repair.before(), repair.after(), "", "", false);
    return of(
        Diff.of(change),
        "As it is",
        repair.isSafe() ? "As fix would write it" : "As fix with unsafe would write it");
  }

  private static String of(List<Diff.Row> rows, String left, String right) {
    String sides = side(left, rows, '-', "del") + side(right, rows, '+', "ins");
    return sides.isEmpty() ? "" : "<div class=\"sides\">" + sides + "</div>\n";
  }

  private static String side(String heading, List<Diff.Row> rows, char sign, String element) {
    StringBuilder html = new StringBuilder();
    char previous = ' ';
    for (int index = 0; index < rows.size(); index++) {
      Diff.Row row = rows.get(index);
      if (row.sign() == sign) {
        String text =
            counterpart(rows, index)
                .map(other -> marked(row.text(), other))
                .orElse(Visible.markup(row.text()));
        html.append("<" + element + ">" + text + "\n</" + element + ">");
      } else if (row.sign() == ' ') {
        html.append("<span>").append(Visible.markup(row.text())).append("\n</span>");
      } else if (row.sign() == '~' && (previous == ' ' || previous == sign || previous == '~')) {
        html.append("<i>(").append(Visible.markup(row.text())).append(")\n</i>");
      }
      previous = row.sign();
    }
    return html.isEmpty() ? "" : "<div><h4>" + heading + "</h4><pre>" + html + "</pre></div>";
  }

  /** The line in the same place on the other side of its change. */
  private static Optional<String> counterpart(List<Diff.Row> rows, int index) {
    char sign = rows.get(index).sign();
    int start = index;
    while (start > 0 && rows.get(start - 1).sign() != ' ') {
      start--;
    }
    return rows.subList(start, rows.size()).stream()
        .takeWhile(row -> row.sign() != ' ')
        .filter(row -> row.sign() != sign && row.sign() != '~')
        .skip(rows.subList(start, index).stream().filter(row -> row.sign() == sign).count())
        .map(Diff.Row::text)
        .findFirst();
  }

  private static String marked(String line, String other) {
    List<String> own = pieces(line);
    StringBuilder html = new StringBuilder();
    int done = 0;
    for (Alignment.Hunk hunk : Alignment.of(own, pieces(other), String::equals)) {
      html.append(markup(own, done, hunk.from()));
      html.append(
          hunk.from() == hunk.to()
              ? ""
              : "<mark>" + markup(own, hunk.from(), hunk.to()) + "</mark>");
      done = hunk.to();
    }
    return html.append(markup(own, done, own.size())).toString();
  }

  private static List<String> pieces(String line) {
    return line.codePoints().mapToObj(Character::toString).toList();
  }

  private static String markup(List<String> pieces, int from, int to) {
    return Visible.markup(String.join("", pieces.subList(from, to)));
  }
}
