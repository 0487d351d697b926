package io.github.doctestmaven.compare;

import java.util.Locale;

/** The verdicts, from the one that says least to the worst. */
public enum Status {
  SKIPPED,
  PASSED,
  FAILED,
  ERROR;

  public boolean failsBuild() {
    return this == FAILED || this == ERROR;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
