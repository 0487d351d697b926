package io.github.doctestmaven.language.java.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Just enough of Java's lexical grammar to prepare input for jshell. */
public final class JavaText {
  public static final String LANGUAGE = "Java";

  private static final Pattern GOES_ON =
      Pattern.compile(
          "\\s*+(?:(?:else|catch|finally)\\b|[.?:*%&|^<>=,]|/(?![/*a-z])|[+-](?![+-])|!=)");
  private static final Pattern ASSERT = Pattern.compile("(?<![\\w$])assert(?![\\w$])");
  private static final Pattern CLAUSE = Pattern.compile("\\s*+(?:else|while)\\b");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("[\\w$.()\\[\\]\\s]++(?:[-+*/%&|^]|<<|>>>?)?=(?!=)");
  private static final Pattern SCRATCH_VARIABLE = Pattern.compile("(?<![\\w$.])\\$\\d++(?![\\w$])");

  private static final Pattern BARE_RETURN = Pattern.compile("\\breturn\\s*+;");

  private JavaText() {}

  public static boolean hasBareReturn(String code) {
    return BARE_RETURN.matcher(code).find();
  }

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
    return join(source, blankOut(source));
  }

  /** Joins only outside brackets, so that jshell quotes other input as it was typed. */
  public static String joinPasted(String source) {
    String code = blankOut(source);
    String flat = flatten(code);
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

  /** Splits at the semicolons that end top-level statements. */
  public static List<String> statements(String source) {
    String flat = flatten(blankOut(source));
    List<String> statements = new ArrayList<>();
    int start = 0;
    for (int end = flat.indexOf(';'); end >= 0; end = flat.indexOf(';', end + 1)) {
      Matcher clause = CLAUSE.matcher(flat).region(end + 1, flat.length());
      boolean goesOn =
          clause.lookingAt()
              && (clause.group().endsWith("else")
                  || flat.substring(start).stripLeading().startsWith("do"));
      if (!goesOn && !flat.substring(end + 1).isBlank()) {
        statements.add(source.substring(start, end + 1));
        start = end + 1;
      }
    }
    statements.add(source.substring(start));
    return statements;
  }

  /** jshell shows a value for {@code x += 1} and {@code a[0] = 1} as it does for expressions. */
  public static boolean isAssignment(String statement) {
    return ASSIGNMENT.matcher(flatten(blankOut(statement))).lookingAt();
  }

  /** The words of a text that follow no dot. */
  public static Set<String> unqualifiedNames(String text) {
    Set<String> names = new HashSet<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = start + 1;
      if (Character.isJavaIdentifierPart(text.charAt(start))) {
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
          end++;
        }
        if (Character.isJavaIdentifierStart(text.charAt(start))
            && !text.startsWith(".", start - 1)) {
          names.add(text.substring(start, end));
        }
      }
    }
    return names;
  }

  public static boolean holdsAssert(String source) {
    return source.contains("assert") && ASSERT.matcher(blankOut(source)).find();
  }

  /** Whether a name follows a type, a keyword such as {@code class}, or an import's package. */
  public static boolean declares(String source, String name) {
    String declaration =
        "(?:[\\w>\\]]\\s++|import [\\w. ]+\\.)" + Pattern.quote(name) + "\\b|import .*\\*";
    return Pattern.compile(declaration).matcher(flatten(blankOut(source))).find();
  }

  /** Renames variables such as {@code $2}, outside literals and comments. */
  public static String rename(String source, Map<String, String> names) {
    StringBuilder renamed = new StringBuilder();
    Matcher variable = SCRATCH_VARIABLE.matcher(blankOut(source));
    int start = 0;
    while (variable.find()) {
      renamed
          .append(source, start, variable.start())
          .append(names.getOrDefault(variable.group(), variable.group()));
      start = variable.end();
    }
    return renamed.append(source, start, source.length()).toString();
  }

  /** The same lines, with comments as spaces and literals as quotes. */
  public static String blankOut(String source) {
    StringBuilder code = new StringBuilder();
    while (code.length() < source.length()) {
      int at = code.length();
      char c = source.charAt(at);
      if (source.startsWith("//", at)) {
        code.append(" ".repeat(endOf(source, "\n", at) - at));
      } else if (source.startsWith("/*", at)) {
        mask(source, Math.min(source.length(), endOf(source, "*/", at + 2) + 2), ' ', code);
      } else if (c == '"' || c == '\'') {
        String quote = source.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c);
        int end = at + quote.length();
        // An apostrophe in prose must not hide the lines after it.
        int limit = quote.length() > 1 ? source.length() : endOf(source, "\n", at);
        while (end < limit && !source.startsWith(quote, end)) {
          end += source.charAt(end) == '\\' ? 2 : 1;
        }
        mask(source, Math.min(limit, end + quote.length()), '"', code);
      } else {
        code.append(c);
      }
    }
    return code.toString();
  }

  private static void mask(String source, int end, char sign, StringBuilder code) {
    while (code.length() < end) {
      code.append(source.charAt(code.length()) == '\n' ? '\n' : sign);
    }
  }

  public static boolean isInTextBlock(String source) {
    return source.contains("\"\"\"") && blankOut(source + " ").endsWith("\"");
  }

  private static int endOf(String source, String sign, int from) {
    int end = source.indexOf(sign, from);
    return end < 0 ? source.length() : end;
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
}
