package io.github.doctestmaven.language.java.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts any text into the tokens of Java. What a literal holds need not be valid. */
public final class Lexer {
  private static final Set<String> PAIRS = Set.of("->", "::", "++", "--", "==", "!=", "<=", ">=");
  private static final String TEXT_BLOCK = "\"\"\"";

  private final String source;
  private int start;
  private int end;
  private Token.Kind kind;

  Lexer(String source) {
    this.source = source;
  }

  /** With the comments. */
  public static List<Token> tokensOf(String source) {
    List<Token> tokens = new ArrayList<>();
    int line = 0;
    int lineStart = 0;
    int counted = 0;
    for (Lexer lexer = new Lexer(source); lexer.next(); ) {
      for (; counted < lexer.start; counted++) {
        if (source.charAt(counted) == '\n') {
          line++;
          lineStart = counted + 1;
        }
      }
      tokens.add(new Token(lexer.kind, lexer.text(), line, lexer.start - lineStart, lexer.start));
    }
    return tokens;
  }

  /** Without the comments. */
  public static List<Token> codeOf(String source) {
    List<Token> tokens = tokensOf(source);
    tokens.removeIf(Token::isComment);
    return tokens;
  }

  /** Moves to the next token, and says whether there is one. */
  boolean next() {
    start = end;
    while (start < source.length() && isSpace(source.charAt(start))) {
      start++;
    }
    if (start == source.length()) {
      return false;
    }
    end = start + Character.charCount(source.codePointAt(start));
    kind = read(source.codePointAt(start));
    return true;
  }

  Token.Kind kind() {
    return kind;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  String text() {
    return source.substring(start, end);
  }

  /** Text from web pages has spaces of many kinds. */
  private static boolean isSpace(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  private Token.Kind read(int first) {
    if (Character.isJavaIdentifierStart(first)) {
      while (end < source.length()
          && Character.isJavaIdentifierPart(source.codePointAt(end))
          && !isSpace(source.charAt(end))) {
        end += Character.charCount(source.codePointAt(end));
      }
      return Token.Kind.WORD;
    }
    if (first == '"' || first == '\'') {
      return readLiteral(
          source.startsWith(TEXT_BLOCK, start) ? TEXT_BLOCK : Character.toString(first));
    }
    if (source.startsWith("//", start)) {
      end = find("\n", start);
      return Token.Kind.COMMENT;
    }
    if (source.startsWith("/*", start)) {
      end = Math.min(source.length(), find("*/", start + 2) + 2);
      return Token.Kind.COMMENT;
    }
    if (isDigitAt(start) || (first == '.' && isDigitAt(end))) {
      while (isInNumber(end)) {
        end++;
      }
      return Token.Kind.NUMBER;
    }
    if (first == '\u2026' || source.startsWith("..", start)) {
      while (first == '.' && source.startsWith(".", end)) {
        end++;
      }
      return Token.Kind.DOTS;
    }
    if (end < source.length() && PAIRS.contains(source.substring(start, end + 1))) {
      end++;
    }
    return Token.Kind.SIGN;
  }

  /**
   * An apostrophe in prose must not hide the lines after it, so only a text block leaves its line.
   */
  private Token.Kind readLiteral(String quote) {
    end = start + quote.length();
    while (end < source.length() && (quote.equals(TEXT_BLOCK) || source.charAt(end) != '\n')) {
      if (source.startsWith(quote, end)) {
        end += quote.length();
        return Token.Kind.LITERAL;
      }
      boolean escapes =
          source.charAt(end) == '\\' && end + 1 < source.length() && source.charAt(end + 1) != '\n';
      end += escapes ? 2 : 1;
    }
    return Token.Kind.OPEN_LITERAL;
  }

  private boolean isDigitAt(int index) {
    return index < source.length() && source.charAt(index) >= '0' && source.charAt(index) <= '9';
  }

  private boolean isInNumber(int index) {
    char c = index < source.length() ? source.charAt(index) : ' ';
    if (c == '-' || c == '+') {
      return "eEpP".indexOf(source.charAt(index - 1)) >= 0;
    }
    return c == '.'
        ? !source.startsWith("..", index)
        : c == '_' || (c < '~' && Character.isLetterOrDigit(c));
  }

  private int find(String sign, int from) {
    int found = source.indexOf(sign, from);
    return found < 0 ? source.length() : found;
  }
}
