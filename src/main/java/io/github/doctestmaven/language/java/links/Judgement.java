package io.github.doctestmaven.language.java.links;

import java.util.Optional;

/**
 * What was made of one link or include.
 *
 * @param fault empty if it has none
 */
record Judgement(Optional<String> whySkipped, Optional<String> fault, Optional<Repair> repair) {
  static final Judgement HOLDS =
      new Judgement(Optional.empty(), Optional.empty(), Optional.empty());

  /** Puts another text in the place of the last of its kind in the target. */
  record Repair(String old, String replacement, boolean isSafe) {}

  static Judgement skipped(String reason) {
    return new Judgement(Optional.of(reason), Optional.empty(), Optional.empty());
  }

  static Judgement failed(String fault) {
    return new Judgement(Optional.empty(), Optional.of(fault), Optional.empty());
  }

  Judgement mendedBy(String old, String replacement, boolean isSafe) {
    return new Judgement(whySkipped, fault, Optional.of(new Repair(old, replacement, isSafe)));
  }
}
