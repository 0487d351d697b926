package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells Java's {@code >>>} at the start of a line, which goes on with an expression, from a prompt.
 */
public final class ShiftOperator {
  private static final Pattern CODE_LINE_END = Pattern.compile("[\\w)\\]]$");
  private static final Pattern OPERAND = Pattern.compile(">>>\\s*+[\\w.]++[\\s)]*+[;,]?");
  private static final Pattern OPERATOR = Pattern.compile("[&^*+?)]\\s|\\| \\S|<<|\\);|>>> \\w++;");
  private static final Pattern CODE = Pattern.compile("[=(\\[&^]|^return\\b");
  private static final int MAX_GAP = 20;

  private ShiftOperator() {}

  /** Whether the line reads more like the rest of an expression than like an input. */
  public static boolean isLikely(List<Line> lines, int index) {
    int before = previous(lines, index);
    String text = code(lines, index);
    String next = code(lines, index + 1);
    if (before < 0 || !text.startsWith(">>>") || next.startsWith("...")) {
      return false;
    }
    String previous = code(lines, before);
    if (previous.startsWith(">>") || previous.startsWith("<<")) {
      return true; // A table of operators, or a chain of shifts.
    }
    String tail = previous.substring(Math.max(0, previous.length() - 1));
    if (previous.startsWith("$ ") || !CODE_LINE_END.matcher(tail).find()) {
      return false;
    }
    boolean indented = lines.get(index).indent() > lines.get(before).indent();
    if (text.endsWith(";")) {
      return indented
          || previous.contains("=")
          || previous.startsWith("return ")
          || OPERAND.matcher(text).matches();
    }
    return text.endsWith(",")
        || closesMore(text)
        || OPERATOR.matcher(next).lookingAt()
        || (indented && next.isEmpty() && OPERAND.matcher(text).matches());
  }

  /** Whether no one would take it for an input: it is no statement, or code goes before it. */
  static boolean isCertain(List<Line> lines, int index) {
    int before = previous(lines, index);
    if (before < 0) {
      return false;
    }
    String previous = code(lines, before);
    String text = code(lines, index);
    if (previous.startsWith("<<") || (previous.startsWith(">>") && !previous.startsWith(">>>"))) {
      return text.startsWith(">>>");
    }
    if (!isLikely(lines, index)) {
      return false;
    }
    String next = code(lines, index + 1);
    boolean inCode = CODE.matcher(previous).find() && !previous.startsWith(">>>");
    boolean noOutput =
        next.isEmpty() || OPERATOR.matcher(next).lookingAt() || next.matches("[}<].*|.*[;{}]");
    boolean indented = lines.get(index).indent() > lines.get(before).indent();
    return closesMore(text)
        || (noOutput && OPERAND.matcher(text).matches() && (inCode || text.endsWith(";")))
        || (noOutput && inCode && indented);
  }

  private static boolean closesMore(String text) {
    return Brackets.depthAfter(
            Lexer.codeOf(text).stream().filter(token -> token.is("(", ")")).toList())
        < 0;
  }

  private static int previous(List<Line> lines, int index) {
    for (int before = index - 1; before >= Math.max(0, index - MAX_GAP); before--) {
      if (!code(lines, before).isEmpty()) {
        return before;
      }
    }
    return -1;
  }

  private static String code(List<Line> lines, int index) {
    String text =
        index < lines.size()
            ? lines.get(index).text().replace("&gt;", ">").replace("&lt;", "<")
            : "";
    return JavaText.blankOut(text).strip();
  }
}
