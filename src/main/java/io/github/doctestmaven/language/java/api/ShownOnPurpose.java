package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.text.WrongOnPurpose;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the wrong code that a listing shows on purpose, by its comments. */
final class ShownOnPurpose {

  private static final int MAX_PARAGRAPH = 200;

  private ShownOnPurpose() {}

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
          && (WrongOnPurpose.isSaidBy(tokens.get(end).text()) || denies(tokens.get(end), name))) {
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
      if (isHeading && WrongOnPurpose.isSaidBy(token.text())) {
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
