package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The slips that the signs of a listing show with no parser: lone brackets and quotes, and a cut
 * chain.
 */
record PunctuationSlips(WrittenCode code) {
  private record Found(String message, Function<Statement, List<Candidate>> candidates) {}

  List<Slip> find() {
    Map<Statement, Slip> slips = new LinkedHashMap<>();
    List<Token> tokens = code.tokens();
    Deque<Token> unclosed = new ArrayDeque<>();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      Optional<Found> fault = faultAt(at, unclosed);
      if (fault.isPresent()) {
        // A quote that is not closed takes its line's brackets with it.
        code.statementAround(token)
            .ifPresent(
                statement ->
                    slips.merge(
                        statement,
                        Slip.in(
                            statement,
                            token,
                            fault.get().message(),
                            fault.get().candidates().apply(statement)),
                        (first, later) -> token.kind() == Token.Kind.OPEN_LITERAL ? later : first));
      }
      if (code.isLoneBracket(at) && token.opens()) {
        unclosed.push(token);
      }
    }
    return List.copyOf(slips.values());
  }

  private Optional<Found> faultAt(int at, Deque<Token> unclosed) {
    List<Token> tokens = code.tokens();
    Token token = tokens.get(at);
    Token before = Token.at(tokens, at - 1);
    boolean isBlockOpen =
        !unclosed.isEmpty() && unclosed.peek().is("{") && before.is(";", "}", "{");
    if (token.kind() == Token.Kind.OPEN_LITERAL && isMeantAsLiteral(token, before)) {
      return Optional.of(
          new Found(
              "a quote on this line is not closed", any -> PunctuationEdits.closingQuote(token)));
    }
    if (isWronglyQuoted(token, before)) {
      return Optional.of(
          new Found(
              "a string needs plain double quotes",
              statement -> PunctuationEdits.plainQuotes(token, statement)));
    }
    if (isBlockOpen
        && ((token.is("catch", "finally") && !before.is("}"))
            || (token.is(")")
                && code.isLoneBracket(at)
                && unclosed.stream().anyMatch(open -> open.is("("))))) {
      return Optional.of(
          new Found(
              "a } is missing before this " + token.text(),
              any -> PunctuationEdits.braceBefore(token, before)));
    }
    if (code.isLoneBracket(at)
        && !token.is("{", "}")
        && code.statementAround(token).filter(statement -> isWhole(statement, token)).isPresent()) {
      return Optional.of(
          new Found(
              "this " + token.text() + (token.opens() ? " is not closed" : " closes nothing"),
              statement -> PunctuationEdits.balancing(token, statement)));
    }
    if (token.is(";")
        && before.is(")")
        && Token.at(tokens, at + 1).is(".")
        && Token.at(tokens, at + 3).is("(")
        && code.statementAround(token)
            .filter(statement -> isCutOff(statement, tokens.get(at + 1)))
            .isPresent()) {
      return Optional.of(
          new Found(
              "this ; ends the chain that goes on after it; drop it",
              any -> List.of(Candidate.replacing(token, "", Candidate.Grade.SAFE))));
    }
    return Optional.empty();
  }

  /**
   * Groovy and JavaScript allow single quotes, so the statement must name a type, and end as Java
   * does.
   */
  private boolean isWronglyQuoted(Token token, Token before) {
    boolean isWrong =
        token.text().startsWith("\u201c")
            || (token.kind() == Token.Kind.LITERAL && token.text().matches("'[^\\\\]{3,}'"));
    return isWrong
        && before.is("(", ",", "=")
        && code.statementAround(token)
            .filter(
                statement ->
                    statement.last().is(";")
                        && Character.isUpperCase(statement.first().text().charAt(0))
                        && code.isMeantAsJava(statement))
            .isPresent();
  }

  /** Not an apostrophe in prose, nor a string that is meant to go on in the next line. */
  private boolean isMeantAsLiteral(Token quote, Token before) {
    if ((quote.text().startsWith("'") && !before.is("(", ",", "="))
        || !quote.text().strip().matches(".*[;)]\\s*+(?://.*)?|.*\\),")
        || quote.text().contains("..")) {
      return false;
    }
    return code.statementAround(quote)
        .filter(code::isMeantAsJava)
        .filter(
            statement ->
                statement.tokens().stream()
                    .anyMatch(token -> token.is("(", "=") && token.offset() < quote.offset()))
        .isPresent();
  }

  /** Whether a statement is all there, so that its brackets should balance. */
  private boolean isWhole(Statement statement, Token bracket) {
    boolean hasBegun =
        bracket.opens()
            || statement.tokens().stream()
                .anyMatch(token -> token.is("(") && token.offset() < bracket.offset());
    return hasBegun
        && WrittenCode.isEnded(statement)
        && !statement.leavesBlockOpen()
        && code.isMeantAsJava(statement);
  }

  /** A tail that stands on its own starts no further right than the statement before it. */
  private boolean isCutOff(Statement statement, Token dot) {
    return code.isMeantAsJava(statement) && dot.column() > statement.first().column();
  }
}
