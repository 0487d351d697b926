package io.github.doctestmaven.compare;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Alignment;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * What to record for an example whose output is stale.
 *
 * @param extent how many of its recorded lines this replaces
 * @param lines the new lines; those that still match are as they were written
 * @param added those of them that are new
 */
public record Correction(Example example, int extent, List<String> lines, List<String> added) {

  static Correction of(Example example, Outcome outcome, Rules rules) {
    int extent = Extent.stale(example, outcome, rules);
    List<String> recorded = OutputLines.lines(example.recorded().text(extent));
    Set<Flag> flags = example.runOptions().flags();
    List<String> plain = spelled(rules.transcribe(example, outcome, recorded), example, recorded);
    List<String> merged = merged(recorded, plain, flags, rules);
    if (example.recorded().spelling().has(Spelling.Trait.SPHINX)
        && !example.recorded().spelling().holdsBlankLines()) {
      merged.replaceAll(line -> line.isBlank() ? OutputLines.BLANK_LINE : line);
    }
    List<String> lines = rules.accepts(OutputLines.join(merged), outcome, flags) ? merged : plain;
    Set<String> old = new HashSet<>(recorded);
    return new Correction(
        example, extent, lines, lines.stream().filter(line -> !old.contains(line)).toList());
  }

  /** A blank line is itself where the block can hold one and does not already use the marker. */
  private static List<String> spelled(List<String> lines, Example example, List<String> recorded) {
    boolean literal =
        example.has(Flag.DONT_ACCEPT_BLANKLINE)
            || (example.recorded().spelling().holdsBlankLines()
                && !recorded.contains(OutputLines.BLANK_LINE));
    return spelled(lines, literal);
  }

  /** Blank lines at either end would be taken for spacing, so they always get the marker. */
  static List<String> spelled(List<String> lines, boolean holdsBlankLines) {
    List<String> spelled = new ArrayList<>(lines.size());
    int last = lines.size() - OutputLines.trailingBlanks(lines);
    for (String line : lines) {
      boolean interior = holdsBlankLines && !spelled.isEmpty() && spelled.size() < last;
      spelled.add(line.isBlank() && !interior ? OutputLines.BLANK_LINE : line.stripTrailing());
    }
    return spelled;
  }

  private static List<String> merged(
      List<String> recorded, List<String> actual, Set<Flag> flags, Rules rules) {
    Predicate<String> isGap =
        line -> flags.contains(Flag.ELLIPSIS) && line.strip().equals(Wildcards.SIGN);
    // Alignment compares many pairs, so only a flag that could excuse a difference is consulted.
    boolean exact = flags.isEmpty() && !rules.drifts();
    BiPredicate<String, String> same =
        (old, fresh) ->
            old.stripTrailing().equals(fresh)
                || (OutputLines.isBlank(old) && OutputLines.isBlank(fresh))
                || (!exact
                    && !isGap.test(old)
                    && Comparison.matches(
                        rules.steady(old) + "\n", rules.steady(fresh) + "\n", flags));
    List<String> merged = new ArrayList<>();
    int done = 0;
    for (Alignment.Hunk hunk : Alignment.of(recorded, actual, same)) {
      merged.addAll(recorded.subList(done, hunk.from()));
      merged.addAll(
          aroundGap(
              recorded.subList(hunk.from(), hunk.to()),
              actual.subList(hunk.newFrom(), hunk.newTo()),
              isGap));
      done = hunk.to();
    }
    merged.addAll(recorded.subList(done, recorded.size()));
    return merged;
  }

  /** A wildcard on a line of its own goes on standing for the lines between its neighbours. */
  private static List<String> aroundGap(
      List<String> old, List<String> fresh, Predicate<String> isGap) {
    for (int gap = 0; gap < old.size() && fresh.size() >= old.size(); gap++) {
      if (isGap.test(old.get(gap))) {
        List<String> lines = new ArrayList<>(fresh.subList(0, gap));
        lines.add(old.get(gap));
        lines.addAll(fresh.subList(fresh.size() - (old.size() - gap - 1), fresh.size()));
        return lines;
      }
    }
    return fresh;
  }
}
