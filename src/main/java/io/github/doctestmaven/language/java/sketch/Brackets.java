package io.github.doctestmaven.language.java.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the way among brackets. */
final class Brackets {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Brackets() {}

  /** Blocks that are left open are closed at the end. Any other lone bracket becomes junk. */
  static List<Token> balanced(List<Token> tokens) {
    List<Token> all = new ArrayList<>(tokens);
    Deque<Integer> open = new ArrayDeque<>();
    for (int index = 0; index < all.size(); index++) {
      Token token = all.get(index);
      while (token.is(";", "}")
          && !open.isEmpty()
          && !all.get(open.peek()).is("{")
          && !(token.is(";") && Token.at(all, open.peek() - 1).is("for", "try"))) {
        spoil(all, open.pop());
      }
      if (token.opens()) {
        open.push(index);
      } else if (token.closes()
          && !open.isEmpty()
          && OPENING.indexOf(all.get(open.peek()).text()) == CLOSING.indexOf(token.text())) {
        open.pop();
      } else if (token.closes()) {
        spoil(all, index);
      }
    }
    for (int index : open) {
      if (all.get(index).is("{")) {
        all.addAll(all.get(all.size() - 1).beside("}"));
      } else {
        spoil(all, index);
      }
    }
    return all;
  }

  private static void spoil(List<Token> tokens, int index) {
    tokens.set(index, new Token(Token.JUNK, tokens.get(index).line(), tokens.get(index).column()));
  }

  /** The index of the bracket that a token is in, or that it closes; -1 if there is none. */
  static int around(List<Token> tokens, int index) {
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
  static int end(List<Token> tokens, int index) {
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
  static boolean endsHead(List<Token> tokens, int index) {
    return Token.at(tokens, index).is(")")
        && Token.at(tokens, around(tokens, index) - 1).is("if", "for", "while");
  }
}
