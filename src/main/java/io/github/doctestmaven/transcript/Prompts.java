package io.github.doctestmaven.transcript;

import io.github.doctestmaven.document.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells prompts from the lines that only resemble them. */
final class Prompts {
  private static final Pattern CODE_LINE_END = Pattern.compile("[\\w)\\]]$");

  private static final Pattern OPERAND = Pattern.compile(">>>\\s*+[\\w.]++[\\s)]*+;?");
  private static final Pattern OPERATOR = Pattern.compile("[&^*+?)]\\s|\\| \\S|<<|\\);|>>> \\w++;");

  private Prompts() {}

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\u00a0';
  }

  /** Whether a prompt starts the line, even one that lacks its space. */
  static boolean starts(Line line, Syntax syntax) {
    String text = line.text();
    int at = line.indentation().length();
    int end = at + syntax.prompt().length();
    return text.startsWith(syntax.prompt(), at)
        && !text.startsWith(">", end)
        && !text.startsWith("=", end);
  }

  /** What is typed after a sign that starts the line, if a space or nothing follows the sign. */
  static Optional<String> after(Line line, String sign) {
    String text = line.text();
    int end = line.indentation().length() + sign.length();
    if (!text.startsWith(sign, end - sign.length())
        || (end < text.length() && !isSpace(text.charAt(end)))) {
      return Optional.empty();
    }
    String typed = text.substring(Math.min(text.length(), end + 1));
    // Text pasted from a web page has no-break spaces for its indentation.
    int indentation = 0;
    while (indentation < typed.length() && isSpace(typed.charAt(indentation))) {
      indentation++;
    }
    return Optional.of(
        typed.substring(0, indentation).replace('\u00a0', ' ') + typed.substring(indentation));
  }

  /** Whether, in a listing of Java that has shown no prompt yet, the line goes on with a shift. */
  static boolean isShiftOperator(List<Line> lines, int index) {
    int before = index - 1;
    while (before >= 0 && (lines.get(before).isBlank() || isComment(lines.get(before)))) {
      before--;
    }
    if (before < 0) {
      return false;
    }
    String previous = withoutComment(lines.get(before));
    if (previous.startsWith(">>") || previous.startsWith("<<")) {
      return true; // A table of operators, or a chain of shifts.
    }
    String tail = previous.substring(Math.max(0, previous.length() - 1));
    if (previous.startsWith("$ ") || !CODE_LINE_END.matcher(tail).find()) {
      return false;
    }
    // It must also read as the rest of an expression, which an input with its output does not.
    String text = withoutComment(lines.get(index));
    String next = index + 1 < lines.size() ? withoutComment(lines.get(index + 1)) : "";
    boolean indented = lines.get(index).indent() > lines.get(before).indent();
    boolean goesOn =
        text.endsWith(",")
            || count(text, ')') > count(text, '(')
            || OPERATOR.matcher(next).lookingAt();
    if (text.endsWith(";")) {
      return indented
          || previous.contains("=")
          || previous.startsWith("return ")
          || OPERAND.matcher(text).matches();
    }
    return goesOn || (indented && next.isEmpty() && OPERAND.matcher(text).matches());
  }

  private static long count(String text, char sign) {
    return text.chars().filter(c -> c == sign).count();
  }

  private static boolean isComment(Line line) {
    return line.text().stripLeading().startsWith("//");
  }

  private static String withoutComment(Line line) {
    int comment = line.text().indexOf("//");
    return (comment < 0 ? line.text() : line.text().substring(0, comment)).strip();
  }
}
