package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.code.JavaText;
import io.github.doctestmaven.language.java.sketch.Code;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;

/** Java without prompts. */
public record ListingSyntax(Claim claim, Listing.Level level, Code code) implements Syntax {
  static final Signs SIGNS = new Signs(JavaText.LANGUAGE, "//", "java", "", "");

  @Override
  public Signs signs() {
    return SIGNS;
  }

  @Override
  public boolean isLenient() {
    return level == Listing.Level.AUTO;
  }

  @Override
  public boolean runsItsCode() {
    return claim != Claim.COMPILES && claim != Claim.DECLARES;
  }
}
