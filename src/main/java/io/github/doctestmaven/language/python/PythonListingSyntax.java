package io.github.doctestmaven.language.python;

import io.github.doctestmaven.language.java.sketch.Code;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;

/** Python without prompts, or with IPython's. */
record PythonListingSyntax(Claim claim, Listing.Level level, Code code) implements Syntax {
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
  public Signs signs() {
    return PythonSyntax.SCRIPT.signs();
  }

  @Override
  public boolean isExit(String typed) {
    return claim == Claim.CELL && PythonSyntax.CONSOLE.isExit(typed);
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
