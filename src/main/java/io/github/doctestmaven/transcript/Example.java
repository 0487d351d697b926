package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Set;

/**
 * One input and its recorded output.
 *
 * @param first the line of its first prompt, or of its directive
 * @param typed its lines without prompts, joined by LF; a bare continuation is an empty line
 * @param fault why it is malformed; empty if it is not
 */
public record Example(
    Line first,
    Syntax syntax,
    Purpose purpose,
    String typed,
    Recorded recorded,
    RunOptions runOptions,
    String fault) {

  /** Why an example is there. */
  public enum Purpose {
    TEST,
    /** Its output is not compared, it is listed only if it fails, and its session needs it. */
    SETUP,
    CLEANUP,
    /** A statement of a listing that states no result. It is listed only if it fails. */
    STEP
  }

  public int line() {
    return first.number();
  }

  public int lineAfterInput() {
    return line() + (int) typed.lines().count();
  }

  /** Whether a line is of its input, or surely of its output. */
  public boolean covers(int line) {
    List<Line> output = recorded.lines().subList(0, recorded.certain());
    return line == line()
        || (line > line()
            && (line < lineAfterInput()
                || (!output.isEmpty() && line <= output.get(output.size() - 1).number())));
  }

  /** The input, ended by LF. */
  public String source() {
    return typed.endsWith("\n") ? typed : typed + "\n";
  }

  public boolean has(Flag flag) {
    return runOptions.flags().contains(flag);
  }

  /** Whether a console is asked to run it. */
  public boolean runs() {
    return fault.isEmpty() && runOptions.skipReason().isEmpty();
  }

  boolean endsSession() {
    return runs()
        && (syntax.isExit(typed) || (recorded.lines().isEmpty() && syntax.isExitIfSilent(typed)));
  }

  /** An input that stands in no document. */
  public static Example of(Syntax syntax, String typed) {
    return new Example(
        new Line(1, typed, "", Line.UNMAPPED),
        syntax,
        Purpose.TEST,
        typed,
        Recorded.nothing(Spelling.INDENTED),
        RunOptions.of(Set.of(), Listing.Level.OFF),
        "");
  }

  Example with(RunOptions other) {
    return new Example(first, syntax, purpose, typed, recorded, other, fault);
  }

  Example with(Recorded other) {
    return new Example(first, syntax, purpose, typed, other, runOptions, fault);
  }

  public Example skipped(String reason) {
    return with(runOptions.skipped(reason));
  }

  Example excused() {
    return new Example(first, syntax, purpose, typed, recorded, runOptions, "");
  }

  public Example malformed(String why) {
    return fault.isEmpty()
        ? new Example(first, syntax, purpose, typed, recorded, runOptions, why)
        : this;
  }
}
