package io.github.doctestmaven.report;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Spells out the characters that a reader could not see, or that a terminal or CI would obey. */
public final class Visible {
  private static final Pattern WORKFLOW_COMMAND = Pattern.compile("(?m)^(\\h*+)::");

  private Visible() {}

  /**
   * One line, safe to print.
   *
   * <pre>{@code
   * >>> System.out.println(Visible.line("\033[31mred"))
   * \x1b[31mred
   * }</pre>
   */
  public static String line(String text) {
    return spell(text, false);
  }

  /**
   * Whole lines of a log. GitHub Actions obeys one that starts with two colons, even after white
   * space.
   */
  public static String inLog(String lines) {
    return lines.contains("::") ? WORKFLOW_COMMAND.matcher(lines).replaceAll("$1\\\\x3a:") : lines;
  }

  /** A line of a diff, where a tab or an unusual space may be all that differs. */
  static String exactly(String text) {
    return spell(text, true);
  }

  /** Several lines; their breaks stay. */
  static String text(String text) {
    if (text.indexOf('\n') < 0) {
      return line(text);
    }
    return String.join("\n", Arrays.stream(text.split("\n", -1)).map(Visible::line).toList());
  }

  private static String spell(String text, boolean exactly) {
    StringBuilder visible = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (!isHidden(c, exactly)) {
        visible.appendCodePoint(c);
      } else if (c == '\t' || c == '\r' || c == '\n') {
        visible.append(c == '\t' ? "\\t" : c == '\r' ? "\\r" : "\\n");
      } else {
        visible.append(
            String.format(c < 0x100 ? "\\x%02x" : c < 0x10000 ? "\\u%04x" : "\\U%08x", c));
      }
    }
    // GitHub Actions and Azure Pipelines obey these anywhere in a line of the log.
    return visible.toString().replace("##[", "#\\x23[").replace("##vso[", "#\\x23vso[");
  }

  private static boolean isHidden(int c, boolean exactly) {
    if (c >= ' ' && c < 0x7f) {
      return false;
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c != '\t' || exactly;
      case Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR, Character.NON_SPACING_MARK -> exactly;
      default -> c == 0xfffe || c == 0xffff;
    };
  }

  /** For XML and HTML, in content and in quoted attributes. */
  static String markup(String text) {
    return text(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
