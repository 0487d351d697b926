package io.github.doctestmaven.language.listing;

import io.github.doctestmaven.language.java.sketch.Code;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;

/** Code without prompts, in the language of its signs. */
public record ListingSyntax(Signs signs, Claim claim, Listing.Level level, Code code)
    implements Syntax {
  @Override
  public boolean isLenient() {
    return level == Listing.Level.AUTO;
  }

  @Override
  public boolean runsItsCode() {
    return claim != Claim.COMPILES && claim != Claim.DECLARES;
  }
}
