package io.github.doctestmaven.language.java.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Cuts tokens into statements, by their brackets and line ends. Semicolons may be missing, and
 * lines may not be Java at all. What each statement is, the compiler says.
 */
public final class Statements {
  private static final Set<String> MODIFIERS =
      Set.of(
          "public",
          "protected",
          "private",
          "static",
          "final",
          "abstract",
          "default",
          "synchronized");

  /** These stand between two parts of one statement. */
  private static final Set<String> LINKS =
      Set.of(
          ", = + - * / % & | ^ ? < == != <= >= -> :: extends implements throws permits instanceof"
              .split(" "));

  private final List<Token> tokens = new ArrayList<>();

  /** By the index of the token that they follow. */
  private final Map<Integer, Token> rowSigns = new HashMap<>();

  private final int[] partners;
  private final BitSet linesWithText = new BitSet();

  private Statements(List<Token> written) {
    written.forEach(token -> linesWithText.set(token.line(), token.lastLine() + 1));
    addWithoutRowValues(written.stream().filter(token -> !token.isComment()).toList());
    partners = Brackets.partners(tokens);
  }

  public static List<Statement> of(String source) {
    return of(Lexer.tokensOf(source));
  }

  /** The comments must be among the tokens, since a line with only a comment is not blank. */
  public static List<Statement> of(List<Token> written) {
    return new Statements(written).cut();
  }

  /** The value in a row of a table may be prose, whose brackets mean nothing. */
  private void addWithoutRowValues(List<Token> code) {
    int depthInLine = 0;
    int lineOfRow = -1;
    for (int at = 0; at < code.size(); at++) {
      Token token = code.get(at);
      if (token.line() == lineOfRow) {
        continue;
      }
      if (token.line() > Token.at(code, at - 1).line()) {
        depthInLine = 0;
      }
      Optional<Token> sign = depthInLine > 0 ? Optional.empty() : rowSignAt(code, at);
      if (sign.isPresent()) {
        rowSigns.put(tokens.size() - 1, sign.get());
        lineOfRow = token.line();
      } else {
        tokens.add(token);
        depthInLine += Brackets.depthAfter(List.of(token));
      }
    }
  }

  /** Java has no {@code =} or {@code -->} after a call. */
  private static Optional<Token> rowSignAt(List<Token> code, int at) {
    Token token = code.get(at);
    if (!token.is("=", "--")
        || !Token.at(code, at - (Token.at(code, at - 1).is(";") ? 2 : 1)).is(")")) {
      return Optional.empty();
    }
    Token next = Token.at(code, at + 1);
    boolean isArrow = next.is(">") && next.touches(token);
    if (token.is("=")) {
      return isArrow ? Optional.empty() : Optional.of(token);
    }
    return isArrow ? Optional.of(next) : Optional.empty();
  }

  private List<Statement> cut() {
    List<Statement> statements = new ArrayList<>();
    List<Token> unclosed = new ArrayList<>();
    for (int start = 0, at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).opens() && partners[at] == Brackets.NO_PARTNER) {
        unclosed.add(tokens.get(at));
      }
      at = Math.max(at, partners[at]);
      if (at + 1 == tokens.size() || rowSigns.containsKey(at) || endsAt(start, at)) {
        statements.add(
            new Statement(
                tokens.subList(start, at + 1),
                Optional.ofNullable(rowSigns.get(at)),
                List.copyOf(unclosed)));
        unclosed.clear();
        start = at + 1;
      }
    }
    return statements;
  }

  private boolean endsAt(int start, int at) {
    Token first = tokens.get(start);
    Token last = tokens.get(at);
    Token next = tokens.get(at + 1);
    boolean endsLine = next.line() > last.lastLine();
    if (next.is("else", "catch", "finally")
        || (next.is("while") && first.is("do"))
        || (next.is(";") && !last.is(";"))) {
      return false;
    }
    if (last.is(";")) {
      return !next.is(";") || endsLine;
    }
    if (last.is("}") && !endsLine) {
      return next.isWord() && !next.is("instanceof");
    }
    if (!endsLine
        || goesOnWithChain(at + 1)
        || next.is("{")
        || isOnlyModifiers(tokens.subList(start, at + 1))) {
      return false;
    }
    boolean isIndented = next.column() > first.column() && !first.is("import", "package");
    if (isIndented && (LINKS.contains(last.text()) || last.is(">", "return") || isCast(at))) {
      return false;
    }
    // With no indentation and no space after it, a sign belongs to a number.
    if (!isIndented
        && next.is("+", "-")
        && Token.at(tokens, at + 2).touches(next)
        && !needsMore(start, at)) {
      return true;
    }
    boolean isAfterBlankLine = linesWithText.nextClearBit(last.line()) < next.line();
    return isAfterBlankLine
        || first.is("import", "package")
        || !(needsMore(start, at) || needsWhatIsBefore(at + 1));
  }

  private boolean isCast(int close) {
    int open = partners[close];
    return tokens.get(close).is(")")
        && open > 0
        && !tokens.get(open - 1).endsValue()
        && !tokens.get(open - 1).is(">")
        && tokens.get(open + 1).isWord();
  }

  /** Calls that are left out may stand in the middle of a chain. */
  private boolean goesOnWithChain(int at) {
    Token token = tokens.get(at);
    Token next = Token.at(tokens, at + 1);
    return token.is(".")
        || (token.isDots() && (next.is(".", ";") || (next.isName() && next.touches(token))));
  }

  /** Whether no statement can end in a token. A sentence may end in a dot or a colon too. */
  private boolean needsMore(int start, int at) {
    Token last = tokens.get(at);
    Token next = tokens.get(at + 1);
    if (last.is(".")) {
      return Token.at(tokens, at - 1).is(")") || next.column() > tokens.get(start).column();
    }
    if (last.is(":")) {
      return next.is("for", "while", "do")
          || tokens.subList(start, at).stream()
              .anyMatch(token -> token.is("?") || token.kind() == Token.Kind.LITERAL);
    }
    return LINKS.contains(last.text())
        || last.is("new", "else", "do", "throw")
        || (last.is(")")
            && Token.at(tokens, partners[at] - 1).is("if", "for", "while")
            && !tokens.get(start).is("do"));
  }

  /** Whether no statement can start with a token. A command of jshell starts with a slash. */
  private boolean needsWhatIsBefore(int at) {
    Token token = tokens.get(at);
    Token next = Token.at(tokens, at + 1);
    if (token.is("/")) {
      return !next.isWord() || !next.touches(token);
    }
    if (token.is("<")) {
      return !Token.at(tokens, at - 1).is("}");
    }
    return LINKS.contains(token.text()) || token.is(":", ">");
  }

  /** Annotations count among them. */
  public static boolean isOnlyModifiers(List<Token> statement) {
    for (int at = 0; at < statement.size(); at++) {
      if (statement.get(at).is("@")) {
        do {
          at += 2;
        } while (Token.at(statement, at).is("."));
        at = Token.at(statement, at).is("(") ? Brackets.end(statement, at) : at - 1;
      } else if (!MODIFIERS.contains(statement.get(at).text())) {
        return false;
      }
    }
    return true;
  }

  /**
   * The simple statement that some tokens end in, without the heads and braces around it. It is
   * empty if they end in no semicolon.
   */
  public static List<Token> lastSimpleIn(List<Token> code) {
    int end = code.size();
    while (Token.at(code, end - 1).is("}")) {
      end--;
    }
    if (!Token.at(code, end - 1).is(";")) {
      return List.of();
    }
    int start = end - 1;
    while (start > 0
        && !code.get(start - 1).is("{", "}", ";", "else", "do")
        && !Brackets.endsHead(code, start - 1)) {
      start =
          code.get(start - 1).is(")") ? Math.max(0, Brackets.around(code, start - 1)) : start - 1;
    }
    while (code.get(start).is("case", "default")) {
      do {
        start++;
      } while (start < end - 1 && !code.get(start - 1).is(":", "->"));
    }
    return code.subList(start, end);
  }
}
