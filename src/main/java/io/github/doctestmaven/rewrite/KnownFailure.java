package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.compare.Result;

/** The baseline, as far as the goals that write must know it. */
public interface KnownFailure {
  boolean has(String file, Result failure, boolean isOnlyOneOfItsInput);
}
