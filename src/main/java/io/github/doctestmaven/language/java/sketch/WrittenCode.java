package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tokens of a listing as written, and which of its statements are meant to be exact Java. */
final class WrittenCode {
  /** Kotlin, Groovy, Scala and JavaScript are often labelled as Java. */
  private static final Set<String> OF_OTHER_LANGUAGES =
      Set.of("val", "def", "fun", "let", "const", "function", "object", "from");

  /** They start what a module-info.java holds, which parses nowhere else. */
  private static final Set<String> OF_MODULES =
      Set.of("module", "open", "requires", "exports", "opens", "uses", "provides");

  private final List<Token> written;
  private final List<Token> code;
  private final int[] partners;
  private final Map<Integer, List<Statement>> byBlock = new HashMap<>();

  WrittenCode(Sketch sketch) {
    this.written = sketch.written();
    this.code = sketch.code();
    this.partners = Brackets.partners(code);
  }

  /** Without the comments. */
  List<Token> tokens() {
    return code;
  }

  boolean isLoneBracket(int index) {
    return partners[index] == Brackets.NO_PARTNER
        && (code.get(index).opens() || code.get(index).closes());
  }

  static int indexOf(Token token, List<Token> tokens) {
    return Collections.binarySearch(tokens, token, Comparator.comparingInt(Token::offset));
  }

  /** The innermost one; none for the value in a row of a table. */
  Optional<Statement> statementAround(Token token) {
    int open = indexOf(token, code) - 1;
    while (open >= 0
        && !(code.get(open).is("{") && partners[open] != Brackets.NO_PARTNER && !isOfArray(open))) {
      open = (partners[open] >= 0 && partners[open] < open ? partners[open] : open) - 1;
    }
    if (token.is("}") && open >= 0 && code.get(partners[open]).equals(token)) {
      return statementAround(code.get(open));
    }
    return byBlock.computeIfAbsent(Math.max(-1, open), this::statementsOf).stream()
        .filter(
            each ->
                each.first().offset() <= token.offset() && token.offset() <= each.last().offset())
        .findFirst();
  }

  private boolean isOfArray(int open) {
    return Token.at(code, open - 1).is("=", "]", "(", ",");
  }

  private List<Statement> statementsOf(int open) {
    return Statements.of(
        open < 0
            ? written
            : written.subList(
                indexOf(code.get(open), written) + 1, indexOf(code.get(partners[open]), written)));
  }

  /** Output and prose seldom end as a statement or a declaration does. */
  static boolean isEnded(Statement statement) {
    return statement.last().is(";")
        || (statement.last().is("}")
            && statement.tokens().stream()
                .anyMatch(token -> token.is(";", "class", "interface", "void", "public")));
  }

  /**
   * False for prose, for other languages, for what has gaps or placeholders, and for the syntax of
   * later JDKs.
   */
  boolean isMeantAsJava(Statement statement) {
    List<Token> tokens = outsideBlocks(statement.tokens());
    if (statement.rowSign().isPresent()
        || !(statement.first().isWord() || statement.first().is("@"))
        || isOfOtherLanguage(statement)
        || isAnnotatedPackage(tokens)) {
      return false;
    }
    boolean mayHaveColon = tokens.stream().anyMatch(token -> token.is("?", "for", "assert"));
    for (int at = 0; at < tokens.size(); at++) {
      if (isPlaceholder(tokens, at)
          || isProse(tokens, at)
          || isOfLaterJdk(tokens, at)
          || (tokens.get(at).is(":") && !mayHaveColon)) {
        return false;
      }
    }
    return true;
  }

  /** As a package-info.java has it. */
  private static boolean isAnnotatedPackage(List<Token> tokens) {
    return tokens.get(0).is("@") && tokens.stream().anyMatch(token -> token.is("package"));
  }

  /** What a lambda or a class has in its body are statements of their own. */
  private static List<Token> outsideBlocks(List<Token> tokens) {
    List<Token> outside = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      outside.add(tokens.get(at));
      if (tokens.get(at).is("{") && Token.at(tokens, at - 1).is(")", "->")) {
        at = Math.max(at, Brackets.end(tokens, at) - 1);
      }
    }
    return outside;
  }

  private boolean isPlaceholder(List<Token> tokens, int at) {
    Token token = tokens.get(at);
    Token next = Token.at(tokens, at + 1);
    boolean startsValue = Token.at(tokens, at - 1).is("(", ",", "=", "return");
    Token after = Token.at(written, indexOf(token, written) + 1);
    boolean leadsToGap =
        after.isComment()
            && ((token.is("(", ",", "=") && next.is(")", ",", ";")) || after.text().contains(".."));
    return token.isDots()
        || token.is("#", "$", "`", "etc", "\\")
        || (token.is("=", "==") && next.is(">"))
        || (startsValue
            && (token.is("<", "[", "*", "%")
                || (token.is("?") && !next.is("extends", "super", ">"))
                || (token.is("{")
                    && Token.at(tokens, at - 1).is("(", ",")
                    && !tokens.get(0).is("@"))))
        || (leadsToGap && at + 1 < tokens.size());
  }

  /** Or output, in which an at-sign may join two words, as in Cart@1b6d. */
  private static boolean isProse(List<Token> tokens, int at) {
    Token token = tokens.get(at);
    Token next = Token.at(tokens, at + 1);
    if ((token.is("this") && next.isName())
        || (token.isName() && next.is("@") && next.touches(token))) {
      return true;
    }
    return token.isName()
        && next.isName()
        && Token.at(tokens, at + 2).isName()
        && Character.isLowerCase(next.text().charAt(0));
  }

  /** Patterns in a case or an instanceof, and unnamed variables. */
  private static boolean isOfLaterJdk(List<Token> tokens, int at) {
    return tokens.get(at).is("case", "_")
        || (tokens.get(at).is("instanceof") && Token.at(tokens, at + 2).is("(", "."));
  }

  /** A plain word before a brace is of C or of a build script, as in "plugins {". */
  static boolean isOfOtherLanguage(Statement statement) {
    Token first = statement.first();
    Token second = Token.at(statement.tokens(), 1);
    if (second.is("{")) {
      return first.isName() && Character.isLowerCase(first.text().charAt(0));
    }
    return (OF_OTHER_LANGUAGES.contains(first.text()) || OF_MODULES.contains(first.text()))
        && second.isWord();
  }
}
