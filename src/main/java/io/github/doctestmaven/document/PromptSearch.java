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
    "code-block",
    "__test__"
  };
  private static final String DECORATION = " \t\u00a0\ufeff\u200b>*+-#%/|:.)0123456789\"'";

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

  /**
   * Whether a reader would take this for a prompt with input, behind any bullets or quote marks.
   */
  static boolean resemblesPrompt(String raw) {
    String text = raw.replace("&gt;", ">");
    for (int at = 0; at < text.length(); at++) {
      int length = text.startsWith(">>>", at) ? 3 : text.startsWith("jshell>", at) ? 7 : 0;
      if (length > 0 && (at == 0 || text.charAt(at - 1) != '>')) {
        String rest = text.substring(at + length);
        return !rest.isBlank() && rest.charAt(0) != '>' && rest.charAt(0) != '=';
      }
      if (DECORATION.indexOf(text.charAt(at)) < 0) {
        return false;
      }
    }
    return false;
  }
}
