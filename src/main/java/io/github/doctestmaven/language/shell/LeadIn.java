package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.check.History;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.WrongOnPurpose;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.MarkedBlock;
import io.github.doctestmaven.transcript.Session;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the words above a block say of when readers run its commands. */
enum LeadIn {
  PLAIN,
  /**
   * Its output is that of a case which the page describes, such as an old version or a server that
   * is down.
   */
  CONDITION,
  /** Readers run either this block or an earlier one, while the plugin runs both. */
  ALTERNATIVE;

  private static final Pattern OF_CONDITION =
      Pattern.compile(
          "(?i)\\W*+(?:(?:if|when|unless)\\b(?! you (?:want|wish|would|need|like|prefer|run|type))|(?:before|until|prior to) (?:version )?v?\\d|previously\\b|version \\d"
              + "|(?:after|once)\\b(?!.*\\b(?:install|buil[dt]))|(?:on|with) an? |.*\\b(?:will|may|might) (?:differ|vary)\\b)");

  /** A word, the name of a system, or the mark of a tab in MkDocs, Docusaurus, Hugo or Sphinx. */
  private static final Pattern OF_ALTERNATIVE =
      Pattern.compile(
          "(?i)\\W*+(?:or(?!,? (?:as|in) )|alternatively|equivalently)\\b|\\W*+(?:(?:on|for) )?(?:linux|macos|os x|windows|unix)\\W*+$"
              + "|\\s*+(?:=== \"|<TabItem\\b|\\{\\{[<%] tab |\\.\\. (?:\\w++-)?tab(?:-item)?::)");

  /** Tabs and headings may stand a little further up than a sentence. */
  private static final int LINES_ABOVE = 4;

  static LeadIn of(MarkedBlock marked) {
    int opening = marked.block().line();
    Stream<String> above =
        IntStream.range(opening - LINES_ABOVE, opening).mapToObj(marked.reading()::textOf);
    Stream<String> comments =
        marked.block().lines().stream()
            .map(Line::text)
            .filter(text -> text.stripLeading().startsWith("# "));
    if (Stream.concat(above, comments).anyMatch(text -> OF_ALTERNATIVE.matcher(text).lookingAt())) {
      return ALTERNATIVE;
    }
    boolean isOfThePast =
        WrongOnPurpose.isLabel(marked.leadIn())
            || History.isInSection(marked.reading().headings(), opening);
    return isOfThePast || OF_CONDITION.matcher(marked.leadIn()).lookingAt() ? CONDITION : PLAIN;
  }

  static IdentityHashMap<Example, String> doubts(Session session) {
    IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
    boolean hasState = false;
    Example alternative = null;
    for (Example example : session.examples()) {
      LeadIn leadIn = ((ShellSyntax) example.syntax()).leadIn();
      if (alternative == null && leadIn == ALTERNATIVE && hasState) {
        alternative = example;
      }
      if (alternative != null) {
        doubts.put(
            example,
            "readers may run line "
                + alternative.line()
                + " instead of an earlier command, and not after it; put a reset marker before its block, or edit the output by hand");
      } else if (leadIn == CONDITION) {
        doubts.put(
            example,
            "the text above its block names a condition or another version, which may not hold here; edit the output by hand");
      }
      hasState |= example.runs() && UnrunCommands.maySetUp(example.typed(), Set.of());
    }
    return doubts;
  }
}
