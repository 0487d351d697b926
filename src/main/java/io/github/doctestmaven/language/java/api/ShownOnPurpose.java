package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the wrong code that a listing shows on purpose, by its comments. */
public final class ShownOnPurpose {
  private static final String NO_COMPILE =
      "(?:n[o'\u2019]t|never|longer|fails? to)(?: even)? (?:compile|type.?check)|compil\\w++[ -](?:time )?(?:error|fail)|[\u274c\u2717\u2718]";

  /** A comment such as "null is not allowed" speaks of the API, and not of the code beside it. */
  private static final String OF_THE_CODE =
      "(?:^\\W*+|[,;:.!-] ++)(?:(?:this|that|these|the following|it|which) )?(?:(?:method|call|line|code|field|constructor|class)s? )?";

  private static final String IS_WRONG =
      "(?:(?:is|are|does|do|will|would|wo|can|ca) ?)?(?:n[o'\u2019]t|never|no longer)(?: be| even)? (?:work|exist|allowed|possible)"
          + "|(?:is|(?:will|would) be|gives?|causes?) (?:an )?(?:error|wrong|illegal)\\b(?!\\s\\w)";

  /** "Error" and "before" also start sentences about what code does. */
  private static final Pattern SAYS_SO =
      Pattern.compile(
          "(?i)"
              + NO_COMPILE
              + "|^\\W*+(?:(?:error|before|old|was|bad)\\b(?=\\s*+(?:[^\\w\\s]|v?\\d|$|way|api|code|version))"
              + "|(?:wrong|illegal|incorrect|no such|removed in|don'?t do|do not do|instead of|previously)\\b"
              + "|v?\\d++\\.x\\W*+$)|"
              + OF_THE_CODE
              + "(?:"
              + IS_WRONG
              + ")");

  private static final int MAX_PARAGRAPH = 200;

  private ShownOnPurpose() {}

  /** Whether the line of prose above a block is no more than a label such as "Before:". */
  public static boolean isLabel(String line) {
    return line.length() < 40
        && line.matches("\\W*+[\\p{Lu}\\d].*")
        && SAYS_SO.matcher(line).lookingAt();
  }

  /** A comment speaks of the statement beside it, or of the lines below it up to a blank one. */
  static boolean covers(Sketch sketch, Token name) {
    List<Token> tokens = sketch.written();
    int at = sketch.indexOf(name);
    // A line that a diff removes.
    int first = at;
    while (Token.at(tokens, first - 1).line() == name.line()) {
      first--;
    }
    if (tokens.get(first).is("-")
        && tokens.get(first).column() == 0
        && tokens.stream().anyMatch(token -> token.is("+") && token.column() == 0)) {
      return true;
    }
    int end = at;
    while (end + 1 < tokens.size()
        && (tokens.get(end + 1).line() == tokens.get(end).line()
            || tokens.get(end + 1).is(".")
            || tokens.get(end).is(",", "("))) {
      end++;
      if (tokens.get(end).isComment()
          && (SAYS_SO.matcher(tokens.get(end).text()).find() || denies(tokens.get(end), name))) {
        return true;
      }
    }
    boolean isInComments = false;
    for (int before = at - 1;
        before >= 0 && name.line() - tokens.get(before).line() < MAX_PARAGRAPH;
        before--) {
      Token token = tokens.get(before);
      boolean isHeading =
          token.isComment() && (before == 0 || tokens.get(before - 1).line() < token.line());
      if (token.line() + token.text().lines().count() < tokens.get(before + 1).line()
          || (isInComments && !isHeading)) {
        return false;
      }
      if (isHeading && SAYS_SO.matcher(token.text()).find()) {
        return true;
      }
      isInComments = isHeading;
    }
    return false;
  }

  /** As "there is no setId method" does. */
  private static boolean denies(Token comment, Token name) {
    return Pattern.compile("\\bno (?:such )?(?:method )?\\W?" + Pattern.quote(name.text()) + "\\b")
        .matcher(comment.text())
        .find();
  }
}
