package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A block with what its markers say, for a syntax that has a grammar of its own.
 *
 * @param runMarker the line of its marker {@code run}, which no parameter stands in for
 * @param outputOf the command of its marker {@code output-of}, on the marker's line
 * @param found the examples that other syntaxes have found in it
 * @param next the block below it
 */
public record MarkedBlock(
    Block block,
    RunOptions runOptions,
    Optional<Integer> runMarker,
    Optional<Line> outputOf,
    List<Example> found,
    Optional<Block> next,
    Reading reading,
    List<Problem> problems) {
  /**
   * What may stand between a marker and its block: comments, tags, and the lines that open or
   * caption a block.
   */
  private static final Pattern FRAME =
      Pattern.compile(
          "[\\s>*]*+(?:<.*|\\{[/@].*|//.*|% .*|\\[.*\\]|\\.\\S.*|:[\\w-]++:.*|.*::|(?:!!!|\\?\\?\\?|:::).*|=== \".*|[^\\p{L}]*+)\\s*+");

  public boolean isMarkedRun() {
    return runMarker.isPresent();
  }

  /**
   * The line of its marker {@code run} or {@code output-of}, if prose or a heading stands between
   * that and the block.
   */
  public Optional<Integer> markerOutOfPlace() {
    return Stream.concat(runMarker.stream(), outputOf.map(Line::number).stream())
        .filter(this::hasProseAfter)
        .min(Comparator.naturalOrder());
  }

  private boolean hasProseAfter(int marker) {
    boolean isInComment = false;
    for (int line = marker; line < block.line(); line++) {
      String text = reading.textOf(line);
      if (line > marker
          && !isInComment
          && (!FRAME.matcher(text).matches()
              || text.matches("(?i)\\s*+<(?:h\\d|p)\\b[^<>]*+>\\s*+\\S.*"))) {
        return true;
      }
      isInComment = (isInComment || text.contains("<!--")) && !text.contains("-->");
    }
    return false;
  }

  /** One of its examples, with the flags that its own comment sets. */
  public Example example(Line first, Syntax syntax, String typed, Recorded recorded) {
    Example example =
        InlineFlags.apply(
            new Example(first, syntax, Example.Purpose.TEST, typed, recorded, runOptions, ""));
    return example.with(example.runOptions().skippedByGuards());
  }
}
