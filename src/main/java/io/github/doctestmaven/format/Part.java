package io.github.doctestmaven.format;

import java.util.Optional;

/** What readers find in a document, in a form that does not tell its format or dialect. */
public sealed interface Part permits Block, Part.Marker, Part.Skip {
  int line();

  /** The words of a {@code doctest:} comment, which apply to the next block. */
  record Marker(int line, String words) implements Part {
    /** The word after which the rest of a marker is a command. */
    public static final String OUTPUT_OF = "output-of";
  }

  /** An order to skip examples, always or where its guard holds. */
  record Skip(int line, Reach reach, String reason, Optional<Guard> guard) implements Part {}

  /** Which examples a {@link Skip} covers. */
  enum Reach {
    NEXT_EXAMPLE,
    NEXT_BLOCK,
    UNTIL_RESUMED,
    /** Ends {@link #UNTIL_RESUMED}. */
    RESUME,
    REST
  }
}
