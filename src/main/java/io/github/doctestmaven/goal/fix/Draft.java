package io.github.doctestmaven.goal.fix;

import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.rewrite.Rewriter;
import io.github.doctestmaven.run.CheckRunner;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.ReadAhead;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.SourcePlaces;
import io.github.doctestmaven.transcript.Transcript;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One document on its way from repair to repair. Nothing is saved until none is left. */
final class Draft {
  final SourceFile file;
  final List<Problem> problems = new ArrayList<>();

  private final Settings settings;
  private final Mending.Options options;
  private final Set<String> earlierTexts = new HashSet<>();
  private Loader.Loaded loaded;
  private Document document;
  private Transcript transcript;
  private Page page;
  private List<Result> left = List.of();
  private List<Problem> refusals = List.of();
  private int mended;

  Draft(SourceFile file, Settings settings, Mending.Options options) {
    this.file = file;
    this.settings = settings;
    this.options = options;
  }

  /** Says whether there is anything to look at. */
  boolean load(ReadAhead documents) {
    loaded = documents.load(file, problems).orElse(null);
    problems.removeIf(problem -> !problem.isError());
    if (loaded == null) {
      return false;
    }
    document = loaded.document();
    transcript = loaded.transcript();
    page = loaded.page();
    return true;
  }

  Page page() {
    return page;
  }

  /**
   * Applies the repairs that the checks offer now, and says whether that has changed it. Unsafe
   * ones wait until no safe one is left.
   */
  boolean mendOnce(CheckRunner checks) {
    List<Finding> safe = new ArrayList<>();
    List<Finding> unsafe = new ArrayList<>();
    left = new ArrayList<>();
    refusals = new ArrayList<>();
    try {
      checks.inspect(page).forEach(inspection -> sort(inspection, safe, unsafe));
    } catch (ConsoleException e) {
      problems.add(Problem.ofSettings(1, e.getMessage()));
      return false;
    }
    // A marker that is not understood may have been meant to skip something.
    boolean mayWrite = transcript.problems().stream().noneMatch(Problem::isError);
    return mayWrite && (apply(safe) || (options.unsafe() && apply(unsafe)));
  }

  private void sort(Inspection inspection, List<Finding> safe, List<Finding> unsafe) {
    for (Finding finding : inspection.findings()) {
      int line = finding.where().line().number();
      if (!settings.only().names(file.name(), line, line)) {
        continue;
      }
      Result failure = inspection.failure(finding, new SourcePlaces(document.text()));
      boolean isKnown = options.known().has(file.name(), failure, finding.rule() == RuleId.VERSION);
      if (finding.isError() && !isKnown) {
        left.add(failure);
      }
      Fix.Safety safety = finding.fix().map(Fix::safety).orElse(Fix.Safety.BY_HAND);
      if (safety != Fix.Safety.BY_HAND
          && finding.rule() != RuleId.VERSION
          && options.staleClasses().isPresent()) {
        refusals.add(Rewriter.refusal(line, options.staleClasses().get()));
      } else if (safety != Fix.Safety.BY_HAND) {
        // A version in the baseline may be old on purpose.
        boolean isSafe =
            safety == Fix.Safety.SAFE && !(isKnown && finding.rule() == RuleId.VERSION);
        (isSafe ? safe : unsafe).add(finding);
      }
    }
  }

  private boolean apply(List<Finding> findings) {
    Rewriter rewriter =
        new Rewriter(document, transcript, loaded.parser(), settings.formats().promptFinder());
    findings.forEach(
        each -> rewriter.propose(each.where().line().number(), each.fix().orElseThrow()));
    Rewriter.Rewritten rewritten = rewriter.rewrite();
    refusals.addAll(rewritten.refusals());
    // Two items of 'renames' may undo each other.
    if (rewritten.lines().isEmpty() || !earlierTexts.add(document.text())) {
      return false;
    }
    mended += rewritten.lines().size();
    document = rewritten.document();
    transcript = loaded.parser().apply(document);
    page = settings.pageOf(file.name(), transcript);
    return true;
  }

  int mended() {
    return mended;
  }

  Document before() {
    return loaded.document();
  }

  Document after() {
    return document;
  }

  /** The failures that the baseline does not know, with why any repair of them was not made. */
  DocumentResult left() {
    Stream<Problem> notes =
        refusals.stream().map(each -> Problem.warning(each.line(), each.message()));
    return DocumentResult.inLineOrder(
        file.name(), left, Stream.concat(problems.stream(), notes).toList());
  }
}
