package io.github.doctestmaven.language.java.read;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * A word or sign of a listing. Lines and columns count from 0.
 *
 * @param column negative for a token that was made up, and so is not in the listing
 * @param offset where it starts in the whole text
 */
public record Token(Kind kind, String text, int line, int column, int offset) {
  /** Stands before the first token of a list, and after the last. */
  public static final Token NONE = new Token(Kind.SIGN, "", -1, -1, -1);

  /** What a token is. */
  public enum Kind {
    /** A name or a keyword. */
    WORD,
    NUMBER,
    /** Text in double or single quotes. */
    LITERAL,
    /** A quote that nothing closes, with the rest of its line. */
    OPEN_LITERAL,
    COMMENT,
    /** Two dots or more, or the character for three. */
    DOTS,
    SIGN
  }

  /** The token at an index; {@link #NONE} outside the list. */
  public static Token at(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
  }

  public static Token lastOf(List<Token> tokens) {
    return at(tokens, tokens.size() - 1);
  }

  /** Makes up tokens on the line of this one, from words and signs that are parted by spaces. */
  public List<Token> madeUpOnSameLine(String texts) {
    return Stream.of(texts.split(" "))
        .filter(each -> !each.isEmpty())
        .map(
            each ->
                new Token(
                    Character.isJavaIdentifierStart(each.charAt(0)) ? Kind.WORD : Kind.SIGN,
                    each,
                    line,
                    -1,
                    -1))
        .toList();
  }

  public Token withText(String other) {
    return new Token(kind, other, line, column, offset);
  }

  public boolean is(String other) {
    return text.equals(other);
  }

  public boolean is(String... texts) {
    for (String other : texts) {
      if (text.equals(other)) {
        return true;
      }
    }
    return false;
  }

  public boolean isWritten() {
    return column >= 0;
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  public boolean isName() {
    return isWord() && !SourceVersion.isKeyword(text);
  }

  public boolean isComment() {
    return kind == Kind.COMMENT;
  }

  public boolean isDots() {
    return kind == Kind.DOTS;
  }

  /** Whether an expression can end in it. */
  public boolean endsValue() {
    return isName()
        || kind == Kind.NUMBER
        || kind == Kind.LITERAL
        || is(")", "]", "this", "class", "null", "true", "false");
  }

  public boolean opens() {
    return is("(") || is("[") || is("{");
  }

  public boolean closes() {
    return is(")") || is("]") || is("}");
  }

  /** Whether it stands right after another, as the two signs of {@code >>} do. */
  public boolean touches(Token before) {
    return before.isWritten() && offset == before.end();
  }

  /** The offset just past it. */
  public int end() {
    return offset + text.length();
  }

  /** A text block or a comment may end on a later line than it starts on. */
  public int lastLine() {
    int last = line;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      last++;
    }
    return last;
  }

  /** The column just past it, on its last line. */
  public int endColumn() {
    int lineBreak = text.lastIndexOf('\n');
    return lineBreak < 0 ? column + text.length() : text.length() - lineBreak - 1;
  }
}
