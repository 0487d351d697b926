package io.github.doctestmaven.compare;

import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on one example.
 *
 * @param syntax empty for the verdict of a check, which has no prompts
 * @param message why it did not pass; empty if it did
 * @param mismatch present where recorded and actual output differ
 * @param breach present for the finding of a check
 * @param isConsequence whether it only follows from a fault that is reported elsewhere
 */
public record Result(
    int line,
    Optional<Syntax> syntax,
    Status status,
    String source,
    String expected,
    String actual,
    String message,
    Optional<Mismatch> mismatch,
    Optional<Breach> breach,
    boolean isConsequence,
    long micros) {
  private static final String KNOWN = "a known failure in ";

  /**
   * How output differs.
   *
   * @param corrected what would be recorded instead, with the lines that still match as written
   * @param traceback may be empty
   * @param hint may be empty
   * @param isStale whether regenerating would mend it
   */
  public record Mismatch(
      List<String> recorded,
      List<String> corrected,
      String traceback,
      String hint,
      boolean isStale) {}

  /**
   * Which rule is broken, and where.
   *
   * @param column in the file's line, from 1
   * @param word the text that is at fault
   */
  public record Breach(String rule, int column, String word, Optional<Repair> repair) {}

  /** The lines that the goal fix would change, as they are and as they would be. */
  public record Repair(boolean isSafe, List<String> before, List<String> after) {
    public String safety() {
      return isSafe ? "safe" : "unsafe";
    }
  }

  public Optional<Repair> repair() {
    return breach.flatMap(Breach::repair);
  }

  public Result with(Breach found) {
    return new Result(
        line,
        syntax,
        status,
        source,
        expected,
        actual,
        message,
        mismatch,
        Optional.of(found),
        isConsequence,
        micros);
  }

  /** For an example whose output was not compared. */
  public static Result unchecked(Example example, Status status, String message, String actual) {
    return of(example, status, message, actual, false);
  }

  /** For an example that did not run because of an earlier fault. */
  public static Result notRun(Example example, String why) {
    return of(example, Status.ERROR, "not run: " + why, "", true);
  }

  /** For what a check has looked at. */
  public static Result ofCheck(
      int line, Status status, String source, String expected, String actual, String message) {
    return new Result(
        line,
        Optional.empty(),
        status,
        OutputLines.ended(source),
        OutputLines.ended(expected),
        OutputLines.ended(actual),
        message,
        Optional.empty(),
        Optional.empty(),
        false,
        0);
  }

  public Result with(Mismatch found) {
    return new Result(
        line,
        syntax,
        status,
        source,
        expected,
        actual,
        message,
        Optional.of(found),
        breach,
        isConsequence,
        micros);
  }

  /** The same, as one that only follows from a fault which is reported elsewhere. */
  public Result asConsequence() {
    return new Result(
        line, syntax, status, source, expected, actual, message, mismatch, breach, true, micros);
  }

  /** The line of carets that a check has put under the source; empty if there is none. */
  public String mark() {
    return syntax.isEmpty() && mismatch.isEmpty() ? actual : "";
  }

  /** The same, as a skip. */
  public Result asKnownFailure(String baseline) {
    return new Result(
        line,
        syntax,
        Status.SKIPPED,
        source,
        expected,
        actual,
        KNOWN + baseline + ": " + message,
        Optional.empty(),
        breach,
        false,
        micros);
  }

  public boolean isKnownFailure() {
    return status == Status.SKIPPED && message.startsWith(KNOWN);
  }

  private static Result of(
      Example example, Status status, String message, String actual, boolean isConsequence) {
    String expected = example.recorded().text(example.recorded().certain());
    return new Result(
        example.line(),
        Optional.of(example.syntax()),
        status,
        example.source(),
        expected,
        actual,
        message,
        Optional.empty(),
        Optional.empty(),
        isConsequence,
        0);
  }
}
