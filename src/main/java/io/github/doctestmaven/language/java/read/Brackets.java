package io.github.doctestmaven.language.java.read;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Finds the way among brackets. */
public final class Brackets {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Brackets() {}

  /** Stands for the partner of a bracket that has none, and of any other token. */
  public static final int NO_PARTNER = -1;

  /**
   * For each token, the index of the bracket that closes it or that it closes. A parenthesis
   * reaches past no semicolon or brace, so that one which is missing spoils only its statement.
   */
  public static int[] partners(List<Token> tokens) {
    int[] partners = new int[tokens.size()];
    Arrays.fill(partners, NO_PARTNER);
    Deque<Integer> open = new ArrayDeque<>();
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      while (token.is(";", "}")
          && !open.isEmpty()
          && !tokens.get(open.peek()).is("{")
          && !(token.is(";") && Token.at(tokens, open.peek() - 1).is("for", "try"))) {
        open.pop();
      }
      if (token.opens()) {
        open.push(index);
      } else if (token.closes()
          && !open.isEmpty()
          && OPENING.indexOf(tokens.get(open.peek()).text()) == CLOSING.indexOf(token.text())) {
        partners[index] = open.pop();
        partners[partners[index]] = index;
      }
    }
    return partners;
  }

  /** How many more are opened than closed. */
  public static int depthAfter(List<Token> tokens) {
    return (int)
        (tokens.stream().filter(Token::opens).count()
            - tokens.stream().filter(Token::closes).count());
  }

  /** The index of the bracket that a token is in, or that it closes; -1 if there is none. */
  public static int around(List<Token> tokens, int index) {
    int depth = 0;
    for (int at = index - 1; at >= 0; at--) {
      depth += tokens.get(at).closes() ? 1 : tokens.get(at).opens() ? -1 : 0;
      if (depth < 0) {
        return at;
      }
    }
    return -1;
  }

  /** The index of the bracket that closes a token; its own if it opens none. */
  public static int end(List<Token> tokens, int index) {
    int at = index;
    for (int depth = 0; at < tokens.size() - 1; at++) {
      depth += tokens.get(at).opens() ? 1 : tokens.get(at).closes() ? -1 : 0;
      if (depth <= 0) {
        break;
      }
    }
    return at;
  }

  /** Whether a token ends the head of an {@code if} or a loop. */
  public static boolean endsHead(List<Token> tokens, int index) {
    return Token.at(tokens, index).is(")")
        && Token.at(tokens, around(tokens, index) - 1).is("if", "for", "while");
  }
}
