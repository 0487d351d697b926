package io.github.doctestmaven.language;

import io.github.doctestmaven.check.Correction;
import io.github.doctestmaven.check.Outcome;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What authors write in and beside a listing's result, which no run gives back. */
public final class ResultComments {
  /** The refusal for a comment that holds one. */
  public static final String SAYS_MORE =
      "the comment may say more than a result; edit it by hand, or empty its result";

  private static final String ABRIDGED =
      "the result may be abridged; give the example +ELLIPSIS, or edit it by hand";
  private static final String NOT_CAPTURED =
      "lines would be lost that the listing may write to standard error or from another thread;"
          + " edit the block by hand";

  private static final Pattern NOTE =
      Pattern.compile("\\s\\(.*\\)\\.?$|\\s(?:-|--|\u2014|because|since)\\s");
  private static final Pattern WRITES_ELSEWHERE =
      Pattern.compile(
          "(?i)\\blog(?:g\\w*+)?\\.|stderr|warn\\w*+\\(|System\\.err|printStackTrace|traceback\\."
              + "|thread|executor|async\\(|timer");
  private static final Pattern WORDS =
      Pattern.compile("(?:\\p{Ll}++|The|An?)(?:,? \\p{Ll}++)++\\.?");
  private static final Pattern SENTENCE =
      Pattern.compile("\\p{Lu}\\p{Ll}*+(?:,? \\p{Ll}++){2,}+[.:!]?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
  private static final int MAX_COMMENT = 2000;

  private ResultComments() {}

  /** Whether a comment lists printed lines on its one line. */
  public static boolean isOnOneLine(String recorded, String printed) {
    return Stream.of(", ", " ")
        .anyMatch(gap -> recorded.strip().equals(printed.strip().replace("\n", gap)));
  }

  /** For an output block, which shows what a terminal does. */
  public static Optional<String> inBlock(Correction correction) {
    if (isAbridged(correction)) {
      return Optional.of(ABRIDGED);
    }
    return Optional.of(NOT_CAPTURED)
        .filter(
            any ->
                losesLines(correction)
                    && WRITES_ELSEWHERE.matcher(correction.example().typed()).find());
  }

  /** For a comment that states a value, or what is printed. */
  public static Optional<String> inComment(
      Correction correction, Outcome outcome, boolean isValue) {
    Example example = correction.example();
    String old = example.recorded().text().strip();
    String fresh = String.join("\n", correction.lines());
    if (example.recorded().spelling().has(Spelling.Trait.MAY_BE_PROSE)) {
      return Optional.of(
          "a comment in this form may be prose; edit it by hand, or state the result after =>");
    }
    if (old.isEmpty() || outcome.thrown().isPresent()) {
      return Optional.empty();
    }
    boolean saysMore;
    if (old.contains("\n") || old.length() > MAX_COMMENT) {
      // The last may be a comment like any other.
      String last = old.substring(old.lastIndexOf('\n') + 1).strip();
      saysMore =
          losesLines(correction) || (SENTENCE.matcher(last).matches() && sharesNoWord(last, fresh));
    } else if (isValue) {
      saysMore = holds(old, fresh) || isState(old, fresh) || isBinary(old, fresh);
    } else {
      saysMore =
          holds(old, fresh) || dropsNote(old, fresh) || describes(old, fresh, example.typed());
    }
    return saysMore || showsEarlierOutput(correction, outcome)
        ? Optional.of(SAYS_MORE)
        : Optional.of(ABRIDGED).filter(any -> isAbridged(correction));
  }

  /** Whether it starts with what the statements above printed, which a rewrite would drop. */
  public static boolean showsEarlierOutput(Correction correction, Outcome outcome) {
    String wider = outcome.outputWithErrors();
    String earlier = wider.substring(0, Math.max(0, wider.length() - outcome.output().length()));
    return earlier
        .strip()
        .lines()
        .findFirst()
        .filter(correction.example().recorded().text().strip()::startsWith)
        .isPresent();
  }

  private static boolean losesLines(Correction correction) {
    return correction.lines().size() < correction.extent();
  }

  private static boolean isAbridged(Correction correction) {
    Example example = correction.example();
    return !example.has(Flag.ELLIPSIS)
        && hasDots(example.recorded().text())
        && !example.recorded().text().strip().equals("...")
        && !hasDots(String.join("\n", correction.lines()));
  }

  private static boolean hasDots(String text) {
    return text.contains("...") || text.contains("\u2026");
  }

  /** As "3 instead of 2" holds 3. */
  private static boolean holds(String old, String fresh) {
    return !fresh.isEmpty()
        && !old.matches("[\\[{(\"'].*[\\]})\"']")
        && Pattern.compile("(?:^|\\s)" + Pattern.quote(fresh) + "(?:$|,?\\s)").matcher(old).find();
  }

  /** After put or remove, authors show the collection, and not what the call gives. */
  private static boolean isState(String old, String fresh) {
    return old.matches("[\\[{].*") && !fresh.matches("(?s).*[\\[{(].*");
  }

  private static boolean isBinary(String old, String fresh) {
    String digits = old.replaceAll("^0b|[ _]", "");
    return digits.matches("[01]{3,}") && new BigInteger(digits, 2).toString().equals(fresh);
  }

  private static boolean dropsNote(String old, String fresh) {
    return NOTE.matcher(old).find() && !NOTE.matcher(fresh).find();
  }

  /** As "prints size" and "prints matching elements" do. */
  private static boolean describes(String old, String fresh, String code) {
    if (old.matches("(?!true$|false$|null$)\\p{Ll}{3,}")) {
      return fresh.equals("<BLANKLINE>")
          || QUOTED
              .matcher(code)
              .replaceAll("")
              .replaceFirst("print\\w*+", "")
              .toLowerCase(Locale.ROOT)
              .contains(old);
    }
    return WORDS.matcher(old).matches() && sharesNoWord(old, fresh);
  }

  private static boolean sharesNoWord(String old, String fresh) {
    return Stream.of(old.split("\\W++")).noneMatch(List.of(fresh.split("\\W++"))::contains);
  }
}
