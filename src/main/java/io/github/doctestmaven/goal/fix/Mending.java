package io.github.doctestmaven.goal.fix;

import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.FirstMentions;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.LogReport;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.rewrite.KnownFailure;
import io.github.doctestmaven.rewrite.Rewriter;
import io.github.doctestmaven.rewrite.Saver;
import io.github.doctestmaven.run.CheckRunner;
import io.github.doctestmaven.run.Consoles;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.Pipeline;
import io.github.doctestmaven.run.ReadAhead;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The {@code fix} goal: applies the repairs of findings, and checks again until none is left. It
 * runs no example.
 */
public final class Mending {
  /**
   * The goal's own settings.
   *
   * @param patch where a run leaves its diff
   * @param staleClasses why the classes are not those of the project's sources, if they are not
   */
  public record Options(
      boolean dryRun,
      boolean unsafe,
      Path patch,
      Optional<String> staleClasses,
      KnownFailure known) {}

  /**
   * The counts of a run.
   *
   * @param left the findings and the errors that remain
   */
  public record Summary(int mended, int documents, Tally left) {}

  private final Saver saver;
  private final LogReport report;
  private final FirstMentions mentions = new FirstMentions();
  private final Tally left = new Tally();
  private final List<Draft> open = new ArrayList<>();
  private int mended;
  private int documents;

  private Mending(Settings settings, Options options, Log log) {
    this.saver = new Saver(settings.baseDirectory(), options.patch(), options.dryRun(), log);
    this.report = new LogReport(log);
  }

  public static Summary run(Settings settings, Options options, List<SourceFile> files, Log log)
      throws IOException {
    Mending mending = new Mending(settings, options, log);
    Pipeline pipeline = new Pipeline(files, settings, log);
    try (Consoles consoles = new Consoles(settings, log::info, pipeline::remaining)) {
      CheckRunner checks = new CheckRunner(settings.checks(), consoles);
      try (ReadAhead ahead = ReadAhead.forChecks(files, new Loader(settings, consoles), checks)) {
        pipeline.run(
            file -> {
              Draft draft = new Draft(file, settings, options);
              if (draft.load(ahead)) {
                draft.mendOnce(checks);
              }
              return draft;
            },
            (file, fault) -> {
              Draft draft = new Draft(file, settings, options);
              draft.problems.add(fault);
              return draft;
            },
            mending::takeAfterFirstRound);
      }
      mending.mendTheRest(checks);
    } finally {
      mending.saver.finish();
    }
    mending.report.finish(mending.left);
    return new Summary(mending.mended, mending.documents, mending.left);
  }

  private void takeAfterFirstRound(Draft draft) throws IOException {
    if (draft.mended() > 0) {
      open.add(draft);
    } else {
      conclude(draft);
    }
  }

  /**
   * Each round takes all documents that have changed, so that the compiler can judge them together.
   */
  private void mendTheRest(CheckRunner checks) throws IOException {
    for (List<Draft> changed = open; !changed.isEmpty(); ) {
      changed.forEach(draft -> checks.announce(draft.page()));
      changed = changed.stream().filter(draft -> draft.mendOnce(checks)).toList();
    }
    for (Draft draft : open) {
      conclude(draft);
    }
  }

  private void conclude(Draft draft) throws IOException {
    if (draft.mended() > 0) {
      Optional<String> fault = saver.save(draft.file.path(), draft.before(), draft.after());
      fault.ifPresent(why -> draft.problems.add(Rewriter.refusal(1, why)));
      if (fault.isEmpty()) {
        saver.showDiff(draft.before(), draft.after());
        mended += draft.mended();
        documents++;
      }
    }
    DocumentResult all = draft.left();
    DocumentResult fresh =
        new DocumentResult(all.file(), all.results(), mentions.among(all.problems()));
    left.add(fresh);
    report.add(fresh);
  }
}
