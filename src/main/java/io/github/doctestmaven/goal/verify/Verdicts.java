package io.github.doctestmaven.goal.verify;

import io.github.doctestmaven.check.CallCount;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.run.Judge;
import io.github.doctestmaven.run.SessionRunner;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.SourcePlaces;
import io.github.doctestmaven.transcript.CodeBlock;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Collects the verdicts on the examples of one document that are to be listed. */
final class Verdicts {

  private final Predicate<Example> isWanted;

  private final SourcePlaces places;
  private final List<Problem> problems;

  /**
   * An example that runs in several groups, or has several outputs, is listed once, at its worst.
   */
  private final IdentityHashMap<Line, Result> ofRuns = new IdentityHashMap<>();

  private final Samples samples = new Samples();
  private final List<Line> order = new ArrayList<>();
  private final List<Result> ofChecks = new ArrayList<>();
  private final List<CallCount> calls = new ArrayList<>();

  Verdicts(Predicate<Example> isWanted, SourcePlaces places, List<Problem> problems) {
    this.places = places;

    this.isWanted = isWanted;

    this.problems = problems;
  }

  void addAll(Session session, List<SessionRunner.Step> steps, Judge judge) {
    steps.forEach(step -> add(session, step, judge));
  }

  private void add(Session session, SessionRunner.Step step, Judge judge) {
    Example example = step.example();
    if (!isWanted.test(example)) {
      return;
    }

    Result result = judge.verdict(step, problems::add);
    if (result.status() == Status.FAILED) {
      samples.suspect(session, step);
    }
    Result earlier = ofRuns.get(example.first());
    if (isListed(example, result)
        && (earlier == null || result.status().compareTo(earlier.status()) > 0)
        && ofRuns.put(example.first(), result) == null) {
      order.add(example.first());
    }
  }

  /**
   * Where 'only' names a line of a listing that has no fault, it means the whole listing.
   *
   * @param isNamed whether 'only' names a line from a first to a last one
   */
  void add(Inspection inspection, BiPredicate<Integer, Integer> isNamed) {
    if (!isNamed.test(inspection.line(), inspection.lastLine())) {
      return;
    }
    problems.addAll(inspection.warnings());
    inspection.calls().ifPresent(calls::add);
    List<Result> failures =
        inspection.errors().stream().map(each -> inspection.failure(each, places)).toList();
    List<Result> named =
        failures.stream().filter(each -> isNamed.test(each.line(), each.line())).toList();
    if (!named.isEmpty() || !inspection.isExample()) {
      ofChecks.addAll(named);
    } else {
      ofChecks.addAll(failures.isEmpty() ? List.of(inspection.asExample()) : failures);
    }
  }

  /** For a block whose check could not start. */
  void addUninspected(CodeBlock code) {
    List<Line> lines = Lines.dedent(Lines.trim(code.block().lines()));
    Status status = code.whySkipped().isPresent() ? Status.SKIPPED : Status.ERROR;
    String why = code.whySkipped().orElse("not run: its check could not start");
    ofChecks.add(
        Result.ofCheck(lines.get(0).number(), status, Lines.join(lines), "", "", why)
            .asConsequence());
  }

  private static boolean isListed(Example example, Result result) {
    return example.purpose() == Example.Purpose.TEST
        || (result.status().failsBuild() && !result.isConsequence());
  }

  /** Runs the sessions again that may show samples, and skips those examples that do. */
  void skipSamples(SessionRunner runner) {
    for (Example example : samples.find(runner)) {
      ofRuns.computeIfPresent(
          example.first(),
          (line, failure) ->
              Result.unchecked(example, Status.SKIPPED, Samples.REASON, failure.actual()));
    }
  }

  /** A result that could not run for a fault on its line is that fault. */
  List<Result> listed() {
    BitSet faulty = new BitSet();
    for (Result each : ofChecks) {
      if (each.status() == Status.FAILED) {
        faulty.set(each.line());
      }
    }
    List<Result> listed = new ArrayList<>(ofChecks);
    for (Line first : order) {
      Result each = ofRuns.get(first);
      if (each.status() != Status.SKIPPED
          || faulty.get(each.line(), each.line() + (int) each.source().lines().count()).isEmpty()) {
        listed.add(each);
      }
    }
    return listed;
  }

  List<CallCount> calls() {
    return calls;
  }
}
