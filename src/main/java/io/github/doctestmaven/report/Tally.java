package io.github.doctestmaven.report;

import io.github.doctestmaven.check.Coverage;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The counts of a run. */
public final class Tally {
  private static final int MAX_PLACES = 10;

  private final int[] examples = new int[Status.values().length];
  private int documents;
  private int errors;
  private int warnings;
  private int known;
  private int safeRepairs;
  private int unsafeRepairs;
  private final List<String> firstFailures = new ArrayList<>();
  private final CallTally calls = new CallTally();
  private boolean stale;
  private Optional<Coverage> coverage = Optional.empty();
  private final Set<String> failedFiles = new LinkedHashSet<>();

  @SuppressWarnings("EnumOrdinal") // Only an index.
  public void add(DocumentResult document) {
    documents += document.results().isEmpty() ? 0 : 1;
    for (Result result : document.results()) {
      examples[result.status().ordinal()]++;
      if (result.status().failsBuild()) {
        failedFiles.add(document.file());
        safeRepairs += result.repair().filter(Result.Repair::isSafe).isPresent() ? 1 : 0;
        unsafeRepairs += result.repair().filter(repair -> !repair.isSafe()).isPresent() ? 1 : 0;
        if (firstFailures.size() < MAX_PLACES && !result.isConsequence()) {
          firstFailures.add(document.file() + ":" + result.line());
        }
      }
      known += result.isKnownFailure() ? 1 : 0;
      stale |= result.mismatch().isPresent() && result.mismatch().get().isStale();
    }
    document.calls().forEach(calls::add);
    for (Problem problem : document.problems()) {
      errors += problem.isError() ? 1 : 0;
      warnings += problem.isError() ? 0 : 1;
    }
  }

  public static Tally of(DocumentResult document) {
    Tally tally = new Tally();
    tally.add(document);
    return tally;
  }

  @SuppressWarnings("EnumOrdinal")
  int count(Status status) {
    return examples[status.ordinal()];
  }

  public void add(Coverage ofWholeRun) {
    coverage = Optional.of(ofWholeRun);
  }

  CallTally calls() {
    return calls;
  }

  Optional<Coverage> coverage() {
    return coverage;
  }

  int errorProblems() {
    return errors;
  }

  public int examples() {
    int sum = 0;
    for (int count : examples) {
      sum += count;
    }
    return sum;
  }

  public int warnings() {
    return warnings;
  }

  public boolean isEmpty() {
    return examples() + errors + warnings == 0;
  }

  public boolean failsBuild() {
    return count(Status.FAILED) + count(Status.ERROR) + errors > 0;
  }

  /** Their places, as {@code docs/a.md:12}. */
  public List<String> firstFailures() {
    return List.copyOf(firstFailures);
  }

  public boolean hasKnownFailures() {
    return known > 0;
  }

  public List<String> failedFiles() {
    return List.copyOf(failedFiles);
  }

  /** How many findings have a repair, in words; empty if none has. */
  public Optional<String> repairs() {
    if (unsafeRepairs == 0) {
      return Optional.of(counted(safeRepairs, "finding")).filter(any -> safeRepairs > 0);
    }
    return Optional.of(
        safeRepairs == 0
            ? counted(unsafeRepairs, "finding") + " with 'unsafe'"
            : counted(safeRepairs, "finding") + ", and " + unsafeRepairs + " more with 'unsafe'");
  }

  /** Whether regenerating could mend something. */
  public boolean hasStaleOutput() {
    return stale;
  }

  /** The counts in words. */
  @Override
  public String toString() {
    return counted(examples(), "example")
        + " in "
        + counted(documents, "document")
        + ": "
        + count(Status.PASSED)
        + " passed, "
        + count(Status.FAILED)
        + " failed, "
        + counted(count(Status.ERROR), "error")
        + ", "
        + (count(Status.SKIPPED) - known)
        + " skipped"
        + (known > 0 ? ", " + counted(known, "known failure") : "")
        + (errors > 0 ? "; " + counted(errors, "other error") : "")
        + (warnings > 0 ? "; " + counted(warnings, "warning") : "")
        + (calls.isEmpty() ? "" : "; " + calls);
  }

  /**
   * A count with its noun.
   *
   * <pre>{@code
   * >>> Tally.counted(1, "example")
   * "1 example"
   * >>> Tally.counted(0, "error")
   * "0 errors"
   * }</pre>
   */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
