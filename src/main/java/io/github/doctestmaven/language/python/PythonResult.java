package io.github.doctestmaven.language.python;

import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A result that a comment states.
 *
 * @param text the result alone, with its place
 * @param standsAlone whether it is a line of output with nothing else on its line
 * @param mayBeProse whether it follows "Output:" or "prints", or is an assertion that is said to
 *     fail
 * @param isBare whether no word or arrow introduces it
 */
record PythonResult(
    PythonListingSyntax.Claim claim,
    Line text,
    boolean standsAlone,
    boolean mayBeProse,
    boolean isBare) {
  PythonResult(
      PythonListingSyntax.Claim claim, Line text, boolean standsAlone, boolean mayBeProse) {
    this(claim, text, standsAlone, mayBeProse, false);
  }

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

  /** False if no comment in it can state one. */
  static boolean mayBeIn(String source) {
    return source.contains("#>")
        || OPENS_OUTPUT.matcher(source).find()
        || SIGNS.stream().anyMatch(sign -> sign.matcher(source).find());
  }

  /** Reads the comment that ends a line. */
  static Optional<PythonResult> in(Line line, String comment, boolean followsPrint) {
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
        PythonListingSyntax.Claim claim =
            sign.equals(RAISES)
                ? PythonListingSyntax.Claim.RAISES
                : PythonListingSyntax.Claim.VALUE;
        return Optional.of(new PythonResult(claim, text, false, sign.equals(PRINTS)))
            .filter(any -> isResult);
      }
    }
    return Optional.empty();
  }

  /** Whether the comments below this one are lines of output. */
  static boolean opensOutput(String comment) {
    return OPENS_OUTPUT.matcher(comment).matches();
  }

  /** A line of output, in a comment of its own. */
  static PythonResult printed(Line line, String comment) {
    return printedAfter("#", line, comment, true);
  }

  private static PythonResult printedAfter(
      String sign, Line line, String comment, boolean mayBeProse) {
    String before = line.text().substring(0, line.text().length() - comment.length());
    String text = comment.substring(sign.length() + (comment.startsWith(sign + " ") ? 1 : 0));
    return new PythonResult(
        PythonListingSyntax.Claim.PRINTS,
        line.withText(text).withMargin(line.margin() + before + sign + " "),
        before.isBlank(),
        mayBeProse);
  }

  /** Its next line, where a value is wrapped. */
  PythonResult continued(Line line, String comment) {
    return new PythonResult(
        claim,
        resultFrom(line, line.text().length() - comment.length() + 1, false),
        false,
        mayBeProse);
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
