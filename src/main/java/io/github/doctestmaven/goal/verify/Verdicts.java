package io.github.doctestmaven.goal.verify;

import io.github.doctestmaven.compare.Checker;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.run.Judge;
import io.github.doctestmaven.run.SessionRunner;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Collects the verdicts on the examples of one document that are to be listed. */
final class Verdicts {
  private final Checker checker;
  private final Predicate<Example> isWanted;
  private final IntPredicate isWantedLine;
  private final List<Problem> problems;

  /**
   * An example that runs in several groups, or has several outputs, is listed once, at its worst.
   */
  private final IdentityHashMap<Line, Result> ofRuns = new IdentityHashMap<>();

  private final List<Line> order = new ArrayList<>();
  private final List<Result> ofReadings = new ArrayList<>();

  Verdicts(
      Checker checker,
      Predicate<Example> isWanted,
      IntPredicate isWantedLine,
      List<Problem> problems) {
    this.checker = checker;
    this.isWanted = isWanted;
    this.isWantedLine = isWantedLine;
    this.problems = problems;
  }

  void addAll(List<SessionRunner.Step> steps, Judge judge) {
    steps.forEach(step -> add(step, judge));
  }

  private void add(SessionRunner.Step step, Judge judge) {
    Example example = step.example();
    if (!isWanted.test(example)) {
      return;
    }
    if (example.syntax().isOnlyRead()) {
      addReading(step);
      return;
    }
    Result result = judge.verdict(step, problems::add);
    Result earlier = ofRuns.get(example.first());
    if (isListed(example, result)
        && (earlier == null || result.status().compareTo(earlier.status()) > 0)
        && ofRuns.put(example.first(), result) == null) {
      order.add(example.first());
    }
  }

  /** Where 'only' names a line of a listing that has no fault, it means the whole listing. */
  private void addReading(SessionRunner.Step step) {
    Example example = step.example();
    List<Result> all =
        step.verdict()
            .map(List::of)
            .orElseGet(
                () -> checker.checkReading(example, step.outcome().orElseThrow(), problems::add));
    List<Result> named = all.stream().filter(result -> isWantedLine.test(result.line())).toList();
    (named.isEmpty() && example.purpose() == Example.Purpose.TEST ? all : named)
        .stream().filter(result -> isListed(example, result)).forEach(ofReadings::add);
  }

  private static boolean isListed(Example example, Result result) {
    return example.purpose() == Example.Purpose.TEST
        || (result.status().failsBuild() && !result.isConsequence());
  }

  /** A result that could not run for a fault on its line is that fault. */
  List<Result> listed() {
    BitSet faulty = new BitSet();
    for (Result each : ofReadings) {
      if (each.status() == Status.FAILED) {
        faulty.set(each.line());
      }
    }
    List<Result> listed = new ArrayList<>(ofReadings);
    for (Line first : order) {
      Result each = ofRuns.get(first);
      if (each.status() != Status.SKIPPED
          || faulty.get(each.line(), each.line() + (int) each.source().lines().count()).isEmpty()) {
        listed.add(each);
      }
    }
    return listed;
  }
}
