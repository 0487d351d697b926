package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.code.Claim;
import io.github.doctestmaven.language.java.code.JavaText;
import io.github.doctestmaven.language.java.sketch.Code;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.UnpromptedSyntax;

/** Java without prompts. */
public record ListingSyntax(Claim claim, Listing.Level level, Code code)
    implements UnpromptedSyntax {

  @Override
  public String language() {
    return JavaText.LANGUAGE;
  }

  @Override
  public String comment() {
    return "//";
  }

  @Override
  public String label() {
    return "java";
  }

  @Override
  public boolean isLenient() {
    return level == Listing.Level.AUTO;
  }

  @Override
  public boolean runsItsCode() {
    return claim != Claim.COMPILES && claim != Claim.DECLARES;
  }

  @Override
  public boolean isExit(String typed) {
    return false;
  }
}
