package io.github.doctestmaven.goal.regenerate;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.FirstMentions;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.rewrite.KnownFailure;
import io.github.doctestmaven.rewrite.Rewriter;
import io.github.doctestmaven.rewrite.Saver;
import io.github.doctestmaven.run.CheckRunner;
import io.github.doctestmaven.run.Consoles;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.Pipeline;
import io.github.doctestmaven.run.ReadAhead;
import io.github.doctestmaven.run.SessionRunner;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.SourcePlaces;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Transcript;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The {@code regenerate-transcripts} goal: rewrites stale output, where that is safe. */
public final class Regeneration {
  /**
   * The goal's own settings.
   *
   * @param patch where a run leaves its diff
   * @param staleClasses why the classes are not those of the project's sources, if they are not
   */
  public record Options(
      boolean dryRun,
      boolean acceptExceptions,
      Path patch,
      Optional<String> staleClasses,
      KnownFailure known) {}

  /** The counts of a run. */
  public record Summary(int examples, int rewritten, int documents, int errors, int warnings) {}

  /** One document's new bytes, if it has any. */
  private record Change(
      SourceFile file,
      int examples,
      List<Problem> problems,
      Document before,
      Rewriter.Rewritten after) {}

  private final Settings settings;
  private final Options options;
  private final Log log;
  private final FirstMentions mentions = new FirstMentions();
  private final Saver saver;
  private final AtomicInteger kept = new AtomicInteger();
  private Summary summary = new Summary(0, 0, 0, 0, 0);

  private Regeneration(Settings settings, Options options, Log log) {
    this.saver = new Saver(settings.baseDirectory(), options.patch(), options.dryRun(), log);
    this.settings = settings;
    this.options = options;
    this.log = log;
  }

  public static Summary run(Settings settings, Options options, List<SourceFile> files, Log log)
      throws IOException {

    Regeneration regeneration = new Regeneration(settings, options, log);
    Pipeline pipeline = new Pipeline(files, settings, log);
    // A forked session shares addresses with its siblings, so the second run has its own workers.
    try (Consoles first = new Consoles(settings, log::info, pipeline::remaining);
        Consoles second = new Consoles(settings.isolated(), line -> {}, pipeline::remaining);
        ReadAhead documents =
            ReadAhead.start(files, new Loader(settings, first), regeneration.fixingChecks(first))) {
      pipeline.run(
          file -> regeneration.change(file, documents, first, second),
          (file, fault) -> new Change(file, 0, List.of(fault), null, null),
          regeneration::conclude);
    } finally {
      regeneration.saver.finish();
    }
    if (regeneration.kept.get() > 0) {
      log.info(
          "Kept "
              + Tally.counted(regeneration.kept.get(), "known failure")
              + " of the baseline; to rewrite one, name its line in 'only'.");
    }
    return regeneration.summary;
  }

  private Change change(SourceFile file, ReadAhead documents, Consoles first, Consoles second) {
    List<Problem> problems = new ArrayList<>();
    Loader.Loaded loaded = documents.load(file, problems).orElse(null);
    if (loaded == null) {
      return new Change(file, 0, problems, null, null);
    }
    Transcript transcript = loaded.transcript();
    // A marker that is not understood may have left a session without what it needs.
    List<Problem> errors = transcript.problems().stream().filter(Problem::isError).toList();
    // They hold back the whole file, so they are told even where 'only' names another line.
    errors.stream().filter(error -> !problems.contains(error)).forEach(problems::add);
    int examples = transcript.examples().size() + loaded.page().blocks().size();
    if (!errors.isEmpty()) {
      return new Change(file, examples, problems, null, null);
    }
    Set<String> inputs = new HashSet<>();
    Set<String> repeated =
        transcript.examples().stream()
            .map(Example::source)
            .filter(input -> !inputs.add(input))
            .collect(Collectors.toSet());
    Predicate<Result> isKept =
        failure -> isKept(file, failure, !repeated.contains(failure.source()));
    List<Correction> corrections =
        new Corrector(settings, options, loaded, isKept, problems)
            .correct(
                new SessionRunner(first, file.path(), problems),
                new SessionRunner(second, file.path(), problems));
    Rewriter rewriter =
        new Rewriter(
            loaded.document(), transcript, loaded.parser(), settings.formats().promptFinder());
    corrections.forEach(rewriter::propose);
    SourcePlaces places = new SourcePlaces(loaded.document().text());
    for (Inspection inspection : fixingChecks(first).inspect(loaded.page())) {
      for (Finding finding : inspection.errors()) {
        int line = finding.where().line().number();
        if (settings.only().names(file.name(), line, line)
            && !isKept.test(inspection.failure(finding, places))) {
          finding.fix().ifPresent(fix -> propose(line, fix, rewriter, problems));
        }
      }
    }
    Rewriter.Rewritten rewritten = rewriter.rewrite();
    problems.addAll(rewritten.refusals());
    return rewritten.lines().isEmpty()
        ? new Change(file, examples, problems, null, null)
        : new Change(file, examples, problems, loaded.document(), rewritten);
  }

  /**
   * A known failure may show another state, or an old version, on purpose. Where 'only' names
   * lines, no others get this far.
   */
  private boolean isKept(SourceFile file, Result failure, boolean isOnlyOneOfItsInput) {
    boolean isKept =
        settings.only().isWhole(file.name())
            && options.known().has(file.name(), failure, isOnlyOneOfItsInput);
    kept.addAndGet(isKept ? 1 : 0);
    return isKept;
  }

  private static void propose(int line, Fix fix, Rewriter rewriter, List<Problem> problems) {
    if (fix.safety() == Fix.Safety.SAFE) {
      rewriter.propose(line, fix);
    } else {
      problems.add(Rewriter.refusal(line, fix.doubt()));
    }
  }

  private CheckRunner fixingChecks(Consoles consoles) {
    return new CheckRunner(
        settings.checks().stream().filter(Check::isRegenerated).toList(), consoles);
  }

  private void conclude(Change change) throws IOException {
    List<Problem> problems = change.problems();
    int made = change.after() == null ? 0 : change.after().lines().size();
    if (made == 0 || !save(change)) {
      made = 0;
    } else if (options.dryRun()) {
      saver.showDiff(change.before(), change.after().document());
    } else {
      log.info(
          Visible.line(change.file().name())
              + ": rewrote the output of "
              + Tally.counted(made, "example"));
    }
    int errors = 0;
    int warnings = 0;
    for (Problem problem :
        mentions.among(
            DocumentResult.inLineOrder(change.file().name(), List.of(), problems).problems())) {
      log.problem(change.file().name(), problem);
      errors += problem.isError() ? 1 : 0;
      warnings += problem.isError() ? 0 : 1;
    }
    summary =
        new Summary(
            summary.examples() + change.examples(),
            summary.rewritten() + made,
            summary.documents() + Math.min(1, made),
            summary.errors() + errors,
            summary.warnings() + warnings);
  }

  private boolean save(Change change) throws IOException {
    Optional<String> fault =
        saver.save(change.file().path(), change.before(), change.after().document());
    fault.ifPresent(
        why -> change.problems().add(Rewriter.refusal(change.after().lines().get(0), why)));
    return fault.isEmpty();
  }
}
