package io.github.doctestmaven.language.listing;

import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says when the result that a listing states may be rewritten. The rule is the same in each
 * language.
 */
public final class ResultComments {
  /** The refusal for a comment that holds one. */
  public static final String SAYS_MORE =
      "the comment may say more than a result; edit it by hand, or empty its result";

  private static final String ABRIDGED =
      "the result may be abridged; give the example +ELLIPSIS, or edit it by hand";
  private static final String NOT_CAPTURED =
      "lines would be lost that the listing may write to standard error or from another thread;"
          + " edit the block by hand";

  private static final Pattern WRITES_ELSEWHERE =
      Pattern.compile(
          "(?i)\\blog(?:g\\w*+)?\\.|stderr|warn\\w*+\\(|System\\.err|printStackTrace|traceback\\."
              + "|thread|executor|async\\(|timer");
  private static final Pattern QUOTED =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'");
  private static final Pattern BRACKETED =
      Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+\\]|\\{[^{}]*+\\}|<[^<>]* [^<>]*+>");
  private static final Pattern LITERAL =
      Pattern.compile(
          "[-+]?\\d[\\d_]*+(?:\\.\\d++)?(?:[eE][-+]?\\d++)?[LlFfDdj]?|[rbu]?\"\"|(?i:true|false|null|none)");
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
    if (losesLines(correction) && WRITES_ELSEWHERE.matcher(correction.example().typed()).find()) {
      return Optional.of(NOT_CAPTURED);
    }
    return Optional.empty();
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
    if (isAbridged(correction)) {
      return Optional.of(ABRIDGED);
    }
    boolean isOnlyAResult =
        old.length() <= MAX_COMMENT
            && (old.contains("\n")
                ? !isValue
                    && !losesLines(correction)
                    && hasSameShape(lastLine(old), lastLine(fresh))
                : hasSameShape(old, fresh)
                    && !isBinary(old, fresh)
                    && !isNameIn(old, example.typed()));
    if (!isOnlyAResult || showsEarlierOutput(correction, outcome)) {
      return Optional.of(SAYS_MORE);
    }
    return Optional.empty();
  }

  private static String lastLine(String text) {
    return text.substring(text.lastIndexOf('\n') + 1).strip();
  }

  /**
   * A literal may become any value, and one word or bracket another of its kind. Several words may
   * only become as many, of which one stays.
   */
  private static boolean hasSameShape(String old, String fresh) {
    List<String> before = wordsOf(old);
    List<String> after = wordsOf(fresh);
    if (before.size() > 1) {
      return before.size() == after.size()
          && IntStream.range(0, before.size()).anyMatch(at -> before.get(at).equals(after.get(at)));
    }
    String word = before.get(0);
    if (LITERAL.matcher(word).matches() || word.matches("[\\w.]++\0")) {
      return true;
    }
    return word.startsWith("\0")
        ? after.get(0).contains("\0")
        : after.size() == 1
            && !fresh.equals("<BLANKLINE>")
            && !after.get(0).matches("[-+]?[\\d.]++|\0");
  }

  /** What is in quotes or in brackets counts as part of one word. A NUL stands for the brackets. */
  private static List<String> wordsOf(String text) {
    String outside = QUOTED.matcher(text).replaceAll("\"\"");
    for (String last = "";
        !last.equals(outside);
        outside = BRACKETED.matcher(outside).replaceAll("\0")) {
      last = outside;
    }
    return List.of(outside.strip().split("\\s++", -1));
  }

  /** As in "prints name". */
  private static boolean isNameIn(String old, String code) {
    return old.matches("(?!true$|false$|null$)\\p{Ll}{3,}")
        && QUOTED
            .matcher(code)
            .replaceAll("")
            .replaceFirst("print\\w*+", "")
            .toLowerCase(Locale.ROOT)
            .contains(old);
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

  private static boolean isBinary(String old, String fresh) {
    String digits = old.replaceAll("^0b|[ _]", "");
    return digits.matches("[01]{3,}") && new BigInteger(digits, 2).toString().equals(fresh);
  }
}
