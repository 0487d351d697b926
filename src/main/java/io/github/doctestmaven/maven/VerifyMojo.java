package io.github.doctestmaven.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.goal.baseline.KnownFailures;
import io.github.doctestmaven.goal.verify.Verification;
import io.github.doctestmaven.report.Annotations;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Reports;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Replays every transcript in the project's documents, and fails the build on a mismatch. */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class VerifyMojo extends DocumentsMojo {
  /** Skips the goal, as it skips tests. */
  @Parameter(property = "skipTests", defaultValue = "false")
  private boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  private boolean skipAllTests;

  /** Whether the build goes on after failures, which are still reported. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  private boolean testFailureIgnore;

  /** Maven makes one for each execution. */
  public VerifyMojo() {}

  @Override
  boolean isSkipped() {
    return super.isSkipped() || skipTests || skipAllTests;
  }

  @Override
  void run(Log log) throws MojoFailureException, IOException {
    Reports.Options options = reportOptions();
    Reports reports = new Reports(options, log);
    Tally tally = reports.tally();
    try {
      Run run = prepare(log);
      for (DocumentResult warning : run.warnings()) {
        reports.add(warning);
      }
      KnownFailures known = knownFailures(run.settings());
      Verification.run(
              run.settings(), run.documents(), document -> reports.add(known.excuse(document)), log)
          .filter(any -> runsAllDocuments())
          .ifPresent(tally::add);
      for (DocumentResult gone : known.gone()) {
        reports.add(gone);
      }
      checkSomethingFound(tally.examples() > 0 || tally.failsBuild(), log);
      Optional<String> warned = failureFor(tally.warnings());
      if (warned.isPresent()) {
        log.error(warned.get());
        reports.abort(warned.get());
      }
    } catch (MojoFailureException | IOException | RuntimeException | Error e) {
      reports.abort(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      throw e;
    } finally {
      reports.finish();
    }
    if (tally.isEmpty()) {
      reportPlace().release();
    }
    if (!tally.failsBuild()) {
      if (tally.examples() > 0) {
        log.info(tally.toString());
      }
      return;
    }
    log.error(tally.toString());
    log.error("Report: " + Visible.line(options.page().toString()));
    explainMissingClasses("verify", log);
    settingsFrom().suggestion(base(), tally.failedFiles()).ifPresent(log::error);
    CommandLine command = new CommandLine(reactor());
    List<String> places =
        tally.firstFailures().stream().map(new OnlyItems(reactor(), base())::fromTop).toList();
    if (!places.isEmpty()) {
      log.error(
          "To run the first failure again: "
              + Visible.line(command.ofOnly("verify", places.subList(0, 1))));
    }
    if (tally.hasStaleOutput() && !build().lackedClasses()) {
      // Otherwise it would record the known failures too, which nobody has looked at.
      String remedy =
          tally.hasKnownFailures()
              ? command.ofOnly("regenerate-transcripts", places)
              : options.remedy();
      log.error("If the actual output is right, record it with: " + Visible.line(remedy));
    }
    if (!testFailureIgnore) {
      throw new MojoFailureException("Some transcripts do not hold; see above. " + tally);
    }
  }

  private Reports.Options reportOptions() throws IOException {
    Reactor reactor = reactor();
    boolean hasPom = reactor.project().getFile() != null;
    String module =
        hasPom ? reactor.project().getArtifactId() : String.valueOf(base().getFileName());
    String prefix =
        (reactor.session().getProjects().size() > 1 ? module + ":" : "")
            + reactor.laterExecution().map(id -> id + ":").orElse("");
    boolean onGitHub = "true".equals(System.getenv("GITHUB_ACTIONS"));
    return new Reports.Options(
        reportPlace().claim(),
        module,
        prefix,
        new CommandLine(reactor).of("regenerate-transcripts", false),
        onGitHub
            ? Optional.of(
                new Annotations(
                    VerifyMojo::printBare,
                    pathInRepository(),
                    reactor.shared("doctest:annotations")))
            : Optional.empty());
  }

  private String pathInRepository() {
    Path root =
        Path.of(
            System.getenv()
                .getOrDefault("GITHUB_WORKSPACE", reactor().session().getExecutionRootDirectory()));
    String path = base().startsWith(root) ? root.relativize(base()).toString() : "";
    return path.isEmpty() ? "" : path.replace(File.separatorChar, '/') + "/";
  }

  /** A workflow command must start its line, and Maven 4 puts a prefix before System.out's. */
  private static void printBare(String line) {
    System.out.flush();
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    // Maven may have left a colour code on the line.
    out.print("\n" + line + "\n");
  }
}
