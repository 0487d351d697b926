package io.github.doctestmaven.report;

import io.github.doctestmaven.compare.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The account of a failed example, as plain lines of bounded size. */
public final class Failure {
  private static final int MAX_LINES = 30;

  private Failure() {}

  public static List<String> describe(Result result) {
    List<String> lines = new ArrayList<>(typed(result));
    if (result.mismatch().isEmpty()) {
      if (result.mark().isEmpty() && !result.actual().isEmpty()) {
        lines.add("Output so far:");
        lines.addAll(capped(result.actual()));
      }
      result.repair().ifPresent(repair -> lines.addAll(described(repair)));
      return lines;
    }
    Result.Mismatch mismatch = result.mismatch().get();
    List<Diff.Row> rows = Diff.of(mismatch);
    if (!rows.isEmpty()) {
      lines.add("(- recorded, + actual)");
    }
    for (Diff.Row row : rows) {
      lines.add(row.sign() == '~' ? "  (" + row.text() + ")" : row.sign() + " " + row.text());
    }
    lines.addAll(capped(mismatch.traceback()));
    if (!mismatch.hint().isEmpty()) {
      lines.add("Hint: " + mismatch.hint());
    }
    return lines;
  }

  private static List<String> described(Result.Repair repair) {
    return capped(
        (repair.isSafe() ? "fix" : "fix with 'unsafe'")
            + " would write: "
            + String.join("\n", repair.after()));
  }

  /** The input behind its prompts. */
  static List<String> typed(Result result) {
    List<String> lines = new ArrayList<>();
    for (String line : capped(result.source())) {
      lines.add(result.syntax().map(syntax -> syntax.show(line, lines.isEmpty())).orElse(line));
    }
    lines.addAll(capped(result.mark()));
    return lines;
  }

  /** The start and the end of a text, which for a traceback are the parts that tell. */
  static List<String> capped(String text) {
    List<String> all = text.isEmpty() ? List.of() : Arrays.asList(text.split("\n"));
    List<String> lines =
        new ArrayList<>(all.subList(0, all.size() > MAX_LINES ? MAX_LINES / 2 : all.size()));
    if (all.size() > MAX_LINES) {
      lines.add("  (" + Tally.counted(all.size() - MAX_LINES, "more line") + ")");
      lines.addAll(all.subList(all.size() - MAX_LINES / 2, all.size()));
    }
    lines.replaceAll(line -> Visible.line(Diff.clip(line, 0)));
    return lines;
  }
}
