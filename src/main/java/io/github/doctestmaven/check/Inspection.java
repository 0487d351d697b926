package io.github.doctestmaven.check;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.SourcePlaces;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a check made of one listing, or of one word. Each error is a failed example.
 *
 * @param source what was looked at
 * @param stated the word that was looked at, such as a version; empty for a listing
 * @param isExample whether it is an example of its own if it has no error. A listing is none where
 *     the results in it are.
 */
public record Inspection(
    int line,
    int lastLine,
    String source,
    String stated,
    boolean isExample,
    Optional<String> whySkipped,
    List<Finding> findings,
    Optional<CallCount> calls) {
  /** For one thing on one line. Its finding counts unless it is skipped. */
  public static Inspection of(
      Line line, boolean isExample, Optional<String> whySkipped, Optional<Finding> finding) {
    return new Inspection(
        line.number(),
        line.number(),
        line.text().strip(),
        "",
        isExample,
        whySkipped,
        finding.filter(any -> whySkipped.isEmpty()).stream().toList(),
        Optional.empty());
  }

  public List<Finding> errors() {
    return findings.stream().filter(Finding::isError).toList();
  }

  public List<Problem> warnings() {
    return findings.stream()
        .filter(each -> !each.isError())
        .map(each -> Problem.warning(each.where().line().number(), each.message()))
        .toList();
  }

  /** The verdict where there is no failure. */
  public Result asExample() {
    return whySkipped.isPresent()
        ? Result.ofCheck(line, Status.SKIPPED, source, stated, "", whySkipped.get())
        : Result.ofCheck(line, Status.PASSED, source, stated, stated, "");
  }

  /**
   * A baseline knows a failure by its source and by what it states. Neither may ever change, or
   * depend on a repair.
   */
  public Result failure(Finding finding, SourcePlaces places) {
    Span where = finding.where();
    int number = where.line().number();
    Result.Breach breach =
        new Result.Breach(
            finding.rule().id(),
            places.columnOf(where.line(), where.start(), where.end()),
            where.text(),
            finding.fix().filter(fix -> fix.safety() != Fix.Safety.BY_HAND).map(Inspection::shown));
    if (stated.isEmpty()) {
      return Result.ofCheck(
              number,
              Status.FAILED,
              where.line().text().strip(),
              "",
              where.carets(),
              finding.message())
          .with(breach);
    }
    String right = finding.fix().map(fix -> fix.edits().get(0).replacement()).orElse("");
    return Result.ofCheck(number, Status.FAILED, source, stated, right, finding.message())
        .with(new Result.Mismatch(List.of(stated), List.of(right), "", "", true))
        .with(breach);
  }

  private static Result.Repair shown(Fix fix) {
    Map<Line, String> lines = fix.newLines();
    return new Result.Repair(
        fix.safety() == Fix.Safety.SAFE,
        lines.keySet().stream().map(line -> line.text().strip()).toList(),
        lines.values().stream().map(String::strip).toList());
  }
}
