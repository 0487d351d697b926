package io.github.doctestmaven.transcript;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flags that an example sets for itself, in a comment such as {@code # doctest: +SKIP}. */
public final class Directives {
  private static final Pattern PYTHON = Pattern.compile("(?m)#\\s*+doctest:\\s*+([^\n'\"]*+)$");
  private static final Pattern JAVA = Pattern.compile("(?m)//\\s*+doctest:\\s*+([^\n'\"]*+)$");

  private Directives() {}

  /** Java input without its directives, which a jshell command would take for arguments. */
  public static String removedFromJava(String typed) {
    return JAVA.matcher(typed).replaceAll("");
  }

  static Example apply(Example example) {
    Terms terms = example.terms();
    if (example.typed().contains("doctest:")) {
      Matcher directive =
          (example.syntax().language() == Language.JAVA ? JAVA : PYTHON).matcher(example.typed());
      try {
        while (directive.find()) {
          for (String word : Markers.words(directive.group(1))) {
            terms = terms.withFlag(word);
          }
        }
      } catch (IllegalArgumentException e) {
        return example.malformed(e.getMessage());
      }
    }
    if (terms.flags().contains(Flag.SKIP)) {
      terms = terms.skipped("+SKIP");
    } else if (terms.flags().contains(Flag.REMOTE_DATA)) {
      terms = terms.skipped("+REMOTE_DATA");
    }
    return example.with(terms);
  }
}
