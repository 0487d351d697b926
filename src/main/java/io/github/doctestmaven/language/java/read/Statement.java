package io.github.doctestmaven.language.java.read;

import java.util.List;
import java.util.Optional;

/**
 * One statement or declaration, or a line of anything else.
 *
 * @param tokens without comments; never empty
 * @param rowSign Javadoc often lists results in rows, as {@code abs(-1) = 1}. In such a row, this
 *     is the last token of the sign between the call and its value. Only the call is among the
 *     tokens.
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
