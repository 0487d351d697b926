package io.github.doctestmaven.language.java.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts a listing into its top-level statements and declarations. Semicolons may be missing. */
final class Pieces {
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
  private static final Set<String> GO_BETWEEN =
      Set.of(
          ". , = + - * / % & | ^ ? : == != <= >= -> :: extends implements throws permits instanceof"
              .split(" "));

  private Pieces() {}

  static List<List<Token>> of(List<Token> tokens) {
    List<List<Token>> pieces = new ArrayList<>();
    for (int start = 0, at = 0; at < tokens.size(); at++) {
      at = Brackets.end(tokens, at);
      if (at + 1 == tokens.size() || endsAfter(tokens.subList(start, at + 1), tokens.get(at + 1))) {
        pieces.add(new ArrayList<>(tokens.subList(start, at + 1)));
        start = at + 1;
      }
    }
    return pieces;
  }

  private static boolean endsAfter(List<Token> piece, Token next) {
    Token last = piece.get(piece.size() - 1);
    if (next.is("else", "catch", "finally", ";") || (next.is("while") && piece.get(0).is("do"))) {
      return false;
    }
    if (last.is(";", "}")) {
      return last.is(";") || !next.is(".", ",");
    }
    return next.line() > last.line()
        && (piece.get(0).is("import", "package")
            || !(GO_BETWEEN.contains(last.text())
                || GO_BETWEEN.contains(next.text())
                || last.is("new", "else", "do", "<")
                || next.is("{")
                || Brackets.endsHead(piece, piece.size() - 1)
                || isOnlyModifiers(piece)));
  }

  /** Annotations count among them. */
  static boolean isOnlyModifiers(List<Token> piece) {
    for (int at = 0; at < piece.size(); at++) {
      if (piece.get(at).is("@")) {
        do {
          at += 2;
        } while (Token.at(piece, at).is("."));
        at = Token.at(piece, at).is("(") ? Brackets.end(piece, at) : at - 1;
      } else if (!MODIFIERS.contains(piece.get(at).text())) {
        return false;
      }
    }
    return true;
  }
}
