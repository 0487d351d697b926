package io.github.doctestmaven.report;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells of failures and problems as they come, in the order of files and lines. */
public final class LogReport implements Report {
  private static final int MAX_FAILURES_IN_FULL = 100;

  private final Log log;

  /** The places of equal findings. */
  private final Map<List<String>, List<String>> places = new LinkedHashMap<>();

  private int failures;

  public LogReport(Log log) {
    this.log = log;
  }

  @Override
  public void add(DocumentResult document) {
    Deque<Problem> problems = new ArrayDeque<>(document.problems());
    for (Result result : document.results()) {
      if (result.status().failsBuild()
          && !result.isConsequence()
          && isFirstOfItsKind(document.file(), result)) {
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

  /**
   * A fault in a name is the same wherever the name stands. One in a sign is so only in the same
   * code.
   */
  private boolean isFirstOfItsKind(String file, Result result) {
    if (result.breach().isEmpty()) {
      return true;
    }
    String word = result.breach().get().word();
    boolean isOfAName =
        !word.isEmpty() && Character.isLetter(word.charAt(0)) && result.message().contains(word);
    List<String> key =
        List.of(
            result.message(),
            word,
            isOfAName ? "" : result.source(),
            result.repair().map(Result.Repair::safety).orElse(""));
    List<String> same = places.computeIfAbsent(key, any -> new ArrayList<>());
    same.add(file + ":" + result.line());
    return same.size() == 1;
  }

  @Override
  public void finish(Tally tally) {
    for (List<String> same : places.values()) {
      List<String> others = same.stream().skip(1).distinct().toList();
      if (!others.isEmpty()) {
        log.error(
            Visible.line(same.get(0) + ": the same fault is also at " + String.join(", ", others)));
      }
    }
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
