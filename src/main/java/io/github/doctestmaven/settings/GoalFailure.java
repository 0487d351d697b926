package io.github.doctestmaven.settings;

import io.github.doctestmaven.report.Visible;

/** The verdict of a run that fails. The log has the details. */
public final class GoalFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether the call is at fault, and not a document. */
  public final boolean isWrongCall;

  public GoalFailure(String message) {
    this(message, false);
  }

  private GoalFailure(String message, boolean isWrongCall) {
    super(Visible.line(message));
    this.isWrongCall = isWrongCall;
  }

  public static GoalFailure ofWrongCall(String message) {
    return new GoalFailure(message, true);
  }
}
