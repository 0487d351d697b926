package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.text.Misspellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A trial edit of a statement that does not parse: one token added, dropped or changed. If the
 * result parses, the author has made a slip, and has not written prose.
 *
 * @param advice the end of the message about the slip; empty where other repairs are as likely
 * @param isEvident whether it mends a keyword, or drops a token that stands twice
 */
record Repair(Token place, String advice, Sketch result, Candidate candidate, boolean isEvident) {
  /** Stands for a name that only the author knows. */
  private static final String ANY_NAME = "name";

  private static final List<String> KEYWORDS =
      List.of(
          "new",
          "return",
          "throw",
          "throws",
          "class",
          "interface",
          "public",
          "private",
          "protected",
          "static",
          "final",
          "void",
          "extends",
          "implements",
          "catch",
          "while",
          "instanceof");
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");

  /**
   * Those near the token that the parser has stopped at, the likeliest first. No word is dropped,
   * since that would repair any prose.
   */
  static List<Repair> allOf(List<Token> statement, Token stumble) {
    int at = WrittenCode.indexOf(stumble, statement);
    List<Repair> repairs = new ArrayList<>();
    if (at < 0 || isInSignature(statement, at)) {
      return repairs;
    }
    Token token = statement.get(at);
    Token before = Token.at(statement, at - 1);
    for (int index = Math.max(0, at - 3); index <= at; index++) {
      addKeywords(statement, index, repairs);
    }
    if (token.is(before.text())) {
      // At a line's end it is the stray one. Between two equal values, a comma is as likely.
      Repair once = replacing(statement, at - 1, at, "", "; drop one " + token.text());
      repairs.add(
          token.endsValue() && !token.closes() ? once.onlyAsRival() : once.evidentAt(token));
    }
    if (before.endsValue()
        && Token.at(statement, Brackets.around(statement, at)).is("(", "{")
        && (token.isWord() || token.endsValue())) {
      repairs.add(
          replacing(
              statement,
              at,
              at,
              ",",
              "; a comma or an operator is missing before " + token.text()));
    }
    if (before.is(")") && token.isName()) {
      repairs.add(
          replacing(
              statement, at, at, ".", "; a dot or a semicolon is missing before " + token.text()));
    }
    addNames(statement, at, repairs);
    for (int index = at; index >= Math.max(1, at - 1); index--) {
      addSigns(statement, index, repairs);
    }
    return repairs;
  }

  /** As "cart.add(String item)", "add(String, int)" and "int Cart.size()" are. */
  private static boolean isInSignature(List<Token> statement, int at) {
    int open = Brackets.around(statement, at);
    if (open < 0 || !statement.get(open).is("(")) {
      return isTypeLike(statement.get(0))
          && isTypeLike(Token.at(statement, 1))
          && Token.at(statement, 2).is(".");
    }
    Token first = Token.at(statement, open + (Token.at(statement, open + 1).is("final") ? 2 : 1));
    boolean isTyped =
        isTypeLike(Token.at(statement, at - 1)) || Token.at(statement, at - 1).is(">", "]");
    return !first.is("@") && isTyped && !Token.at(statement, open - 1).is("for", "try", "catch");
  }

  private static boolean isTypeLike(Token token) {
    return PRIMITIVES.contains(token.text())
        || (token.isName() && token.text().matches("[A-Z](?:.*[a-z].*)?"));
  }

  private static void addKeywords(List<Token> statement, int at, List<Repair> repairs) {
    Token word = statement.get(at);
    for (String keyword : KEYWORDS) {
      if (word.isName() && Misspellings.distance(word.text(), keyword) == 1) {
        repairs.add(
            replacing(statement, at, at + 1, keyword, "; did you mean " + keyword + "?")
                .evidentAt(word));
      }
    }
  }

  private static void addNames(List<Token> statement, int at, List<Repair> repairs) {
    Token token = statement.get(at);
    if (token.isWord() && !token.isName() && Token.at(statement, at + 1).is("=")) {
      repairs.add(
          replacing(
              statement, at, at + 1, ANY_NAME, "; " + token.text() + " cannot name a variable"));
    }
    int open = Brackets.around(statement, at);
    if (token.is(",", ")")
        && (Token.at(statement, open + 1).is("@") || Token.at(statement, open - 1).is("catch"))) {
      repairs.add(replacing(statement, at, at, ANY_NAME, "; the parameter has no name"));
    }
    if (token.is("=") && statement.get(0).is("private", "public", "protected", "static", "final")) {
      String written =
          statement.subList(0, at).stream()
              .dropWhile(each -> !each.isName())
              .map(Token::text)
              .collect(Collectors.joining());
      repairs.add(
          replacing(statement, at, at, ANY_NAME, "; " + written + " needs both a type and a name"));
    }
  }

  private static void addSigns(List<Token> statement, int at, List<Repair> repairs) {
    Token token = statement.get(at);
    if (token.is(".", ",", ";", "=", ">", "<") && at + 1 < statement.size()) {
      repairs.add(
          replacing(statement, at, at + 1, "", "; does this " + token.text() + " belong here?"));
    }
    if (token.is("<") && Token.at(statement, at + 1).is(">")) {
      repairs.add(replacing(statement, at, at + 2, "", "; does this <> belong here?"));
    }
    boolean isInName =
        token.is(".") && statement.get(at - 1).isWord() && Token.at(statement, at + 1).isWord();
    for (String sign : List.of(",", ".", "=", ";", ">", "+")) {
      if (token.is(".", ",", ";", "==")
          && !token.is(sign)
          && !isInName
          && at + 1 < statement.size()) {
        repairs.add(withSign(statement, at, at + 1, sign));
      }
      // Between two plain words, a sign would repair "5 minutes" too.
      if (!(token.isName() && Token.at(statement, at + 1).is(";"))
          || statement.get(at - 1).kind() == Token.Kind.LITERAL) {
        repairs.add(withSign(statement, at, at, sign));
      }
    }
  }

  /**
   * Any sign that parses shows a slip. It is written only where it has a part that no other sign
   * could play.
   */
  private static Repair withSign(List<Token> statement, int from, int to, String sign) {
    Token before = statement.get(from - 1);
    Token next = statement.get(to);
    boolean hasItsPart =
        switch (sign) {
          case "=" -> Declarations.isDeclared(statement, from - 1) && !next.is("(");
          case ";" ->
              next.line() > before.line()
                  || Token.at(statement, Brackets.around(statement, from) - 1).is("for", "try");
          case ">" -> isTypeLike(before) || before.is(">", "]", "?");
          case "+" -> before.text().endsWith("\"") || next.text().startsWith("\"");
          case "." ->
              from == to || next.line() > before.line() || next.touches(statement.get(from));
          default -> true;
        };
    Repair repair = replacing(statement, from, to, sign, "");
    return hasItsPart ? repair : repair.onlyAsRival();
  }

  private Repair onlyAsRival() {
    return new Repair(
        place, advice, result, new Candidate(candidate.splices(), Candidate.Grade.RIVAL), false);
  }

  /** Lines stay, since a line end may stand for a semicolon. */
  private static Repair replacing(
      List<Token> statement, int from, int to, String replacement, String advice) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < statement.size(); at++) {
      Token token = statement.get(at);
      Token before = Token.at(statement, at - 1);
      text.append(at == from ? " " + replacement + " " : "");
      if (at < from || at >= to) {
        text.append(token.line() > before.line() ? "\n" : "")
            .append(token.touches(before) ? "" : " ")
            .append(token.text());
      }
    }
    Candidate.Grade grade =
        replacement.equals(ANY_NAME) ? Candidate.Grade.RIVAL : Candidate.Grade.SAFE;
    return new Repair(
        statement.get(from),
        advice,
        new Sketch(text.toString()),
        new Candidate(List.of(spliceOf(statement, from, to, replacement)), grade),
        false);
  }

  private Repair evidentAt(Token shown) {
    return new Repair(shown, advice, result, candidate, true);
  }

  /** With the spaces that people would type. */
  private static Candidate.Splice spliceOf(List<Token> statement, int from, int to, String text) {
    Token before = Token.at(statement, from - 1);
    Token first = statement.get(from);
    Token next = Token.at(statement, to);
    if (from < to) {
      int end = statement.get(to - 1).end();
      boolean dropsASpace = text.isEmpty() && !first.touches(before) && next.line() == first.line();
      return new Candidate.Splice(
          first.offset(),
          dropsASpace ? next.offset() : end,
          text.equals(ANY_NAME) ? " name " : text);
    }
    return switch (text) {
      case ",", ";", ">" ->
          new Candidate.Splice(
              before.end(),
              before.end(),
              text + (first.touches(before) && first.isWord() ? " " : ""));
      case "." ->
          new Candidate.Splice(
              before.line() == first.line() ? before.end() : first.offset(), first.offset(), text);
      default ->
          new Candidate.Splice(
              first.offset(), first.offset(), (first.touches(before) ? " " : "") + text + " ");
    };
  }
}
