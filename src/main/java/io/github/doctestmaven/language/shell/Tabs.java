package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.MarkedBlock;
import io.github.doctestmaven.transcript.Session;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Readers run the commands of one tab, while the plugin runs those of all. */
final class Tabs {
  /** What opens one in MkDocs, Docusaurus, Hugo or Sphinx. */
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)\\s*+(?:=== \"|<TabItem\\b|\\{\\{[<%] tab |\\.\\. (?:\\w++-)?tab(?:-item)?::)");

  private static final int LINES_ABOVE = 4;

  private Tabs() {}

  static boolean hold(MarkedBlock marked) {
    int opening = marked.block().line();
    return IntStream.range(opening - LINES_ABOVE, opening)
        .mapToObj(marked.reading()::textOf)
        .anyMatch(text -> OPENING.matcher(text).lookingAt());
  }

  /** All commands from a tab on, if an earlier command may have set something up. */
  static IdentityHashMap<Example, String> doubts(Session session) {
    IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
    boolean hasState = false;
    Example alternative = null;
    for (Example example : session.examples()) {
      if (alternative == null && hasState && ((ShellSyntax) example.syntax()).isInTab()) {
        alternative = example;
      }
      if (alternative != null) {
        doubts.put(
            example,
            "readers may run line "
                + alternative.line()
                + " instead of an earlier command, and not after it; put a reset marker before its block, or edit the output by hand");
      }
      hasState |= example.runs() && UnrunCommands.maySetUp(example.typed(), Set.of());
    }
    return doubts;
  }
}
