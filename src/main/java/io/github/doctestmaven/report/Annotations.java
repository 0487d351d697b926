package io.github.doctestmaven.report;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.text.Problem;
import java.util.Map;
import java.util.function.Consumer;

/** Workflow commands, which make GitHub Actions show failures on their lines. */
public final class Annotations implements Report {
  /** GitHub shows so many errors for a step, and as many warnings. */
  private static final int SHOWN = 10;

  private final Consumer<String> out;
  private final String directory;
  private final Map<String, Integer> counts;
  private boolean cut;

  /**
   * Annotates the documents of one run.
   *
   * @param directory the base directory's path in the repository: empty, or ending in a slash
   * @param counts of the whole build's annotations by severity; safe for several threads
   */
  public Annotations(Consumer<String> out, String directory, Map<String, Integer> counts) {
    this.out = out;
    this.directory = directory;
    this.counts = counts;
  }

  @Override
  public void add(DocumentResult document) {
    for (Result result : document.results()) {
      if (result.status().failsBuild() && !result.isConsequence()) {
        annotate(
            "error",
            document.file(),
            result.line(),
            result.message() + "\n" + String.join("\n", Failure.describe(result)));
      }
    }
    for (Problem problem : document.problems()) {
      annotate(problem.severity(), document.file(), problem.line(), problem.message());
    }
  }

  private void annotate(String severity, String file, int line, String message) {
    cut |= counts.merge(severity, 1, Integer::sum) > SHOWN;
    String path = escape(Visible.text(directory + file)).replace(":", "%3A").replace(",", "%2C");
    out.accept(
        "::"
            + severity
            + " file="
            + path
            + ",line="
            + line
            + ",title=doctest::"
            + escape(Visible.text(message)));
  }

  private static String escape(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  @Override
  public void finish(Tally tally) {
    if (cut) {
      out.accept(
          "::notice title=doctest::GitHub shows only the first "
              + SHOWN
              + " annotations of each kind, and this build has "
              + Tally.counted(counts.getOrDefault("error", 0), "error")
              + " and "
              + Tally.counted(counts.getOrDefault("warning", 0), "warning")
              + " so far. The log and the reports have all.");
    }
  }
}
