package io.github.doctestmaven.transcript;

/** That of the examples which a language makes of a listing. No block is read in it by prompts. */
public interface UnpromptedSyntax extends Syntax {
  @Override
  default String prompt() {
    return "";
  }

  @Override
  default String continuation() {
    return "";
  }

  @Override
  default boolean claims(String label) {
    return false;
  }
}
