package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Guard;
import io.github.doctestmaven.format.Part;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How and whether an example runs.
 *
 * @param skipReason why it never runs; empty if it may
 * @param futures future features that are in force from this example on
 */
public record RunOptions(
    Set<Flag> flags,
    String skipReason,
    List<Condition> conditions,
    List<Guard> guards,
    List<String> futures,
    Listing.Level listings) {

  static RunOptions of(Set<Flag> flags, Listing.Level listings) {
    return new RunOptions(flags, "", List.of(), List.of(), List.of(), listings);
  }

  RunOptions with(Listing.Level level) {
    return new RunOptions(flags, skipReason, conditions, guards, futures, level);
  }

  RunOptions withFlag(String word) {
    return new RunOptions(
        Flag.apply(flags, word), skipReason, conditions, guards, futures, listings);
  }

  /** The first reason stands. */
  RunOptions skipped(String reason) {
    return skipReason.isEmpty()
        ? new RunOptions(flags, reason, conditions, guards, futures, listings)
        : this;
  }

  /** Skipped, if one of its flags says so. */
  RunOptions skippedByFlags() {
    if (flags.contains(Flag.SKIP)) {
      return skipped("+SKIP");
    }
    return flags.contains(Flag.REMOTE_DATA) ? skipped("+REMOTE_DATA") : this;
  }

  /**
   * Skipped, if it has a guard. This is for code whose console, if it has any, cannot evaluate one.
   */
  RunOptions skippedByGuards() {
    return guards.isEmpty()
        ? this
        : skipped("the condition on line " + guards.get(0).line() + " is for another console");
  }

  RunOptions with(Part.Skip skip) {
    return skip.guard().map(this::with).orElseGet(() -> skipped(skip.reason()));
  }

  RunOptions with(Guard guard) {
    return new RunOptions(flags, skipReason, conditions, plus(guards, guard), futures, listings);
  }

  RunOptions with(Condition condition) {
    return new RunOptions(
        flags, skipReason, plus(conditions, condition), guards, futures, listings);
  }

  RunOptions withFuture(String feature) {
    return new RunOptions(flags, skipReason, conditions, guards, plus(futures, feature), listings);
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
