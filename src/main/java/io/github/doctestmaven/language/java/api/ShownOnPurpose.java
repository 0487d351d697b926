package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.language.java.sketch.Token;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the wrong code that a listing shows on purpose, by its comments. */
final class ShownOnPurpose {
  private static final String NO_COMPILE =
      "(?:n[o'\u2019]t|never|longer|fails? to)(?: even)? (?:compile|type.?check|work|exist|allowed|possible)|compil\\w++[ -](?:time )?(?:error|fail)|[\u274c\u2717\u2718]";

  private static final Pattern BESIDE =
      Pattern.compile(
          "(?i)" + NO_COMPILE + "|\\b(?:errors?|wrong|illegal|incorrect|bad|no such|removed)\\b");

  /** Over code, "error" is more often a word about what the code handles. */
  private static final Pattern ABOVE =
      Pattern.compile(
          "(?i)"
              + NO_COMPILE
              + "|^\\W*+(?:(?:error|before|old|was)\\b(?=\\s*+(?:[^\\w\\s]|\\d|$|way|api|code))|(?:wrong|illegal|incorrect|bad|don'?t|do not|instead of|previously)\\b)");

  private ShownOnPurpose() {}

  /** A comment speaks of the statement beside it, or of the lines below it up to a blank one. */
  static boolean covers(Sketch sketch, Token name) {
    List<Token> tokens = sketch.written();
    int at = tokens.indexOf(name);
    int end = at;
    while (end + 1 < tokens.size()
        && (tokens.get(end + 1).line() == tokens.get(end).line()
            || tokens.get(end + 1).is(".")
            || tokens.get(end).is(",", "("))) {
      end++;
      if (tokens.get(end).isComment() && BESIDE.matcher(tokens.get(end).text()).find()) {
        return true;
      }
    }
    boolean isInComments = false;
    for (int before = at - 1; before >= 0; before--) {
      Token token = tokens.get(before);
      boolean isHeading =
          token.isComment() && (before == 0 || tokens.get(before - 1).line() < token.line());
      if (token.line() + token.text().lines().count() < tokens.get(before + 1).line()
          || (isInComments && !isHeading)) {
        return false;
      }
      if (isHeading && ABOVE.matcher(token.text()).find()) {
        return true;
      }
      isInComments = isHeading;
    }
    return false;
  }
}
