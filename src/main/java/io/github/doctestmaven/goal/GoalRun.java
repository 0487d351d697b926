package io.github.doctestmaven.goal;

import io.github.doctestmaven.check.Coverage;
import io.github.doctestmaven.goal.baseline.KnownFailures;
import io.github.doctestmaven.goal.fix.Mending;
import io.github.doctestmaven.goal.record.Recording;
import io.github.doctestmaven.goal.regenerate.Regeneration;
import io.github.doctestmaven.goal.verify.Verification;
import io.github.doctestmaven.report.Annotations;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.FirstMentions;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Reports;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.run.Only;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.settings.Assembly;
import io.github.doctestmaven.settings.Build;
import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.Parameter;
import io.github.doctestmaven.settings.Parameters;
import io.github.doctestmaven.settings.SettingsFrom;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.FileNames;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** One run of a goal: parameters in, a verdict out. It fails by throwing {@link GoalFailure}. */
public final class GoalRun {
  private final Parameters parameters;
  private final Build build;
  private final Assembly assembly;
  private final Log log;
  private List<SourceFile> documents = List.of();

  public GoalRun(Parameters parameters, Build build, Log log) {
    this.parameters = parameters;
    this.build = build;
    this.assembly = new Assembly(parameters, build);
    this.log = log;
  }

  public static boolean isSkipped(Goal goal, Parameters parameters) {
    return parameters.is(Parameter.SKIP)
        || (goal == Goal.VERIFY && parameters.is(Parameter.SKIP_TESTS));
  }

  /** The listener hears of each document that {@code verify} reports. */
  public void run(Goal goal, Consumer<DocumentResult> listener) {
    if (isSkipped(goal, parameters)) {
      log.info("Examples are skipped.");
      return;
    }
    if (FileNames.isGarbled(build.directory())) {
      throw GoalFailure.ofWrongCall(cannotSpell(build.directory().toString()));
    }
    try {
      switch (goal) {
        case VERIFY -> verify(listener);
        case REGENERATE -> regenerate();
        case FIX -> fix();
        case BASELINE -> baseline();
        case RECORD -> record();
      }
    } catch (IOException e) {
      String place = e instanceof FileSystemException failure ? failure.getFile() + ": " : "";
      throw new GoalFailure("Cannot write the reports: " + place + Document.reason(e));
    } catch (InvalidPathException e) {
      boolean isAscii = e.getInput().chars().allMatch(c -> c < 0x80);
      throw GoalFailure.ofWrongCall(isAscii ? e.getMessage() : cannotSpell(e.getInput()));
    }
  }

  private static String cannotSpell(String path) {
    return "In this locale, Java cannot spell the name "
        + Visible.line(path)
        + "; run it with LC_ALL=C.UTF-8";
  }

  private Assembly.Work prepare(Goal goal) {
    Assembly.Work work =
        goal == Goal.REGENERATE ? assembly.prepare(log) : assembly.prepareToCheck(log);
    documents = work.documents().selected();
    return work;
  }

  private void verify(Consumer<DocumentResult> listener) throws IOException {
    Reports.Options options =
        new Reports.Options(
            assembly.claimReports(),
            build.name(),
            build.suitePrefix(),
            build.command(Goal.REGENERATE, List.of()),
            annotations());
    Reports reports = new Reports(options, log, listener);
    Tally tally = reports.tally();
    try {
      Assembly.Work work = prepare(Goal.VERIFY);
      reports.addAll(work.warnings());
      KnownFailures known = knownFailures(work);
      Optional<Coverage> coverage =
          Verification.run(
              work.settings(),
              work.documents(),
              document -> reports.add(known.excuse(document)),
              log);
      if (work.choice().isWhole()) {
        coverage.ifPresent(tally::add);
      }
      reports.addAll(known.gone());
      tellOfHistory(work);
      work.choice().checkSomethingFound(tally.examples() > 0 || tally.failsBuild(), log);
      Optional<String> warned = failureFor(tally.warnings());
      if (warned.isPresent()) {
        log.error(warned.get());
        reports.abort(warned.get());
      }
    } catch (IOException | RuntimeException | Error e) {
      reports.abort(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      throw e;
    } finally {
      reports.finish();
    }
    warnOfStaleClasses(Goal.VERIFY);
    if (tally.isEmpty()) {
      build.releaseReports();
    }
    if (tally.failsBuild()) {
      explain(tally, options);
    } else if (tally.examples() > 0) {
      log.info(tally.toString());
    }
    if (tally.failsBuild() && !parameters.is(Parameter.TEST_FAILURE_IGNORE)) {
      throw new GoalFailure("Some examples do not hold; see above. " + tally);
    }
  }

  private void tellOfHistory(Assembly.Work work) {
    work.settings().history().summary().map(Visible::line).ifPresent(log::info);
  }

  private void explain(Tally tally, Reports.Options options) {
    log.error(tally.toString());
    log.error("Report: " + Visible.line(options.page().toString()));
    explainMissingClasses(Goal.VERIFY);
    new SettingsFrom(parameters)
        .suggestion(assembly.base(), tally.failedFiles())
        .ifPresent(log::error);
    List<String> places =
        tally.firstFailures().stream().map(place -> build.fromTop(place, assembly.base())).toList();
    if (!places.isEmpty()) {
      log.error(
          "To run the first failure again: "
              + Visible.line(build.command(Goal.VERIFY, places.subList(0, 1))));
    }
    tellOfRepairs(tally);
    if (tally.hasStaleOutput() && !build.lackedClasses()) {
      // Otherwise it would record the known failures too, which nobody has looked at.
      log.error(
          "If the actual output is right, record it with: "
              + Visible.line(
                  build.command(Goal.REGENERATE, tally.hasKnownFailures() ? places : List.of())));
    }
  }

  private void tellOfRepairs(Tally tally) {
    tally
        .repairs()
        .ifPresent(
            count ->
                log.error(
                    "The goal doctest:fix would mend "
                        + count
                        + ": "
                        + Visible.line(build.command(Goal.FIX, List.of()))));
  }

  private Optional<Annotations> annotations() {
    Path root = Path.of(System.getenv().getOrDefault("GITHUB_WORKSPACE", "")).toAbsolutePath();
    String path =
        assembly.base().startsWith(root) ? root.relativize(assembly.base()).toString() : "";
    if ("true".equals(System.getenv("GITHUB_ACTIONS"))) {
      return Optional.of(
          new Annotations(
              build::printBare,
              path.isEmpty() ? "" : path.replace(File.separatorChar, '/') + "/",
              build.shared("doctest:annotations")));
    }
    return Optional.empty();
  }

  private void baseline() throws IOException {
    Assembly.Work work = prepare(Goal.BASELINE);
    KnownFailures known = knownFailures(work);
    FirstMentions mentions = new FirstMentions();
    AtomicBoolean found = new AtomicBoolean();
    AtomicBoolean hasErrors = new AtomicBoolean();
    Verification.run(
        work.settings(),
        work.documents(),
        document -> {
          known.accept(document);
          found.compareAndSet(false, !document.isEmpty());
          for (Problem error :
              mentions.among(document.problems().stream().filter(Problem::isError).toList())) {
            log.problem(document.file(), error);
            hasErrors.set(true);
          }
        },
        log);
    work.choice().checkSomethingFound(found.get(), log);
    warnOfStaleClasses(Goal.BASELINE);
    // Examples that fail for the build's own fault are no known failures.
    if (mentions.hasMetAny() || build.lackedClasses()) {
      explainMissingClasses(Goal.BASELINE);
      throw new GoalFailure("No baseline is written while examples cannot run; see above.");
    }
    known.newlyAccepted().forEach(failure -> log.info("Newly accepted: " + Visible.line(failure)));
    log.info(
        Tally.counted(known.save(build.shared("doctest:baseline")), "known failure")
            + " accepted in "
            + Visible.line(assembly.baseline().toString()));
    if (hasErrors.get()) {
      throw new GoalFailure(
          "These faults are no example's, so no baseline can hold them; see above.");
    }
  }

  private KnownFailures knownFailures(Assembly.Work work) {
    try {
      return new KnownFailures(
          assembly.baseline(), build.scopeIn(assembly.baseline()), work.settings());
    } catch (UnreadableException e) {
      throw new GoalFailure(assembly.baseline() + ":" + e.problem().line() + ": " + e.getMessage());
    }
  }

  private void regenerate() throws IOException {
    Assembly.Work work = prepare(Goal.REGENERATE);
    work.warnings().forEach(each -> log.problem(each.file(), each.problems().get(0)));
    Path patch = assembly.claimReports().resolve("regenerate.patch");
    boolean dryRun = parameters.is(Parameter.DRY_RUN);
    Regeneration.Summary summary =
        Regeneration.run(
            work.settings(),
            new Regeneration.Options(
                dryRun,
                parameters.is(Parameter.ACCEPT_EXCEPTIONS),
                patch,
                staleClasses(Goal.REGENERATE),
                knownFailures(work)::has),
            work.documents().own(),
            log);
    tellOfHistory(work);
    if (summary.rewritten() == 0) {
      build.releaseReports();
    }
    work.choice().checkSomethingFound(summary.examples() + summary.errors() > 0, log);
    if (summary.rewritten() > 0) {
      tellOfWriting(
          dryRun ? "Would rewrite " : "Rewrote ",
          Tally.counted(summary.rewritten(), "example"),
          summary.documents(),
          patch);
    } else if (summary.examples() > 0 && summary.errors() == 0) {
      log.info("No recorded output is stale.");
    }
    if (summary.errors() > 0) {
      explainMissingClasses(Goal.REGENERATE);
      throw new GoalFailure(
          Tally.counted(summary.errors(), "fault")
              + " cannot be mended by rewriting output; see above.");
    }
    failureFor(summary.warnings() + work.warnings().size())
        .ifPresent(
            why -> {
              throw new GoalFailure(why + "; see above.");
            });
  }

  private void fix() throws IOException {
    Assembly.Work work = prepare(Goal.FIX);
    Path patch = assembly.claimReports().resolve("fix.patch");
    boolean dryRun = parameters.is(Parameter.DRY_RUN);
    Mending.Options options =
        new Mending.Options(
            dryRun,
            parameters.is(Parameter.UNSAFE),
            patch,
            staleClasses(Goal.FIX),
            knownFailures(work)::has);
    Mending.Summary summary = Mending.run(work.settings(), options, work.documents().own(), log);
    tellOfHistory(work);
    if (summary.mended() > 0) {
      tellOfWriting(
          dryRun ? "Would mend " : "Mended ",
          Tally.counted(summary.mended(), "finding"),
          summary.documents(),
          patch);
    } else {
      build.releaseReports();
    }
    if (summary.left().failsBuild()) {
      explainMissingClasses(Goal.FIX);
      throw new GoalFailure("Some faults are left; see above.");
    }
    if (summary.mended() == 0) {
      log.info(
          work.settings().checks().isEmpty()
              ? "Nothing is looked at for repairs; set 'listings' to auto, 'checks' or 'documentedVersion'."
              : "There is nothing to mend.");
    }
  }

  private void tellOfWriting(String verb, String count, int files, Path patch) {
    String use =
        parameters.is(Parameter.DRY_RUN) ? " Patch: " : " Read the diff; to undo it: git apply -R ";
    log.info(
        verb
            + count
            + " in "
            + Tally.counted(files, "document")
            + "."
            + (Files.exists(patch) ? use + Visible.line(patch.toString()) : ""));
  }

  private void record() {
    if (!parameters.has(Parameter.SCRIPT)) {
      throw GoalFailure.ofWrongCall("Name the script to record, by the parameter 'script'.");
    }
    if (!Files.isRegularFile(file(Parameter.SCRIPT).orElseThrow().path())) {
      throw Parameter.SCRIPT.invalid(
          parameters.text(Parameter.SCRIPT), "there is no such file in " + assembly.base());
    }
    try {
      Recording.run(
          assembly.settings(Only.ALL),
          file(Parameter.SCRIPT).orElseThrow(),
          file(Parameter.OUTPUT),
          staleClasses(Goal.RECORD),
          log);
    } catch (Recording.Refusal refusal) {
      refusal.getMessage().lines().map(Visible::line).forEach(log::error);
      throw new GoalFailure("Nothing was recorded; see above.");
    }
  }

  private Optional<SourceFile> file(Parameter parameter) {
    return Optional.of(parameters.text(parameter))
        .filter(name -> !name.isEmpty())
        .map(name -> new SourceFile(assembly.base().resolve(name), name, 0));
  }

  private Optional<String> failureFor(int warnings) {
    if (warnings > 0 && parameters.is(Parameter.FAIL_ON_WARNING)) {
      return Optional.of(
          "'failOnWarning' is set, and there "
              + (warnings == 1 ? "is " : "are ")
              + Tally.counted(warnings, "warning"));
    }
    return Optional.empty();
  }

  private Optional<String> staleClasses(Goal goal) {
    return build
        .changedSource(documents)
        .map(
            file ->
                Visible.line(
                    "the classes are older than "
                        + (file.startsWith(assembly.base())
                            ? assembly.base().relativize(file)
                            : file)
                        + ". "
                        + build.howToBuild(goal)));
  }

  private void warnOfStaleClasses(Goal goal) {
    if (build.wasAskedForClasses() && !build.lackedClasses() && !build.unbuiltModules().isEmpty()) {
      log.warn(
          Visible.line(
              "These modules have no classes, so nothing was held against them: "
                  + String.join(", ", build.unbuiltModules())
                  + ". Build them first."));
    }
    if (build.wasAskedForClasses()) {
      staleClasses(goal)
          .ifPresent(why -> log.warn("Examples were checked against old code: " + why));
    }
  }

  /** Missing classes show as compile errors, which do not tell the cause. */
  private void explainMissingClasses(Goal goal) {
    if (build.lackedClasses()) {
      log.error("The module's classes are not built yet. " + Visible.line(build.howToBuild(goal)));
    }
  }
}
