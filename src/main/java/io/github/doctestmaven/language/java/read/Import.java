package io.github.doctestmaven.language.java.read;

import java.util.List;
import java.util.stream.Collectors;

/**
 * An import declaration.
 *
 * @param names those that are parted by dots; the last may be a star
 */
public record Import(boolean isStatic, List<Token> names) {
  public String name() {
    return dotted(names);
  }

  public static String dotted(List<Token> names) {
    return names.stream().map(Token::text).collect(Collectors.joining("."));
  }

  public Token last() {
    return Token.lastOf(names);
  }

  public boolean isWildcard() {
    return last().is("*");
  }

  /** The package or type that it imports from. */
  public String source() {
    return dotted(names.subList(0, names.size() - 1));
  }

  @Override
  public String toString() {
    return (isStatic ? "import static " : "import ") + name() + ";";
  }
}
