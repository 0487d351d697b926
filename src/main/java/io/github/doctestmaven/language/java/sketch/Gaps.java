package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Fills the places where an author left code out, by {@code ...} or by a comment. */
public final class Gaps {
  /** Stands for one value of any type. */
  public static final String ANY = "$any";

  /** Stands for any number of arguments. */
  public static final String MORE = "$more";

  /** Stands for what is never Java, such as a bracket that nothing closes. */
  private static final String JUNK = "#";

  private static final Pattern CHARACTER = Pattern.compile("'(?:[^\\\\]|\\\\.[0-9a-fA-F]{0,4})'");
  private final List<Token> written;
  private final List<Token> filled = new ArrayList<>();

  private Gaps(List<Token> written) {
    this.written = written;
  }

  /**
   * One statement with no gaps, no comments and no lone brackets.
   *
   * @param following the tokens and comments after it
   */
  static List<Token> filled(List<Token> statement, List<Token> following) {
    List<Token> tokens = balanced(statement.stream().map(Gaps::plain).toList());
    Gaps gaps = new Gaps(tokens);
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.isComment()) {
        gaps.filled.addAll(token.madeUpOnSameLine(gaps.forComment(token, gaps.after(index))));
      } else if (token.is("...")) {
        gaps.filled.addAll(token.madeUpOnSameLine(gaps.forDots(token, gaps.after(index))));
      } else if (token.is("*", "?")
          && gaps.last().is("(", ",")
          && gaps.after(index).is(")", ",")
          && gaps.isInParentheses()) {
        gaps.filled.addAll(
            token.madeUpOnSameLine(
                token.is("?") && !gaps.last().is("(") && gaps.after(index).is(",") ? "?" : ANY));
      } else {
        gaps.filled.add(token);
      }
    }
    gaps.filled.addAll(gaps.last().madeUpOnSameLine(gaps.forEnd(following)));
    return gaps.filled;
  }

  /** What a literal holds does not matter, and may not be valid. */
  private static Token plain(Token token) {
    if (token.kind() == Token.Kind.LITERAL && token.text().startsWith("\"")) {
      return token.withText(token.is("\"\"") ? "\"\"" : "\"s\"");
    }
    if (token.kind() == Token.Kind.LITERAL) {
      return token.withText(CHARACTER.matcher(token.text()).matches() ? "'c'" : JUNK);
    }
    if (token.kind() == Token.Kind.OPEN_LITERAL || token.is("\\")) {
      return token.withText(JUNK);
    }
    return token.isDots() ? token.withText("...") : token;
  }

  /** Blocks that are left open are closed at the end. Any other lone bracket becomes junk. */
  private static List<Token> balanced(List<Token> tokens) {
    List<Token> all = new ArrayList<>(tokens);
    int[] partners = Brackets.partners(tokens);
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (partners[at] == Brackets.NO_PARTNER && token.is("{")) {
        all.addAll(Token.lastOf(tokens).madeUpOnSameLine("}"));
      } else if (partners[at] == Brackets.NO_PARTNER && (token.opens() || token.closes())) {
        all.set(at, token.withText(JUNK));
      }
    }
    return all;
  }

  /**
   * A chain with no semicolon goes on unseen where dots follow, or a comment in the place of a
   * call.
   */
  private String forEnd(List<Token> rest) {
    if (last().is("=")) {
      return ANY;
    }
    Token first = Token.at(rest, 0);
    boolean isRemark = first.isComment() && first.line() == last().line() && !hasDots(first);
    Token following = isRemark ? Token.at(rest, 1) : first;
    boolean standsForCalls =
        following.isDots()
            || (following.isComment()
                && (hasDots(following)
                    || (following.line() > last().line()
                        && following.column() > written.get(0).column())));
    return standsForCalls && last().is(")") && filled.stream().anyMatch(token -> token.is("."))
        ? ". " + ANY + " ( )"
        : "";
  }

  private static boolean hasDots(Token comment) {
    return comment.text().contains("..") || comment.text().contains("\u2026");
  }

  private Token last() {
    return Token.lastOf(filled);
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
    boolean hasDots = hasDots(comment);
    if (last().is("(", ",") && next.is(")", ",")) {
      return MORE;
    }
    if (last().is("=")
        && (next.is(";", "") || (next.line() > comment.line() && next.column() <= indentation()))) {
      return ANY + " ;";
    }
    if (last().is("return", "throw") && next.is("}")) {
      return ANY + " ;";
    }
    if (last().is(".") && next.is(")", ",", ";")) {
      return ANY + " ( )";
    }
    if (hasDots
        && last().is(")")
        && next.is("}")
        && !Brackets.endsHead(filled, filled.size() - 1)) {
      return ". " + ANY + " ( ) ;";
    }
    if (hasDots && last().endsValue() && next.is(".", ";")) {
      return ". " + ANY + " ( )";
    }
    if (hasDots && isInParentheses()) {
      return last().is("(", ",") ? MORE + " ," : next.is(")", ",") ? ", " + MORE : "";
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
      return last.is("<", ",") ? ANY : "";
    }
    if (last.is("", ";", "{", "}", "else") || Brackets.endsHead(filled, filled.size() - 1)) {
      return next.is(".") || leadsToName
          ? ANY + (leadsToName ? " ." : "")
          : last.is(")", "else") ? ";" : "";
    }
    if (last.endsValue() || last.is(".")) {
      String more = isInParentheses() && next.is(")", ",") ? " , " + MORE : "";
      return (last.is(".") ? "" : ". ") + ANY + " ( )" + (leadsToName ? " ." : more);
    }
    return last.is("(", ",") && isInParentheses() ? MORE : ANY;
  }
}
