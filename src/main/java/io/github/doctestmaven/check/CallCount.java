package io.github.doctestmaven.check;

import java.util.List;
import java.util.Optional;

/**
 * How many of the calls in one listing a check has judged.
 *
 * @param unjudged the names of the others, in order
 * @param undeclared the variables that those are made on, and that nothing declares
 */
public record CallCount(
    int line, String code, int calls, List<Name> unjudged, List<Undeclared> undeclared) {
  /** Where a name stands in the code. */
  public record Name(int start, int end) {}

  /**
   * A variable, and how many calls it costs.
   *
   * @param likelyType a qualified name
   * @param parameter the one that could declare it
   */
  public record Undeclared(String name, int calls, Optional<String> likelyType, String parameter) {}

  public int judged() {
    return calls - unjudged.size();
  }
}
