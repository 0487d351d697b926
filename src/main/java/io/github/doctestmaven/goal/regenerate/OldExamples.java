package io.github.doctestmaven.goal.regenerate;

import io.github.doctestmaven.check.History;
import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.LabelledCode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Knows the examples of one document that its author shows as old: those in history, and those
 * under a label.
 */
final class OldExamples {
  private final Reading reading;
  private final IntPredicate isHistory;
  private final NavigableMap<Integer, Block> blocks = new TreeMap<>();

  OldExamples(String name, Reading reading, History history) {
    this.reading = reading;
    this.isHistory = history.linesOf(name, reading);
    reading.blocks().forEach(block -> blocks.put(block.line(), block));
  }

  /** With the way out. */
  Optional<String> whyToKeep(Example example) {
    if (isHistory.test(example.line())) {
      return Optional.of(
          "it stands in history, which speaks of other versions; put a skip marker before its block, or edit it by hand");
    }
    return labelOf(example.line())
        .map(
            label ->
                "it stands under the label '"
                    + label
                    + "'; put a skip marker before its block, or edit it by hand");
  }

  private Optional<String> labelOf(int line) {
    Map.Entry<Integer, Block> around = blocks.floorEntry(line);
    if (around == null) {
      return Optional.empty();
    }
    List<Line> lines = around.getValue().lines();
    Line wanted = new Line(line, "", "", Line.UNMAPPED);
    return new LabelledCode(around.getValue(), reading)
        .labelOf(Collections.binarySearch(lines, wanted, Comparator.comparingInt(Line::number)));
  }
}
