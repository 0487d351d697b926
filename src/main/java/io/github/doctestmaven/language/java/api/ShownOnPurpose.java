package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.text.Labels;
import java.util.List;
import java.util.Optional;

/** Tells the wrong code that a listing shows on purpose, by its comments. */
final class ShownOnPurpose {

  private static final int MAX_PARAGRAPH = 200;

  private ShownOnPurpose() {}

  /**
   * The label that excuses a name. A comment speaks of the statement beside it, or of the lines
   * below it up to a blank one.
   */
  static Optional<String> labelOf(Sketch sketch, Token name) {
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
      return Optional.of("-");
    }
    int end = at;
    while (end + 1 < tokens.size()
        && (tokens.get(end + 1).line() == tokens.get(end).line()
            || tokens.get(end + 1).is(".")
            || tokens.get(end).is(",", "("))) {
      end++;
      if (tokens.get(end).isComment() && Labels.isInComment(tokens.get(end).text())) {
        return Optional.of(tokens.get(end).text());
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
        return Optional.empty();
      }
      Token above = Token.at(tokens, before - 1);
      boolean isWrapped =
          above.isComment()
              && above.line() == token.line() - 1
              && Labels.goesOnFrom(above.text(), token.text());
      if (isHeading && !isWrapped && Labels.isInComment(token.text())) {
        return Optional.of(token.text());
      }
      isInComments = isHeading;
    }
    return Optional.empty();
  }
}
