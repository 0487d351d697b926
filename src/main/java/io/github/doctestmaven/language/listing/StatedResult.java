package io.github.doctestmaven.language.listing;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import java.util.EnumSet;
import java.util.Set;

/**
 * A result that a listing states, in a comment or in a line of a table.
 *
 * @param text the result alone, with its place
 * @param remark the further comment after it, which may set flags
 */
public record StatedResult(Claim claim, Line text, String remark, Set<Spelling.Trait> traits) {
  public StatedResult(Claim claim, Line text) {
    this(claim, text, "", Set.of());
  }

  /** An assertion states that it holds, unless a comment says otherwise. */
  public static StatedResult ofAssertion(Line line, boolean isSaidToFail) {
    return new StatedResult(Claim.RUNS, line).with(Spelling.Trait.MAY_BE_PROSE, isSaidToFail);
  }

  public StatedResult with(Spelling.Trait trait, boolean applies) {
    Set<Spelling.Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return applies ? new StatedResult(claim, text, remark, more) : this;
  }

  /** Whether it follows a word such as "Output:", or is an assertion that is said to fail. */
  public boolean mayBeProse() {
    return traits.contains(Spelling.Trait.MAY_BE_PROSE);
  }

  /** Whether it is a line of output with nothing else on its line. */
  public boolean standsAlone() {
    return traits.contains(Spelling.Trait.BLANK_LINES);
  }
}
