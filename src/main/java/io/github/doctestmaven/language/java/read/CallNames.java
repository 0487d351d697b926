package io.github.doctestmaven.language.java.read;

import java.util.ArrayList;
import java.util.List;

/** Finds the calls of methods and constructors among tokens, whether those parse or not. */
public final class CallNames {
  private CallNames() {}

  /** The indexes of the names that are called. The tokens have no comments. */
  public static List<Integer> in(List<Token> code) {
    List<Integer> names = new ArrayList<>();
    int[] partners = Brackets.partners(code);
    for (int at = 0; at < code.size(); at++) {
      if (code.get(at).is("new", "@")) {
        boolean isNew = code.get(at).is("new");
        do {
          at += 2;
        } while (Token.at(code, at).is("."));
        at--;
        if (isNew
            && Token.at(code, at).isName()
            && Token.at(code, afterTypeArguments(code, at + 1)).is("(")) {
          names.add(at);
        }
      } else if (code.get(at).isName()
          && Token.at(code, at + 1).is("(")
          && !isDeclared(code, at, partners[at + 1])) {
        names.add(at);
      }
    }
    return names;
  }

  /**
   * How many arguments follow the parenthesis at an index. Negative where some are left out, or a
   * comma may part type arguments.
   */
  public static int countArguments(List<Token> code, int open) {
    int count = Token.at(code, open + 1).is(")") ? 0 : 1;
    for (int at = open + 1;
        at < code.size() && !code.get(at).is(")", ";");
        at = Brackets.end(code, at) + 1) {
      if (code.get(at).isDots() || code.get(at).is("<")) {
        return -1;
      }
      count += code.get(at).is(",") ? 1 : 0;
    }
    return count;
  }

  private static int afterTypeArguments(List<Token> code, int start) {
    int at = start;
    while (Token.at(code, start).is("<") && !Token.at(code, at).is("(", ";", "")) {
      at++;
    }
    return at;
  }

  /** A declaration has a type before its name, or a body after its parameters. */
  private static boolean isDeclared(List<Token> code, int at, int close) {
    Token name = code.get(at);
    Token before = Token.at(code, at - 1);
    boolean isType =
        (before.isWord() && !before.is("return", "throw", "else", "assert", "yield", "do", "case"))
            || before.is("]")
            || (before.is(">") && before.touches(Token.at(code, at - 2)) && !name.touches(before));
    return (isType && before.line() == name.line())
        || (close >= 0 && Token.at(code, close + 1).is("{", "throws") && !before.is("."));
  }
}
