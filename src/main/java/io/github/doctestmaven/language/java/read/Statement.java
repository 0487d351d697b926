package io.github.doctestmaven.language.java.read;

import java.util.List;
import java.util.Optional;

/**
 * One statement or declaration, or a line of anything else.
 *
 * @param tokens without comments; never empty
 * @param rowSign in a row of a table, as {@code abs(-1) = 1}, the last token of the sign before the
 *     value. Neither the sign nor the value is among the tokens.
 * @param unclosed the brackets in it that nothing closes
 */
public record Statement(List<Token> tokens, Optional<Token> rowSign, List<Token> unclosed) {
  public Token first() {
    return tokens.get(0);
  }

  public Token last() {
    return Token.lastOf(tokens);
  }

  public boolean leavesBlockOpen() {
    return unclosed.stream().anyMatch(bracket -> bracket.is("{"));
  }
}
