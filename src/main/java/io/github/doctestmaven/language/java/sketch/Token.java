package io.github.doctestmaven.language.java.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * A word or sign of a listing. Lines and columns count from 0.
 *
 * @param column negative for one that the listing does not have
 */
public record Token(String text, int line, int column) {
  /** Stands for one value of any type. */
  public static final String ANY = "$any";

  /** Stands for any number of arguments. */
  public static final String MORE = "$more";

  /** Stands for what is never Java, such as a bracket that nothing closes. */
  static final String JUNK = "#";

  /** Stands before the first token of some, and after the last. */
  static final Token NONE = new Token("", -1, -1);

  private static final Pattern NEXT =
      Pattern.compile(
          "//[^\\n]*+|(?s:/\\*.*?(?:\\*/|\\z))|(?s:\"\"\".*?\"\"\")|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.[0-9a-fA-F]{0,4})'"
              + "|\\.{2,}+|\u2026|\\.?\\d(?:[eEpP][-+]|\\w|\\.(?!\\.))*+|\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+"
              + "|->|::|\\+\\+|--|[=!<>]=|[^\\s\\p{Z}\\p{Cf}]");

  /** With the comments. What a literal holds does not matter, and need not be valid. */
  static List<Token> in(String code) {
    List<Token> tokens = new ArrayList<>();
    int line = 0;
    int lineStart = 0;
    int counted = 0;
    for (Matcher next = NEXT.matcher(code); next.find(); ) {
      for (; counted < next.start(); counted++) {
        if (code.charAt(counted) == '\n') {
          line++;
          lineStart = counted + 1;
        }
      }
      String text = next.group();
      String plain =
          switch (text.charAt(0)) {
            case '"' ->
                text.length() == 1
                    ? JUNK
                    : "\"" + "s".repeat(Math.min(text.length() - 2, 1)) + "\"";
            case '\'' -> text.length() == 1 ? JUNK : "'c'";
            case '\\' -> JUNK;
            default -> text.startsWith("..") || text.equals("\u2026") ? "..." : text;
          };
      tokens.add(new Token(plain, line, next.start() - lineStart));
    }
    return tokens;
  }

  static Token at(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
  }

  /** Tokens that the listing lacks, on the line of this one. Spaces part the texts. */
  List<Token> beside(String texts) {
    return Stream.of(texts.split(" "))
        .filter(each -> !each.isEmpty())
        .map(each -> new Token(each, line, -1))
        .toList();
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

  /** A name or a keyword. */
  public boolean isWord() {
    return !text.isEmpty() && Character.isJavaIdentifierStart(text.charAt(0));
  }

  boolean isName() {
    return isWord() && !SourceVersion.isKeyword(text);
  }

  public boolean isComment() {
    return text.startsWith("//") || text.startsWith("/*");
  }

  boolean endsValue() {
    return isName()
        || is(")", "]", "this", "class", "null", "true", "false")
        || text.matches("[\"'\\d].*");
  }

  boolean opens() {
    return is("(", "[", "{");
  }

  boolean closes() {
    return is(")", "]", "}");
  }

  /** Whether it stands right after another, as the two signs of {@code >>} do. */
  boolean touches(Token before) {
    return before.isWritten()
        && line == before.line
        && column == before.column + before.text.length();
  }
}
