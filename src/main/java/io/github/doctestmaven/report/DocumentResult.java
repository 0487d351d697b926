package io.github.doctestmaven.report;

import io.github.doctestmaven.check.Result;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;

/** All that came of one document, in line order. */
public record DocumentResult(
    String file, List<Result> results, List<Problem> problems, int uncheckedListings) {
  public DocumentResult(String file, List<Result> results, List<Problem> problems) {
    this(file, results, problems, 0);
  }

  public DocumentResult withUncheckedListings(int count) {
    return new DocumentResult(file, results, problems, count);
  }

  /** Sorts, and drops a problem that several sessions met alike. */
  public static DocumentResult inLineOrder(
      String file, List<Result> results, List<Problem> problems) {
    List<Result> sortedResults = new ArrayList<>(results);
    sortedResults.sort(Comparator.comparingInt(Result::line));
    List<Problem> sortedProblems = new ArrayList<>(new LinkedHashSet<>(problems));
    sortedProblems.sort(Comparator.comparingInt(Problem::line));
    return new DocumentResult(file, sortedResults, sortedProblems);
  }

  public boolean isEmpty() {
    return results.isEmpty() && problems.isEmpty();
  }
}
