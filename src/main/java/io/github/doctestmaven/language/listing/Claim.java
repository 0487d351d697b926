package io.github.doctestmaven.language.listing;

/** What an example says of the code of a listing. */
public enum Claim {
  VALUE,
  /** As a transcript does: what each statement prints, and the value of each expression. */
  SHOWS,
  PRINTS,
  THROWS,
  /** All that the code prints. */
  OUTPUT,
  /** All that the listing's other examples have printed. It has no code of its own. */
  OUTPUT_SO_FAR,
  RUNS,
  COMPILES,
  /** That a program runs to its end. The inner examples after it speak of its statements. */
  PROGRAM,
  /** Nothing: an import, a type or a method that is there for later listings, if it compiles. */
  DECLARES,
  /** Nothing: a class whose members the statements after it see, as a region of its file does. */
  ENCLOSES;

  /** Whether it is stated by a block of its own. */
  public boolean isOutput() {
    return this == OUTPUT || this == OUTPUT_SO_FAR;
  }
}
