package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the statements that the results inside a compound statement or a declaration belong to. */
record NestedResultFinder(ListingReader listing) {
  /** Whether the comment on its last line speaks of the branch or body there, and not of it all. */
  boolean endsInAnInnerResult(ListingStatement statement) {
    List<Token> tokens = statement.tokens();
    if (statement.results().isEmpty()
        || !tokens.get(0).is("if", "for", "while", "try", "switch", "case", "default")) {
      return false;
    }
    List<Token> last = simpleStatementOn(statement, Token.lastOf(tokens).line());
    if (last.isEmpty()
        || statement.lastLine().text().substring(Token.lastOf(tokens).endColumn()).isBlank()) {
      return false;
    }
    Claim claim = statement.results().get(0).claim();
    return hasBranches(tokens)
        || claim == Claim.RUNS
        || (claim == Claim.VALUE
            && last.stream().noneMatch(token -> token.text().startsWith("print")));
  }

  /** An {@code if} with its statement on one line reads as a whole. */
  private static boolean hasBranches(List<Token> tokens) {
    int lastLine = Token.lastOf(tokens).line();
    return tokens.stream()
        .anyMatch(
            token ->
                token.is("else", "catch", "finally", "switch", "case", "default")
                    || (token.is("if") && token.line() < lastLine));
  }

  /** In the order of their lines. The code is empty where no statement could be made out. */
  List<ListingStatement> inside(ListingStatement statement) {
    List<ListingStatement> found = new ArrayList<>();
    for (ListingStatement child : childrenOf(statement)) {
      found.addAll(inside(child));
      if (!child.results().isEmpty() && !endsInAnInnerResult(child)) {
        found.add(child);
      }
    }
    Set<Integer> taken =
        found.stream()
            .flatMap(each -> each.results().stream())
            .map(result -> result.text().number())
            .collect(Collectors.toSet());
    for (StatedResult result : statement.resultsInside()) {
      int line = result.text().number();
      // An opening such as "prints:" has given way to the lines below it.
      if (!taken.contains(line) && !(result.text().isBlank() && taken.contains(line + 1))) {
        int index = statement.lines().stream().map(Line::number).toList().indexOf(line);
        found.add(on(statement, statement.tokens().get(0).line() + index, List.of(result)));
      }
    }
    if (endsInAnInnerResult(statement)) {
      found.add(on(statement, Token.lastOf(statement.tokens()).line(), statement.results()));
    }
    found.sort(Comparator.comparingInt(ListingStatement::line));
    return found;
  }

  private ListingStatement on(ListingStatement around, int line, List<StatedResult> results) {
    List<Token> tokens = simpleStatementOn(around, line);
    if (tokens.isEmpty()) {
      return new ListingStatement(
          List.of(listing.lines().get(line)), tokens, "", results, List.of());
    }
    ListingStatement simple = listing.of(tokens);
    simple.results().addAll(results);
    return simple;
  }

  /** The one that ends on a line; empty if none does. */
  private static List<Token> simpleStatementOn(ListingStatement around, int line) {
    List<Token> simple =
        Statements.lastSimpleIn(
            around.tokens().stream().takeWhile(token -> token.line() <= line).toList());
    return Token.lastOf(simple).line() == line ? simple : List.of();
  }

  /** The statements of its blocks, if any results are stated there. */
  private List<ListingStatement> childrenOf(ListingStatement statement) {
    List<ListingStatement> children = new ArrayList<>();
    List<Token> tokens = statement.resultsInside().isEmpty() ? List.of() : statement.tokens();
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).is("{")) {
        int close = Brackets.end(tokens, at);
        if (close > at) {
          children.addAll(listing.between(tokens.get(at), tokens.get(close)));
        }
        at = close;
      }
    }
    return children;
  }
}
