package io.github.doctestmaven.check;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.text.Problem;
import java.util.List;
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
  public List<Result> failures() {
    return findings.stream().filter(Finding::isError).map(this::failure).toList();
  }

  public List<Problem> warnings() {
    return findings.stream()
        .filter(each -> !each.isError())
        .map(each -> Problem.warning(each.where().line(), each.message()))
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
  public Result failure(Finding finding) {
    Span where = finding.where();
    if (stated.isEmpty()) {
      return Result.ofCheck(
          where.line(), Status.FAILED, where.code().strip(), "", where.carets(), finding.message());
    }
    String replacement = finding.fix().map(Fix::replacement).orElse("");
    return Result.ofCheck(
            where.line(), Status.FAILED, source, stated, replacement, finding.message())
        .with(new Result.Mismatch(List.of(stated), List.of(replacement), "", "", true));
  }
}
