package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Tells a code span that names something in Java from one that is a command, a path or a setting.
 */
record SpanName(List<Token> tokens) {
  /**
   * It is names that dots join, each with any arguments.
   *
   * @param isMember whether the name at an index is a member of the type before it. Cart.md is a
   *     file.
   */
  boolean isName(IntPredicate isMember) {
    int at = Token.at(tokens, 0).is("@", "new", "#", ".") ? 1 : 0;
    while (Token.at(tokens, at).isWord() || (at > 1 && Token.at(tokens, at).is("*"))) {
      int name = at;
      at = pastArguments(name + 1);
      if (at >= tokens.size() || (at == tokens.size() - 1 && tokens.get(at).is(";", "..."))) {
        boolean mayBeFile =
            at == name + 1
                && Token.at(tokens, name - 1).is(".")
                && tokens.get(name).text().matches("[a-z\\d]++");
        return !mayBeFile || tokens.get(name).is("class", "java") || isMember.test(name);
      }
      if (!tokens.get(at++).is(".", "#", "::")) {
        return false;
      }
    }
    return false;
  }

  private int pastArguments(int from) {
    int at = from;
    for (int depth = 0;
        at < tokens.size() && (depth > 0 || tokens.get(at).is("<", "(", "["));
        at++) {
      depth += tokens.get(at).is("<", "(", "[") ? 1 : tokens.get(at).is(">", ")", "]") ? -1 : 0;
    }
    return at;
  }
}
