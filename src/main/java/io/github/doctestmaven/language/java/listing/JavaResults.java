package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.java.code.StatedValue;
import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the result that a comment of Java states. */
final class JavaResults {

  private static final Pattern ARROW = Pattern.compile("//\\s*+(?:==?>|--?>|=(?=\\s|$))");
  private static final Pattern WORD =
      Pattern.compile("//\\s*+([Rr]eturns|[Pp]rints|[Tt]hrows|[Oo]utput(?=:))(:|(?=\\s|$))");
  private static final Pattern EXCEPTION =
      Pattern.compile("(?:an? )?(?:[\\w$]++\\.)*[A-Z][\\w$]*+(?:[.!]|:.*|\\(\".*\"\\)|\\(\\))?");
  private static final Pattern NAMED_EXCEPTION =
      Pattern.compile("(?:throws )?(?:an? )?(?:[\\w$]++\\.)*[A-Z][\\w$]*(?:Exception|Error)");
  private static final Pattern SPELLED_VALUE =
      Pattern.compile(
          "\\[.*\\]|\\{.*\\}|[A-Z]\\w*+(?:\\(.*\\)|\\[.*\\]|\\{.*\\})|Optional\\.empty|\\d[\\w:.+/-]*+");

  /** A string with a bad escape or no end is a wrong result, and not prose. */
  private static final Pattern BROKEN_STRING = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"?");

  static final Pattern ANY_EXCEPTION = Pattern.compile("|(?:an )?(?:exception|error)[.!]?");

  private static final Pattern ABOUT_OUTPUT =
      Pattern.compile("(?:the|an?|all|each|every) \\p{Ll}.*");
  private static final Pattern SLASHES_IN_A_WORD = Pattern.compile("(?<=\\S)//");
  private static final Pattern SENTENCE = Pattern.compile("\\s*+\\p{Ll}++ \\p{L}++.*");

  /** Where a note in words may start, after a value. */
  private static final Pattern NOTE =
      Pattern.compile(
          "\\s++\\(.*\\)\\.?$|\\s*+/[/*]|[,;]\\s++\\p{Ll}{2}|\\s(?:-|--|\u2014|because|since)\\s|\\s(?:here|at runtime)\\W*+$|[.;]$");

  /** Whether the comment on the next line goes on with it. */
  static boolean isOpen(String text) {
    return text.isEmpty() || Brackets.depthAfter(Lexer.codeOf(text)) > 0;
  }

  private JavaResults() {}

  /** The next line of a result, from the comment that starts at a column. */
  static StatedResult continued(StatedResult above, Line line, int column) {
    return from(above.claim(), line, column + "//".length())
        .with(Spelling.Trait.MAY_BE_PROSE, above.mayBeProse());
  }

  /** Reads the comment that starts at a column. */
  static Optional<StatedResult> inComment(Line line, int column, boolean followsPrint) {
    Matcher arrow = ARROW.matcher(line.text()).region(column, line.text().length());
    if (arrow.lookingAt()) {
      return Optional.of(from(Claim.VALUE, line, arrow.end()));
    }
    Matcher word = WORD.matcher(line.text()).region(column, line.text().length());
    if (!word.lookingAt()) {
      return Optional.empty();
    }
    // "Prints the header" describes what follows.
    boolean isSentence =
        Character.isUpperCase(word.group(1).charAt(0))
            && word.group(2).isEmpty()
            && SENTENCE.matcher(line.text().substring(word.end())).matches();
    return switch (word.group(1).toLowerCase(Locale.ROOT)) {
      case "returns" -> ifValue(line, word.end());
      case "output" ->
          Optional.of(from(Claim.PRINTS, line, word.end()).with(Spelling.Trait.MAY_BE_PROSE, true))
              .filter(
                  result -> followsPrint && !ABOUT_OUTPUT.matcher(result.text().text()).matches());
      case "prints" ->
          Optional.of(from(Claim.PRINTS, line, word.end())).filter(result -> !isSentence);
      default ->
          Optional.of(from(Claim.THROWS, line, word.end()))
              .filter(
                  result ->
                      ANY_EXCEPTION.matcher(result.text().text()).matches()
                          || EXCEPTION.matcher(result.text().text()).matches());
    };
  }

  /** A value, or one word. */
  static Optional<StatedResult> ifNoProse(Line line, int column) {
    return ifValue(line, column)
        .or(
            () ->
                Optional.of(from(Claim.VALUE, line, column))
                    .filter(result -> result.text().text().matches("\\S++")));
  }

  /** For the forms that prose has too. */
  static Optional<StatedResult> ifValue(Line line, int column) {
    StatedResult result = from(Claim.VALUE, line, column);
    String text = result.text().text();
    if (StatedValue.parse(text).isPresent()
        || NAMED_EXCEPTION.matcher(text).matches()
        || SPELLED_VALUE.matcher(text).matches()
        || BROKEN_STRING.matcher(text).matches()) {
      return Optional.of(result);
    }
    return Optional.empty();
  }

  static StatedResult from(Claim claim, Line line, int column) {
    String rest = line.text().substring(column);
    String code = JavaText.blankOut(SLASHES_IN_A_WORD.matcher(rest).replaceAll("::"));
    int remark = rest.length();
    for (int at = rest.indexOf(" //");
        at >= 0 && remark == rest.length();
        at = rest.indexOf(" //", at + 1)) {
      remark = code.charAt(at + 1) == ' ' ? at : remark;
    }
    String text = rest.substring(0, remark).stripTrailing();
    String result = claim == Claim.PRINTS ? text : withoutNote(text);
    remark = result.equals(text) ? remark : result.length();
    return new StatedResult(
        claim,
        line.take(column + result.length()).withText(result.strip()),
        rest.substring(remark),
        Set.of());
  }

  /** Only a value or an exception's name is known to end before a note. */
  static String withoutNote(String text) {
    for (Matcher note = NOTE.matcher(text); note.find(); ) {
      String before = text.substring(0, note.start());
      if (StatedValue.parse(before).isPresent()
          || NAMED_EXCEPTION.matcher(before.strip()).matches()) {
        return before.stripTrailing();
      }
    }
    return text;
  }
}
