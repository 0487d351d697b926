package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.code.Claim;
import io.github.doctestmaven.language.java.code.JavaText;
import io.github.doctestmaven.transcript.UnpromptedSyntax;

/**
 * Java without prompts.
 *
 * @param isStrict whether a sketch fails, rather than being skipped
 */
public record ListingSyntax(Claim claim, boolean isStrict, Code code) implements UnpromptedSyntax {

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
  public boolean runsItsCode() {
    return claim != Claim.COMPILES && claim != Claim.DECLARES;
  }

  @Override
  public boolean isExit(String typed) {
    return false;
  }
}
