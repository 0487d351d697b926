package io.github.doctestmaven.language;

import io.github.doctestmaven.check.Correction;
import java.util.Optional;
import java.util.regex.Pattern;

/** What authors write in and beside a listing's result, which no run gives back. */
public final class Asides {
  /** The refusal for a comment that holds one. */
  public static final String SAYS_MORE =
      "the comment may say more than a result; edit it by hand, or empty it after the arrow";

  private static final Pattern NOTE =
      Pattern.compile("\\s\\(.*\\)\\.?$|\\s(?:-|--|\u2014|because|since)\\s");
  private static final Pattern WRITES_ERRORS =
      Pattern.compile(
          "(?i)\\blog(?:g\\w*+)?\\.|stderr|warn\\w*+\\(|System\\.err|printStackTrace|traceback\\.");

  private Asides() {}

  /** Whether a note follows what is said to be printed, and the new text has none. */
  public static boolean dropsNote(String old, String fresh) {
    return NOTE.matcher(old).find() && !NOTE.matcher(fresh).find();
  }

  /** An output block shows what a terminal does, and standard error is not compared. */
  public static Optional<String> dropsErrorOutput(Correction correction) {
    return correction.lines().size() < correction.extent()
            && WRITES_ERRORS.matcher(correction.example().typed()).find()
        ? Optional.of(
            "lines would be lost that the listing may write to standard error; edit the block by hand")
        : Optional.empty();
  }
}
