package io.github.doctestmaven.maven;

import io.github.doctestmaven.goal.regenerate.Regeneration;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Rewrites stale recorded output in place, and nothing else. It refuses output that would not hold
 * next time, and fails once it has written all that it safely could.
 */
@Mojo(name = "regenerate-transcripts", requiresProject = false, threadSafe = true)
public final class RegenerateMojo extends DocumentsMojo {
  /** Whether to print the diff, leave it among the reports as a patch, and write no document. */
  @Parameter(property = "doctest.dryRun", defaultValue = "false")
  private boolean dryRun;

  /** Whether an exception may be recorded where none of its type was. */
  @Parameter(property = "doctest.acceptExceptions", defaultValue = "false")
  private boolean acceptExceptions;

  /** Maven makes one for each execution. */
  public RegenerateMojo() {}

  @Override
  void run(Log log) throws MojoFailureException, IOException {
    Run run = prepare(log);
    run.warnings().forEach(each -> log.problem(each.file(), each.problems().get(0)));
    Path patch = reportPlace().claim().resolve("regenerate.patch");
    Regeneration.Summary summary =
        Regeneration.run(
            run.settings(),
            new Regeneration.Options(dryRun, acceptExceptions, patch),
            run.documents().own(),
            log);
    if (summary.rewritten() == 0) {
      reportPlace().release();
    }
    checkSomethingFound(summary.examples() + summary.errors() > 0, log);
    String counts =
        Tally.counted(summary.rewritten(), "example")
            + " in "
            + Tally.counted(summary.documents(), "document");
    if (summary.rewritten() > 0) {
      log.info(
          dryRun
              ? "Would rewrite "
                  + counts
                  + (Files.exists(patch) ? ". Patch: " + Visible.line(patch.toString()) : ".")
              : "Rewrote " + counts + ".");
    } else if (summary.examples() > 0 && summary.errors() == 0) {
      log.info("No recorded output is stale.");
    }
    if (summary.errors() > 0) {
      explainMissingClasses("regenerate-transcripts", log);
      throw new MojoFailureException(
          Tally.counted(summary.errors(), "fault")
              + " cannot be mended by rewriting output; see above.");
    }
    Optional<String> warned = failureFor(summary.warnings() + run.warnings().size());
    if (warned.isPresent()) {
      throw new MojoFailureException(warned.get() + "; see above.");
    }
  }
}
