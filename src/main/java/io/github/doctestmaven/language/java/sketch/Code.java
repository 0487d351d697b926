package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Source text for the compiler, which knows the token that each of its words came from. */
public final class Code {
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Token> byEnd = new TreeMap<>();

  /** Starts empty. */
  public Code() {}

  public Code add(String other) {
    text.append(other);
    return this;
  }

  public Code add(List<Token> tokens) {
    Token before = Token.NONE;
    for (Token token : tokens) {
      text.append(token.touches(before) ? "" : " ").append(token.text());
      byEnd.put(text.length(), token);
      before = token;
    }
    return add(" ");
  }

  /** The token that ends just there, if the listing has it. */
  public Optional<Token> endingAt(long offset) {
    return Optional.ofNullable(byEnd.get((int) offset)).filter(Token::isWritten);
  }

  /** The first token after an offset, if the listing has it. */
  public Optional<Token> after(long offset) {
    return Optional.ofNullable(byEnd.higherEntry((int) offset))
        .map(Map.Entry::getValue)
        .filter(Token::isWritten);
  }

  /** How many tokens end at or before an offset. */
  int countUpTo(long offset) {
    return byEnd.headMap((int) offset, true).size();
  }

  /** The last token up to an offset. */
  public Token upTo(long offset) {
    Map.Entry<Integer, Token> last = byEnd.floorEntry((int) offset);
    return last == null ? Token.NONE : last.getValue();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
