package io.github.doctestmaven.report;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayDeque;
import java.util.Deque;

/** Tells of failures and problems as they come, in the order of files and lines. */
final class LogReport implements Report {
  private static final int MAX_FAILURES_IN_FULL = 100;

  private final Log log;
  private int failures;

  LogReport(Log log) {
    this.log = log;
  }

  @Override
  public void add(DocumentResult document) {
    Deque<Problem> problems = new ArrayDeque<>(document.problems());
    for (Result result : document.results()) {
      if (result.status().failsBuild() && !result.isConsequence()) {
        while (!problems.isEmpty() && problems.getFirst().line() <= result.line()) {
          log.problem(document.file(), problems.removeFirst());
        }
        log.problem(document.file(), Problem.error(result.line(), result.message()));
        if (++failures <= MAX_FAILURES_IN_FULL) {
          Failure.describe(result).forEach(line -> log.error("    " + line));
        }
      }
    }
    problems.forEach(problem -> log.problem(document.file(), problem));
  }

  @Override
  public void finish(Tally tally) {
    tally.calls().advice().map(Visible::line).ifPresent(log::info);
    tally
        .coverage()
        .ifPresent(
            coverage ->
                log.info(
                    coverage
                        + (coverage.unused().isEmpty()
                            ? "."
                            : "; the HTML report lists the others.")));
    if (failures > MAX_FAILURES_IN_FULL) {
      log.error(
          "Only the first "
              + MAX_FAILURES_IN_FULL
              + " failures are shown in full; the reports have all.");
    }
  }
}
