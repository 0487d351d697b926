package io.github.doctestmaven.language.python;

import io.github.doctestmaven.transcript.UnpromptedSyntax;

/**
 * Python without prompts, or with IPython's.
 *
 * @param isStrict whether a sketch fails, rather than being skipped
 */
record PythonListingSyntax(Claim claim, boolean isStrict, Code code) implements UnpromptedSyntax {
  /** What an example says of its code. */
  enum Claim {
    VALUE,
    PRINTS,
    RAISES,
    /** All that the code prints. */
    OUTPUT,
    /** All that the listing's other examples have printed. */
    OUTPUT_SO_FAR,
    RUNS,
    COMPILES,
    /** Nothing: an import or a definition that is there for later listings, if it runs. */
    DECLARES,
    /** An input of IPython: what it prints, and the value of its last line. */
    CELL
  }

  @Override
  public String language() {
    return Python.NAME;
  }

  @Override
  public String comment() {
    return "#";
  }

  @Override
  public String label() {
    return "python";
  }

  @Override
  public boolean isExit(String typed) {
    return claim == Claim.CELL && PythonSyntax.CONSOLE.isExit(typed);
  }

  @Override
  public boolean runsItsCode() {
    return claim != Claim.COMPILES && claim != Claim.DECLARES;
  }
}
