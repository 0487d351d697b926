package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The safety net for listings: what looks like the start of one must have become a block, and gets
 * a warning if it has not.
 */
final class UnreadListings {
  /** A title, attributes and a delimiter may stand between a block's label and its first line. */
  private static final int MAX_HEAD = 6;

  private UnreadListings() {}

  static List<Problem> in(Reading reading, Syntaxes syntaxes) {
    BitSet read = new BitSet();
    read.or(reading.exempt());
    for (Block block : reading.blocks().toList()) {
      block.lines().forEach(line -> read.set(line.number()));
      openingOf(block, reading, syntaxes).ifPresent(read::set);
    }
    List<Problem> warnings = new ArrayList<>();
    for (Reading.Shown shown : reading.shown()) {
      for (Line line : shown.lines()) {
        if (!read.get(line.number()) && syntaxes.openedBy(line.text()).isPresent()) {
          warnings.add(
              Problem.warning(
                  line.number(),
                  "this listing is not read: it is no block of code in this format; write it as one, or name the file in 'excludes'"));
        }
      }
    }
    return warnings;
  }

  private static OptionalInt openingOf(Block block, Reading reading, Syntaxes syntaxes) {
    return IntStream.iterate(
            block.line(), line -> line > Math.max(0, block.line() - MAX_HEAD), line -> line - 1)
        .filter(
            line ->
                syntaxes
                    .openedBy(reading.textOf(line))
                    .filter(syntax -> syntax.claims(block.label()))
                    .isPresent())
        .findFirst();
  }
}
