package io.github.doctestmaven.report;

import io.github.doctestmaven.check.CallCount;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that came of one document, in line order.
 *
 * @param calls for each listing that a check has counted the calls of
 */
public record DocumentResult(
    String file,
    List<Result> results,
    List<Problem> problems,
    int uncheckedListings,
    List<CallCount> calls) {
  public DocumentResult(String file, List<Result> results, List<Problem> problems) {
    this(file, results, problems, 0, List.of());
  }

  public DocumentResult withListings(int unchecked, List<CallCount> counted) {
    return new DocumentResult(file, results, problems, unchecked, counted);
  }

  /** Sorts, and drops a problem that several sessions met alike. */
  public static DocumentResult inLineOrder(
      String file, List<Result> results, List<Problem> problems) {
    List<Result> sortedResults = new ArrayList<>(results);
    sortedResults.sort(Comparator.comparingInt(Result::line));
    // A record's first hashCode costs a cold JVM as much as a hundred examples do.
    Set<List<Object>> seen = new HashSet<>();
    List<Problem> sortedProblems = new ArrayList<>(problems);
    sortedProblems.removeIf(
        each -> !seen.add(List.of(each.line(), each.isError(), each.message())));
    sortedProblems.sort(Comparator.comparingInt(Problem::line));
    return new DocumentResult(file, sortedResults, sortedProblems);
  }

  public boolean isEmpty() {
    return results.isEmpty() && problems.isEmpty();
  }
}
