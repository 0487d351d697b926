package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate.Grade;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The edits that may mend each of the {@link PunctuationSlips}. */
final class PunctuationEdits {
  /**
   * With more places for a bracket, they are not all tried, so none is known to be the only one.
   */
  private static final int MAX_PLACES = 12;

  private PunctuationEdits() {}

  /**
   * The string may end anywhere. The places that are tried are among the signs that end its
   * statement.
   */
  static List<Candidate> closingQuote(Token open) {
    String text = open.text().replaceFirst("(?<=[;)])\\s*+//.*", "").stripTrailing();
    List<Candidate> candidates = new ArrayList<>();
    for (int at = text.length() - 1; at > 0 && ");,".indexOf(text.charAt(at)) >= 0; at--) {
      candidates.add(
          Candidate.of(open.offset() + at, open.offset() + at, text.substring(0, 1), Grade.UNSAFE));
    }
    return candidates;
  }

  static List<Candidate> plainQuotes(Token open, Statement statement) {
    Optional<Integer> closing =
        open.kind() == Token.Kind.LITERAL
            ? Optional.of(open.end() - 1)
            : statement.tokens().stream()
                .filter(
                    each ->
                        each.line() == open.line()
                            && each.offset() > open.offset()
                            && each.is("\u201d"))
                .map(Token::offset)
                .findFirst();
    return closing.stream()
        .map(
            at ->
                new Candidate(
                    List.of(
                        new Candidate.Splice(open.offset(), open.offset() + 1, "\""),
                        new Candidate.Splice(at, at + 1, "\"")),
                    Grade.SAFE))
        .toList();
  }

  /**
   * A catch must follow its brace at once. Before a parenthesis, the block may have ended sooner.
   */
  static List<Candidate> braceBefore(Token token, Token before) {
    boolean isCatch = !token.is(")");
    String brace = isCatch ? "} " : token.touches(before) ? " }" : "}";
    return List.of(
        Candidate.of(token.offset(), token.offset(), brace, isCatch ? Grade.SAFE : Grade.UNSAFE));
  }

  /**
   * Each place where the lone bracket's partner could go, or each of its kind that could be
   * dropped. The last is the likeliest.
   */
  static List<Candidate> balancing(Token lone, Statement statement) {
    List<Token> tokens = statement.tokens().stream().filter(token -> !token.isComment()).toList();
    List<Candidate> candidates = new ArrayList<>();
    String closing = lone.is("(", ")") ? ")" : "]";
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      Token next = Token.at(tokens, at + 1);
      // In a run of equal brackets, each place gives the same code.
      if (lone.opens()
          && token.offset() >= lone.offset()
          && (token.endsValue() || token.is("(", "}", "++", "--"))
          && !next.is(closing, "(", "")) {
        candidates.add(
            Candidate.of(
                token.end(),
                token.end(),
                closing,
                next.is(";", "{") ? Grade.LIKELIEST : Grade.SAFE));
      } else if (lone.closes() && token.is(closing) && !next.is(closing)) {
        // Among operators, it is as likely that the opening one was lost.
        boolean hasOperator =
            tokens.stream().anyMatch(each -> each.is("+", "-", "*", "/", "%", "&", "|", "?", "!"));
        candidates.add(
            Candidate.replacing(
                token,
                "",
                hasOperator ? Grade.UNSAFE : next.is(";", "{") ? Grade.LIKELIEST : Grade.SAFE));
      }
    }
    if (lone.opens()) {
      candidates.add(Candidate.replacing(lone, " ", Grade.RIVAL));
    }
    return candidates.size() <= MAX_PLACES
        ? candidates
        : candidates.stream()
            .filter(each -> each.grade() == Grade.LIKELIEST)
            .map(each -> new Candidate(each.splices(), Grade.UNSAFE))
            .toList();
  }
}
