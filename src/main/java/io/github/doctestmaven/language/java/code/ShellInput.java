package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Prepares the input of a transcript for jshell, which runs each line as soon as it is complete.
 */
public final class ShellInput {
  private static final Pattern GOES_ON =
      Pattern.compile(
          "\\s*+(?:(?:else|catch|finally)\\b|[.?:*%&|^<>=,]|/(?![/*a-z])|[+-](?![+-])|!=)");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("[\\w$.()\\[\\]\\s]++(?:[-+*/%&|^]|<<|>>>?)?=(?!=)");

  private ShellInput() {}

  /** Whether a line goes on with the one before, although jshell would have run that already. */
  public static boolean goesOn(String line) {
    return GOES_ON.matcher(line).lookingAt();
  }

  /** jshell takes a marker annotation on a line of its own for a whole snippet. */
  public static boolean isAnnotation(String line) {
    return line.strip().matches("@[\\w.]++");
  }

  /** Joins each line that {@link #goesOn}, or follows an annotation, to the line before it. */
  public static String joinContinued(String source) {
    return join(source, JavaText.blankOut(source));
  }

  /** Joins only outside brackets, so that jshell quotes other input as it was typed. */
  public static String joinPasted(String source) {
    String code = JavaText.blankOut(source);
    String flat = JavaText.flatten(code);
    StringBuilder outerBreaks = new StringBuilder(code);
    for (int i = code.indexOf('\n'); i >= 0; i = code.indexOf('\n', i + 1)) {
      String before = code.substring(code.lastIndexOf('\n', i - 1) + 1, i).strip();
      if (flat.charAt(i) != '\n' || before.matches(".*(?:[.?:*/%&|^=,]|->)")) {
        outerBreaks.setCharAt(i, '\r');
      }
    }
    return join(source, outerBreaks.toString());
  }

  private static String join(String source, String code) {
    StringBuilder joined = new StringBuilder();
    int start = 0;
    for (int end = code.indexOf('\n'); end >= 0; end = code.indexOf('\n', end + 1)) {
      if (GOES_ON.matcher(code).region(end + 1, code.length()).lookingAt()
          || isAnnotation(code.substring(code.lastIndexOf('\n', end - 1) + 1, end))) {
        int length = code.substring(start, end).stripTrailing().length();
        joined.append(source, start, start + length).append(' ');
        start = end + 1;
      }
    }
    return joined.append(source, start, source.length()).toString();
  }

  /** Splits only at semicolons, since jshell itself says where other input is complete. */
  public static List<String> statements(String source) {
    List<Statement> all = Statements.of(source);
    List<String> statements = new ArrayList<>();
    int start = 0;
    for (Statement each : all.subList(0, Math.max(0, all.size() - 1))) {
      if (each.last().is(";") && each.unclosed().isEmpty() && each.rowSign().isEmpty()) {
        statements.add(source.substring(start, each.last().end()));
        start = each.last().end();
      } else if (!each.unclosed().isEmpty()) {
        break;
      }
    }
    statements.add(source.substring(start));
    return statements;
  }

  /** jshell shows a value for {@code x += 1} and {@code a[0] = 1} as it does for expressions. */
  public static boolean isAssignment(String statement) {
    return ASSIGNMENT.matcher(JavaText.flatten(JavaText.blankOut(statement))).lookingAt();
  }

  /** Renames variables such as {@code $2}. */
  public static String rename(String source, Map<String, String> names) {
    StringBuilder renamed = new StringBuilder();
    int start = 0;
    Token before = Token.NONE;
    for (Token token : Lexer.codeOf(source)) {
      if (names.containsKey(token.text()) && !before.is(".")) {
        renamed.append(source, start, token.offset()).append(names.get(token.text()));
        start = token.end();
      }
      before = token;
    }
    return renamed.append(source, start, source.length()).toString();
  }
}
