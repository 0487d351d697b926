package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import java.util.List;

/**
 * A statement of a listing, with the results that are stated for it and inside it.
 *
 * @param code its text without the comments that state results, which regenerating may change
 */
record ListingStatement(
    List<Line> lines,
    List<Token> tokens,
    String code,
    List<StatedResult> results,
    List<StatedResult> resultsInside) {
  int line() {
    return lines.get(0).number();
  }

  Line lastLine() {
    return lines.get(lines.size() - 1);
  }

  boolean statesResults() {
    return !results.isEmpty() || !resultsInside.isEmpty();
  }
}
