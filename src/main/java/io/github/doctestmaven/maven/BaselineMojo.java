package io.github.doctestmaven.maven;

import io.github.doctestmaven.goal.baseline.KnownFailures;
import io.github.doctestmaven.goal.verify.Verification;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.FirstMentions;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.text.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/** Accepts the examples that fail today, so that only new failures fail the build. */
@Mojo(name = "baseline", requiresProject = false, threadSafe = true)
public final class BaselineMojo extends DocumentsMojo {
  /** Maven makes one for each execution. */
  public BaselineMojo() {}

  @Override
  void run(Log log) throws MojoFailureException, IOException {
    Run run = prepare(log);
    KnownFailures known = knownFailures(run.settings());
    List<DocumentResult> inError = new ArrayList<>();
    AtomicBoolean found = new AtomicBoolean();
    Verification.run(
        run.settings(),
        run.documents(),
        document -> {
          known.accept(document);
          found.compareAndSet(false, !document.isEmpty());
          List<Problem> errors = document.problems().stream().filter(Problem::isError).toList();
          if (!errors.isEmpty()) {
            inError.add(new DocumentResult(document.file(), List.of(), errors));
          }
        },
        log);
    checkSomethingFound(found.get(), log);
    FirstMentions mentions = new FirstMentions();
    for (DocumentResult document : inError) {
      mentions.among(document.problems()).forEach(each -> log.problem(document.file(), each));
    }
    // Examples that fail for the build's own fault are no known failures.
    if (mentions.hasMetAny() || build().lackedClasses()) {
      explainMissingClasses("baseline", log);
      throw new MojoFailureException(
          "No baseline is written while examples cannot run; see above.");
    }
    log.info(
        Tally.counted(known.save(), "known failure")
            + " accepted in "
            + Visible.line(baselinePath().toString()));
    if (!inError.isEmpty()) {
      throw new MojoFailureException(
          "These faults are no example's, so no baseline can hold them; see above.");
    }
  }
}
