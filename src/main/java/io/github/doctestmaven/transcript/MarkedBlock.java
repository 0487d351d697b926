package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import java.util.List;
import java.util.Optional;

/**
 * A block with what its markers say, for a syntax that has a grammar of its own.
 *
 * @param isMarkedRun whether it has the marker {@code run}, which no parameter stands in for
 * @param outputOf the command of its marker {@code output-of}, on the marker's line
 * @param found the examples that other syntaxes have found in it
 */
public record MarkedBlock(
    Block block,
    RunOptions runOptions,
    boolean isMarkedRun,
    Optional<Line> outputOf,
    List<Example> found,
    Reading reading,
    List<Problem> problems) {
  /** One of its examples, with the flags that its own comment sets. */
  public Example example(Line first, Syntax syntax, String typed, Recorded recorded) {
    Example example =
        InlineFlags.apply(
            new Example(first, syntax, Example.Purpose.TEST, typed, recorded, runOptions, ""));
    return example.with(example.runOptions().skippedByGuards());
  }
}
