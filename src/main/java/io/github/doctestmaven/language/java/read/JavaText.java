package io.github.doctestmaven.language.java.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Answers small questions about a text of Java. */
public final class JavaText {
  public static final String LANGUAGE = "Java";

  private static final Pattern BARE_RETURN = Pattern.compile("\\breturn\\s*+;");

  private JavaText() {}

  public static boolean hasBareReturn(String code) {
    return BARE_RETURN.matcher(blankOut(code)).find();
  }

  /** By convention, as Cart is, and neither cart nor CART. */
  public static boolean looksLikeType(String name) {
    return name.matches("[A-Z].*[a-z].*");
  }

  /** The names and keywords that follow no dot. */
  public static Set<String> unqualifiedNames(String source) {
    Set<String> names = new HashSet<>();
    boolean followsDot = false;
    for (Lexer lexer = new Lexer(source); lexer.next(); ) {
      if (lexer.kind() == Token.Kind.WORD && !followsDot) {
        names.add(lexer.text());
      }
      followsDot = lexer.kind() == Token.Kind.SIGN && source.charAt(lexer.start()) == '.';
    }
    return names;
  }

  public static boolean holdsAssert(String source) {
    return source.contains("assert") && unqualifiedNames(source).contains("assert");
  }

  /** Whether a name follows a type, a keyword such as {@code class}, or an import's package. */
  public static boolean declares(String source, String name) {
    String declaration =
        "(?:[\\w>\\]]\\s++|import [\\w. ]+\\.)" + Pattern.quote(name) + "\\b|import .*\\*";
    return Pattern.compile(declaration).matcher(flatten(blankOut(source))).find();
  }

  /** The same lines, with comments as spaces and literals as quotes. */
  public static String blankOut(String source) {
    char[] code = source.toCharArray();
    for (Lexer lexer = new Lexer(source); lexer.next(); ) {
      boolean isComment = lexer.kind() == Token.Kind.COMMENT;
      if (isComment
          || lexer.kind() == Token.Kind.LITERAL
          || lexer.kind() == Token.Kind.OPEN_LITERAL) {
        for (int at = lexer.start(); at < lexer.end(); at++) {
          if (code[at] != '\n') {
            code[at] = isComment ? ' ' : '"';
          }
        }
      }
    }
    return new String(code);
  }

  /** The same length, with all that is inside brackets as spaces. */
  public static String flatten(String code) {
    StringBuilder flat = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      depth -= ")]}".indexOf(c) >= 0 ? 1 : 0;
      flat.append(depth > 0 ? ' ' : c);
      depth += "([{".indexOf(c) >= 0 ? 1 : 0;
    }
    return flat.toString();
  }

  /** The names that are called as methods with no dot before them, or declared as such. */
  public static Set<String> calledNames(List<Token> code) {
    Set<String> names = new TreeSet<>();
    for (int at = 0; at < code.size(); at++) {
      Token token = code.get(at);
      if (Token.at(code, at + 1).is("(")
          && token.isName()
          && Character.isLowerCase(token.text().charAt(0))
          && !Token.at(code, at - 1).is(".", "::")) {
        names.add(token.text());
      }
    }
    return names;
  }
}
