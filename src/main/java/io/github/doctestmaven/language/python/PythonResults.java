package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the result that a comment of Python states. */
final class PythonResults {

  static final String LITERAL =
      "[-+]?(?:0[xob]\\w++|\\d[\\d_]*+(?:\\.\\d++)?(?:e[-+]?\\d++)?j?)|[rbu]{0,2}(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+')|True|False|None";
  private static final Pattern ARROW = Pattern.compile("#\\s*+==?>");

  /** These start prose too. */
  private static final Pattern WEAK =
      Pattern.compile("#\\s*+(?:--?>|=(?=\\s)|[Rr]eturns:?(?=\\s))");

  static final Pattern VALUE =
      Pattern.compile(
          LITERAL
              + "|<class '.*'>|\\[.*\\]|\\{.*\\}|\\(.*,.*\\)|[A-Za-z][\\w.]*+\\(.*\\)|[A-Z]\\w*(?:Error|Exception)");
  private static final Pattern PRINTS =
      Pattern.compile("#\\s*+(?:[Pp]rints:?|[Oo]utput:)(?=\\s++\\S)");

  /** After a call of print, this is what it prints, in whatever form. */
  private static final Pattern PRINTED_TEXT =
      Pattern.compile(
          "#\\s*+(?:[Pp]rints|[Oo]utput):\\s++(?!(?:the|an?|all|each) \\p{Ll}|nothing$)\\S");

  private static final Pattern OPENS_OUTPUT =
      Pattern.compile("(?m)#\\s*+(?:[Pp]rints|[Oo]utput):\\s*+$");
  private static final Pattern RAISES = Pattern.compile("#\\s*+[Rr]aises(?::|(?=\\s|$))");
  private static final Pattern EXCEPTION =
      Pattern.compile("|(?:an? )?(?:\\w++\\.)*[A-Z]\\w*+(?:\\.|:.*|\\(.*\\))?");
  private static final Pattern BEFORE_NOTE =
      Pattern.compile(
          "("
              + LITERAL
              + "|\\[[^()]*\\]|(?:an? )?[\\w.]*(?:Error|Exception))(?:\\s++\\(.*\\)\\.?|[,;]\\s++\\p{Ll} ?\\p{Ll}.*|\\s(?:-|--|\u2014|because|since|as)\\s.*|[.!])");
  private static final Pattern BEFORE_REMARK =
      Pattern.compile("((?>" + LITERAL + "|.)*?)(?:^|\\s++)#(?:\\s.*|doctest:.*)");

  private static final List<Pattern> SIGNS = List.of(ARROW, WEAK, PRINTS, RAISES);

  private PythonResults() {}

  /** False if no comment in it can state one. */
  static boolean mayBeIn(String source) {
    return source.contains("#>")
        || OPENS_OUTPUT.matcher(source).find()
        || SIGNS.stream().anyMatch(sign -> sign.matcher(source).find());
  }

  /** Reads the comment that ends a line. */
  static Optional<StatedResult> in(Line line, String comment, boolean followsPrint) {
    int column = line.text().length() - comment.length();
    if (comment.startsWith("#>") && !comment.startsWith("#>>")) {
      return Optional.of(printedAfter("#>", line, comment, false));
    }
    for (Pattern sign : SIGNS) {
      Matcher start = sign.matcher(comment);
      if (start.lookingAt()) {
        boolean isText = followsPrint && PRINTED_TEXT.matcher(comment).lookingAt();
        Line text = resultFrom(line, column + start.end(), isText);
        boolean isResult =
            sign.equals(ARROW)
                || isText
                || (sign.equals(RAISES) ? EXCEPTION : VALUE).matcher(text.text()).matches();
        Claim claim = sign.equals(RAISES) ? Claim.THROWS : Claim.VALUE;
        if (isResult) {
          return Optional.of(
              new StatedResult(claim, text).with(Spelling.Trait.MAY_BE_PROSE, sign.equals(PRINTS)));
        }
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Whether the comments below this one are lines of output. */
  static boolean opensOutput(String comment) {
    return OPENS_OUTPUT.matcher(comment).matches();
  }

  /** A line of output, in a comment of its own. */
  static StatedResult printed(Line line, String comment) {
    return printedAfter("#", line, comment, true);
  }

  private static StatedResult printedAfter(
      String sign, Line line, String comment, boolean mayBeProse) {
    String before = line.text().substring(0, line.text().length() - comment.length());
    String text = comment.substring(sign.length() + (comment.startsWith(sign + " ") ? 1 : 0));
    return new StatedResult(
            Claim.PRINTS, line.withText(text).withMargin(line.margin() + before + sign + " "))
        .with(Spelling.Trait.BLANK_LINES, before.isBlank())
        .with(Spelling.Trait.MAY_BE_PROSE, mayBeProse);
  }

  /** The next line of a value that is wrapped. */
  static StatedResult continued(StatedResult above, Line line, String comment) {
    return new StatedResult(
            above.claim(), resultFrom(line, line.text().length() - comment.length() + 1, false))
        .with(Spelling.Trait.MAY_BE_PROSE, above.mayBeProse());
  }

  /** Printed text may itself look like a value and a note, so it is kept whole. */
  static Line resultFrom(Line line, int column, boolean isText) {
    String rest = line.text().substring(column).stripTrailing();
    String text = rest.stripLeading();
    int start = column + rest.length() - text.length();
    text = before(BEFORE_REMARK, text);
    text = isText ? text : withoutNote(text);
    return line.take(text.isEmpty() ? column : start + text.length()).withText(text);
  }

  static String withoutNote(String text) {
    return before(BEFORE_NOTE, text);
  }

  private static String before(Pattern pattern, String text) {
    Matcher part = pattern.matcher(text);
    return text.length() < 2000 && part.matches() ? part.group(1) : text;
  }
}
