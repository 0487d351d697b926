package io.github.doctestmaven.check;

import java.util.Optional;

/**
 * Something that a check has found wrong.
 *
 * @param isError false for a warning
 */
public record Finding(RuleId rule, Span where, String message, boolean isError, Optional<Fix> fix) {
  /** The reason for which it is skipped under a label. */
  public String excusedBy(String label) {
    return "the label '"
        + label.strip()
        + "' excuses line "
        + where.line().number()
        + ": "
        + message;
  }
}
