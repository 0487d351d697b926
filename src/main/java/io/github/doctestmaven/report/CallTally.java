package io.github.doctestmaven.report;

import io.github.doctestmaven.check.CallCount;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How many of the calls in all listings were judged, and which variables cost the most. */
final class CallTally {
  private static final int MAX_VARIABLES = 5;

  private int calls;
  private int judged;
  private final Map<String, CallCount.Undeclared> undeclared = new TreeMap<>();

  void add(CallCount listing) {
    calls += listing.calls();
    judged += listing.judged();
    listing
        .undeclared()
        .forEach(
            variable ->
                undeclared.merge(
                    variable.name(),
                    variable,
                    (one, other) ->
                        new CallCount.Undeclared(
                            one.name(),
                            one.calls() + other.calls(),
                            one.likelyType().or(other::likelyType),
                            one.parameter())));
  }

  boolean isEmpty() {
    return calls == 0;
  }

  /** The way to have more judged, if variables that nothing declares are in the way. */
  Optional<String> advice() {
    List<CallCount.Undeclared> costliest =
        undeclared.values().stream()
            .sorted(Comparator.comparingInt(variable -> -variable.calls()))
            .limit(MAX_VARIABLES)
            .toList();
    if (costliest.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Calls on variables that nothing declares were not judged: "
            + costliest.stream()
                .map(variable -> variable.name() + " (" + variable.calls() + ")")
                .collect(Collectors.joining(", "))
            + ". To declare them, set "
            + costliest.get(0).parameter()
            + " to: "
            + costliest.stream()
                .map(
                    variable ->
                        variable.likelyType().orElse("ItsType") + " " + variable.name() + ";")
                .collect(Collectors.joining(" ")));
  }

  @Override
  public String toString() {
    return judged + " of " + calls + " calls in listings were judged";
  }
}
