package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The statements of a listing that make a source file with a main method, where results are stated
 * inside it, or what it prints is stated below it.
 */
record ListingProgram(List<ListingStatement> statements, ListingReader listing) {
  /**
   * Where the listing runs other statements too, only the declaration with the main method counts.
   */
  static Optional<ListingProgram> among(List<ListingStatement> all, ListingReader listing) {
    Optional<ListingStatement> withMain =
        all.stream()
            .filter(
                each -> mainBodyIn(each.tokens()) >= 0 && ListingParser.isDeclaration(each.code()))
            .findFirst();
    if (withMain.isEmpty()) {
      return Optional.empty();
    }
    ListingStatement last = all.get(all.size() - 1);
    boolean statesOutputBelow =
        ListingParser.isDeclaration(last.code())
            && last.results().stream().allMatch(result -> result.claim() == Claim.PRINTS);
    if (all.stream()
        .allMatch(
            each ->
                belongsInFile(each)
                    && (each.results().isEmpty() || (each.equals(last) && statesOutputBelow)))) {
      return Optional.of(new ListingProgram(all, listing));
    }
    return withMain
        .filter(each -> !each.resultsInside().isEmpty())
        .map(each -> new ListingProgram(List.of(each), listing));
  }

  /** A compact source file has fields too. */
  private static boolean belongsInFile(ListingStatement statement) {
    return statement.tokens().get(0).is("package")
        || ListingParser.isDeclaration(statement.code())
        || UnrunCode.declaredBy(JavaText.blankOut(statement.code())).isPresent();
  }

  /**
   * The index of the brace that opens the main method; negative if there is none. Of two, java runs
   * the one with arguments.
   */
  private static int mainBodyIn(List<Token> tokens) {
    int found = -1;
    for (int at = 0; at + 3 < tokens.size(); at++) {
      if (tokens.get(at).is("void")
          && tokens.get(at + 1).is("main")
          && tokens.get(at + 2).is("(")) {
        int body = Brackets.end(tokens, at + 2);
        while (body < tokens.size() && !tokens.get(body).is("{", ";")) {
          body++;
        }
        if (Token.at(tokens, body).is("{") && !tokens.get(at + 3).is(")")) {
          return body;
        }
        found = found < 0 && Token.at(tokens, body).is("{") ? body : found;
      }
    }
    return found;
  }

  /** None where no result is stated inside the program, which then is one example. */
  List<ListingStatement> statementsOfMain() {
    List<Token> tokens = statements.stream().flatMap(each -> each.tokens().stream()).toList();
    if (statements.stream().allMatch(each -> each.resultsInside().isEmpty())) {
      return List.of();
    }
    int open = mainBodyIn(tokens);
    return listing.between(tokens.get(open), tokens.get(Brackets.end(tokens, open)));
  }

  List<ListingStatement> resultsOutsideMain(NestedResultFinder nested) {
    Set<Integer> inMain = new HashSet<>();
    for (ListingStatement statement : statementsOfMain()) {
      Stream.concat(Stream.of(statement), nested.inside(statement).stream())
          .forEach(each -> each.results().forEach(result -> inMain.add(result.text().number())));
    }
    return statements.stream()
        .flatMap(each -> nested.inside(each).stream())
        .filter(each -> !inMain.contains(each.results().get(0).text().number()))
        .toList();
  }

  /**
   * Its code, with every token on its line. Comments are left out, since regenerating may change
   * them, and their flags are for single statements.
   */
  String textWithout(List<ListingStatement> leftOut) {
    Set<Token> omitted =
        leftOut.stream().flatMap(each -> each.tokens().stream()).collect(Collectors.toSet());
    StringBuilder text = new StringBuilder();
    Token before = statements.get(0).tokens().get(0);
    int indentation = before.column();
    for (Token token :
        statements.stream()
            .flatMap(each -> each.tokens().stream())
            .filter(each -> !omitted.contains(each))
            .toList()) {
      if (token.line() > before.lastLine()) {
        text.append("\n".repeat(token.line() - before.lastLine()))
            .append(" ".repeat(Math.max(0, token.column() - indentation)));
      } else if (!text.isEmpty()) {
        text.append(" ".repeat(token.column() - before.endColumn()));
      }
      text.append(token.text());
      before = token;
    }
    return text.toString();
  }

  /**
   * As "throws ArithmeticException", "returns -1 (if absent)" and "prints the message" do in a
   * helper.
   */
  static boolean mayDescribeMethod(ListingStatement statement) {
    StatedResult result = statement.results().get(0);
    String stated = result.text().text();
    return switch (result.claim()) {
      case THROWS -> true;
      case PRINTS ->
          stated.matches("\\p{Ll}\\p{L}*+(?:[ ,].*|\\.)?")
              && !stated.matches("true|false|null")
              && statement.tokens().stream().noneMatch(token -> token.kind() == Token.Kind.LITERAL);
      default -> statement.lastLine().text().matches(".*//\\s*+[Rr]eturns\\b.*");
    };
  }
}
