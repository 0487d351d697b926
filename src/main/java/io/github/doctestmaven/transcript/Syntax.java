package io.github.doctestmaven.transcript;

/** The ways to write an example. */
public enum Syntax {
  PYTHON_CONSOLE(Language.PYTHON, ">>>", "..."),
  /** Statements without prompts, run as a module is. */
  PYTHON_SCRIPT(Language.PYTHON, "", ""),
  JSHELL(Language.JAVA, "jshell>", "...>"),
  JAVA_CONSOLE(Language.JAVA, ">>>", "...");

  private final Language language;
  private final String prompt;
  private final String continuation;

  Syntax(Language language, String prompt, String continuation) {
    this.language = language;
    this.prompt = prompt;
    this.continuation = continuation;
  }

  public Language language() {
    return language;
  }

  public String prompt() {
    return prompt;
  }

  /** A line of input as the console shows it. */
  public String show(String line, boolean first) {
    String sign =
        first ? prompt : " ".repeat(prompt.length() - continuation.length()) + continuation;
    return sign.isEmpty() || line.isEmpty() ? sign + line : sign + " " + line;
  }

  public String continuation() {
    return continuation;
  }
}
