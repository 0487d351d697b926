package io.github.doctestmaven.language.java.sketch;

import java.util.ArrayList;
import java.util.List;

/** Fills the places where an author left code out, by {@code ...} or by a comment. */
final class Gaps {
  private final List<Token> written;
  private final List<Token> filled = new ArrayList<>();

  private Gaps(List<Token> written) {
    this.written = written;
  }

  /** The brackets are balanced. What comes back has no comments. */
  static List<Token> filled(List<Token> tokens) {
    Gaps gaps = new Gaps(tokens);
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.isComment()) {
        gaps.filled.addAll(token.beside(gaps.forComment(token, gaps.after(index))));
      } else if (token.is("...")) {
        gaps.filled.addAll(token.beside(gaps.forDots(token, gaps.after(index))));
      } else if (token.is("*", "?")
          && gaps.last().is("(", ",")
          && gaps.after(index).is(")", ",")
          && gaps.isInParentheses()) {
        gaps.filled.addAll(
            token.beside(
                token.is("?") && !gaps.last().is("(") && gaps.after(index).is(",")
                    ? "?"
                    : Token.ANY));
      } else {
        gaps.filled.add(token);
      }
    }
    return gaps.filled;
  }

  private Token last() {
    return Token.at(filled, filled.size() - 1);
  }

  private Token after(int index) {
    int next = index + 1;
    while (Token.at(written, next).isComment()) {
      next++;
    }
    return Token.at(written, next);
  }

  private boolean isInParentheses() {
    return Token.at(filled, Brackets.around(filled, filled.size())).is("(");
  }

  private String forComment(Token comment, Token next) {
    boolean hasDots = comment.text().contains("..") || comment.text().contains("\u2026");
    if (last().is("(", ",") && next.is(")", ",")) {
      return Token.MORE;
    }
    if (last().is("=")
        && (next.is(";", "") || (next.line() > comment.line() && next.column() <= indentation()))) {
      return Token.ANY + " ;";
    }
    if (hasDots && last().endsValue() && next.is(".", ";")) {
      return ". " + Token.ANY + " ( )";
    }
    if (hasDots && isInParentheses()) {
      return last().is("(", ",") ? Token.MORE + " ," : next.is(")", ",") ? ", " + Token.MORE : "";
    }
    return "";
  }

  /** That of the last line so far. */
  private int indentation() {
    int first = filled.size() - 1;
    while (Token.at(filled, first - 1).line() == last().line()) {
      first--;
    }
    return filled.get(first).column();
  }

  private String forDots(Token dots, Token next) {
    Token last = last();
    boolean leadsToName = next.isName() && next.touches(dots);
    if (isInParentheses()
        && (last.isWord() || last.is("]", ">"))
        && next.isName()
        && next.line() == dots.line()) {
      return "..."; // A parameter of variable arity.
    }
    if (last.is("<") || next.is(">")) {
      return last.is("<", ",") ? Token.ANY : "";
    }
    if (last.is("", ";", "{", "}", "else") || Brackets.endsHead(filled, filled.size() - 1)) {
      return next.is(".") || leadsToName
          ? Token.ANY + (leadsToName ? " ." : "")
          : last.is(")", "else") ? ";" : "";
    }
    if (last.endsValue() || last.is(".")) {
      String more = isInParentheses() && next.is(")", ",") ? " , " + Token.MORE : "";
      return (last.is(".") ? "" : ". ") + Token.ANY + " ( )" + (leadsToName ? " ." : more);
    }
    return last.is("(", ",") && isInParentheses() ? Token.MORE : Token.ANY;
  }
}
