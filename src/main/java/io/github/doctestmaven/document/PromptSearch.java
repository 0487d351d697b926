package io.github.doctestmaven.document;

import java.util.List;

/** Cheap, generous tests for prompts. The exact grammar is in the {@code transcript} package. */
final class PromptSearch {
  private static final String[] SIGNS = {
    ">>>",
    "jshell>",
    "&gt;&gt;",
    "jshell&",
    "&#62;",
    "&#x3e;",
    "&#x3E;",
    "\\u003",
    "doctest",
    "testcode",
    "testsetup",
    "testoutput",
    "testcleanup",
    "invisible-code-block",
    "__test__"
  };
  private static final String DECORATION = " \t\u00a0\ufeff\u200b>*+-#%/|:.)0123456789\"'";

  /** The end of a label, of a table's cell, or of a line inside a string literal. */
  private static final List<String> SETS_OFF = List.of(": ", "] ", "|", "| ", "  ", "\t", "\\n");

  private PromptSearch() {}

  /** False only for a text that holds no example, marker or test directive. */
  static boolean mayHoldExamples(String text) {
    for (String sign : SIGNS) {
      if (text.contains(sign)) {
        return true;
      }
    }
    return false;
  }

  static boolean startsWithPrompt(Line line) {
    String text = line.text();
    int at = line.indentation().length();
    return (text.startsWith(">>>", at) && !text.startsWith(">>>>", at))
        || text.startsWith("jshell>", at);
  }

  /** The index of the first line that starts with a prompt, or -1. */
  static int firstPrompt(List<Line> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (startsWithPrompt(lines.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Whether a reader would take this for a prompt with input: not a mention in a sentence. */
  static boolean resemblesPrompt(String raw) {
    String text = raw.replace("&gt;", ">");
    int at = text.contains(">>>") ? text.indexOf(">>>") : text.indexOf("jshell>");
    if (at < 0) {
      return false;
    }
    String rest = text.substring(at + (text.charAt(at) == '>' ? 3 : 7));
    if (rest.isBlank() || rest.charAt(0) == '>' || rest.charAt(0) == '=') {
      return false;
    }
    String before = text.substring(0, at);
    boolean behindBullets = before.chars().allMatch(c -> DECORATION.indexOf(c) >= 0);
    boolean behindLabel = rest.charAt(0) == ' ' && SETS_OFF.stream().anyMatch(before::endsWith);
    return behindBullets || (behindLabel && before.chars().filter(c -> c == '`').count() % 2 == 0);
  }
}
