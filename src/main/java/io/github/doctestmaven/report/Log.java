package io.github.doctestmaven.report;

import io.github.doctestmaven.text.Problem;

/** Where messages for the user go, a line at a time. */
public interface Log {
  void info(String line);

  void warn(String line);

  void error(String line);

  /** Shows how far a run is, in a line that the next replaces. False where that cannot be done. */
  default boolean progress(String line) {
    return false;
  }

  /** Logs a problem with its place. */
  default void problem(String file, Problem problem) {
    String text = file + ":" + problem.line() + ": " + problem.message();
    text.lines().map(Visible::line).forEach(problem.isError() ? this::error : this::warn);
  }
}
