package io.github.doctestmaven.report;

import io.github.doctestmaven.check.Result;
import io.github.doctestmaven.document.Problem;
import java.util.function.Consumer;

/** Workflow commands, which make GitHub Actions show failures on their lines. */
final class Annotations implements Report {
  private final Consumer<String> out;
  private final String directory;

  /** The directory is the base directory's path in the repository: empty, or ending in a slash. */
  Annotations(Consumer<String> out, String directory) {
    this.out = out;
    this.directory = directory;
  }

  @Override
  public void add(Checked document) {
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
  public void finish(Tally tally) {}
}
