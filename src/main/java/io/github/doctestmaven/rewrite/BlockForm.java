package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.document.Format;
import io.github.doctestmaven.document.Line;
import io.github.doctestmaven.document.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Language;
import io.github.doctestmaven.transcript.Recorded;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a transcript stands alone in a file of each format. */
public final class BlockForm {
  private static final Pattern FRAME =
      Pattern.compile(
          "(?:`{3,}+|~{3,}+)[\\w-]*+|-{4,}+|\\[source(?:,[\\w-]++)?\\]|\\.\\. code-block:: [\\w-]++|");

  private BlockForm() {}

  public static boolean holdsBlankLines(Format format) {
    return format == Format.MARKDOWN || format == Format.ASCIIDOC;
  }

  public static String wrap(List<String> lines, Format format, Language language) {
    String label = language == Language.JAVA ? "java" : "pycon";
    String body = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    return switch (format) {
      case MARKDOWN -> {
        String fence = longerThanAnyIn(lines, '`', 3);
        yield fence + label + "\n" + body + fence + "\n";
      }
      case ASCIIDOC -> {
        String delimiter = longerThanAnyIn(lines, '-', 4);
        yield "[source," + label + "]\n" + delimiter + "\n" + body + delimiter + "\n";
      }
      case RST ->
          ".. code-block:: "
              + label
              + "\n\n"
              + lines.stream()
                  .map(line -> line.isEmpty() ? "\n" : "   " + line + "\n")
                  .collect(Collectors.joining());
      default -> body;
    };
  }

  private static String longerThanAnyIn(List<String> lines, char sign, int least) {
    int length = least;
    for (String line : lines) {
      length =
          Math.max(length, 1 + (int) line.stripLeading().chars().takeWhile(c -> c == sign).count());
    }
    return String.valueOf(sign).repeat(length);
  }

  /**
   * The first line of a file that is no part of a transcript, given the examples found in it.
   * Recording over such a line would lose someone's writing.
   *
   * @param printsParagraphs whether text after a blank line is an example's output, not a remark
   */
  public static Optional<Line> firstForeignLine(
      String text, List<Example> examples, Predicate<Example> printsParagraphs) {
    BitSet own = new BitSet();
    for (Example example : examples) {
      Recorded recorded = example.recorded();
      own.set(example.line(), recorded.after().map(Line::number).orElse(example.line()) + 1);
      for (int i = 0; i < recorded.lines().size(); i++) {
        Line line = recorded.lines().get(i);
        own.set(
            line.number(),
            i < recorded.certain()
                || (printsParagraphs.test(example) && !isComment(line, example)));
      }
    }
    return Lines.of(text).stream()
        .filter(line -> !own.get(line.number()))
        .filter(
            line ->
                !FRAME.matcher(line.text().strip()).matches() && !isIdlePrompt(line.text().strip()))
        .findFirst();
  }

  private static boolean isComment(Line line, Example example) {
    return line.text().stripLeading().startsWith(example.syntax().language().comment());
  }

  private static boolean isIdlePrompt(String text) {
    return text.equals(">>>")
        || text.startsWith(">>> #")
        || text.equals("jshell>")
        || text.startsWith("jshell> /");
  }
}
