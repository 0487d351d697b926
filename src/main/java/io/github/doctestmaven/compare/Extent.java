package io.github.doctestmaven.compare;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Decides how many of the lines after an input are output. The rest is commentary. */
final class Extent {
  private static final int FIRST_TRIED = 8;
  private static final int LAST_TRIED = 24;

  private Extent() {}

  /** The longest extent that the outcome bears out. */
  static OptionalInt matching(Example example, Outcome outcome, Rules rules) {
    Recorded recorded = rules.settled(example.recorded(), outcome);
    Set<Flag> flags = example.runOptions().flags();
    if (recorded.certain() == recorded.lines().size()) {
      boolean matches = rules.accepts(recorded.text(recorded.certain()), outcome, flags);
      return matches ? OptionalInt.of(recorded.certain()) : OptionalInt.empty();
    }
    List<String> printed = OutputLines.lines(outcome.output());
    int blanks = OutputLines.trailingBlanks(printed);
    List<Integer> extents = extents(recorded, rules);
    for (int i = extents.size() - 1; i >= 0; i--) {
      int extent = extents.get(i);
      if (!isTried(i, extents.size()) && extent + blanks != printed.size()) {
        continue;
      }
      if (rules.accepts(recorded.text(extent), outcome, flags)) {
        boolean excused =
            i + 1 < extents.size()
                && wildcardSwallowsNext(example, extent, extents.get(i + 1), outcome, rules);
        return excused ? OptionalInt.empty() : OptionalInt.of(extent);
      }
      int padded = extent + blanks;
      if (blanks > 0
          && padded <= recorded.lines().size()
          && rules.accepts(recorded.text(padded), outcome, flags)) {
        return OptionalInt.of(padded);
      }
    }
    return OptionalInt.empty();
  }

  /** Whether the output matches only since a wildcard took what the next paragraph stands for. */
  private static boolean wildcardSwallowsNext(
      Example example, int extent, int next, Outcome outcome, Rules rules) {
    List<String> recorded = OutputLines.lines(example.recorded().text(extent));
    if (!example.has(Flag.ELLIPSIS) || !OutputLines.join(recorded).contains(Wildcards.SIGN)) {
      return false;
    }
    List<String> shown = rules.transcribe(outcome, recorded);
    List<Integer> ends = paragraphEnds(shown);
    String want = OutputLines.mapLines(OutputLines.join(recorded), rules::steady);
    for (int i = 0; i < ends.size() - 1; i++) {
      List<String> rest = shown.subList(ends.get(i), shown.size());
      if (isTried(i, ends.size())
          && Comparison.matches(
              want,
              OutputLines.mapLines(OutputLines.join(shown.subList(0, ends.get(i))), rules::steady),
              example.runOptions().flags())) {
        return !isCommentary(example, extent, next, rest);
      }
    }
    return false;
  }

  /** Trying every paragraph of a long block would be quadratic. */
  private static boolean isTried(int paragraph, int count) {
    return paragraph < FIRST_TRIED || paragraph >= count - LAST_TRIED;
  }

  /**
   * The counts of lines that end a paragraph. Before a leading blank line there is an empty one.
   */
  private static List<Integer> paragraphEnds(List<String> lines) {
    List<Integer> ends = new ArrayList<>();
    for (int count = 0; count <= lines.size(); count++) {
      if ((count == lines.size() || OutputLines.isBlank(lines.get(count)))
          && (count == 0 || !OutputLines.isBlank(lines.get(count - 1)))) {
        ends.add(count);
      }
    }
    return ends;
  }

  /**
   * Whether a recorded paragraph is a comment or a sentence, and the output that is left has none.
   */
  private static boolean isCommentary(Example example, int from, int to, List<String> rest) {
    List<String> paragraph =
        OutputLines.lines(Lines.join(Lines.trim(example.recorded().lines().subList(from, to))));
    Syntax syntax = example.syntax();
    return syntax.isComment(paragraph.get(0))
        ? rest.stream().noneMatch(line -> syntax.isComment(line))
        : Remarks.isProse(paragraph.get(0)) && rest.stream().noneMatch(Remarks::isProse);
  }

  /** For a mismatch: as many paragraphs as the output has, unless commentary comes first. */
  static int stale(Example example, Outcome outcome, Rules rules) {
    Recorded recorded = rules.settled(example.recorded(), outcome);
    List<Integer> extents = extents(recorded, rules);
    if (extents.size() == 1) {
      return extents.get(0);
    }
    int last = lastStillPrinted(recorded, extents, outcome, rules);
    List<String> old = OutputLines.lines(recorded.text(extents.get(last)));
    List<String> shown = rules.transcribe(outcome, old);
    List<Integer> ends = paragraphEnds(shown);
    for (int count = paragraphEnds(old).size();
        count < ends.size() && last + 1 < extents.size();
        count++, last++) {
      List<String> near =
          shown.subList(
              ends.get(count - 1), ends.get(Math.min(ends.size() - 1, count + LAST_TRIED)));
      if (isCommentary(example, extents.get(last), extents.get(last + 1), near)) {
        break;
      }
    }
    return extents.get(last);
  }

  /** The index of the last paragraph that the example, by and large, still prints. */
  private static int lastStillPrinted(
      Recorded recorded, List<Integer> extents, Outcome outcome, Rules rules) {
    Set<String> afterBlank = new HashSet<>();
    OutputLines.lines(
            OutputLines.ended(outcome.output())
                + outcome.thrown().map(Outcome.Thrown::traceback).orElse(""))
        .stream()
        .dropWhile(line -> !line.isBlank())
        .forEach(line -> afterBlank.add(rules.steady(line).strip()));
    for (int i = extents.size() - 1; i > 0; i--) {
      List<Line> paragraph =
          Lines.trim(recorded.lines().subList(extents.get(i - 1), extents.get(i)));
      long printed =
          paragraph.stream()
              .filter(line -> afterBlank.contains(rules.steady(line.text()).strip()))
              .count();
      if (2 * printed >= paragraph.size()) {
        return i;
      }
    }
    return 0;
  }

  /** The links of an exception chain are never commentary, nor is what they link. */
  private static List<Integer> extents(Recorded recorded, Rules rules) {
    List<Integer> extents = recorded.extents();
    int least = 0;
    for (int i = 1; i < extents.size(); i++) {
      if (rules.linksParagraphs(recorded.lines().get(extents.get(i) - 1).text())) {
        least = Math.min(i + 1, extents.size() - 1);
      }
    }
    return extents.subList(least, extents.size());
  }

  /** The first line past an extent that is not blank, nor a comment unlike all that is printed. */
  static Optional<Line> uncheckedText(Example example, int extent, Outcome outcome) {
    List<Line> lines = example.recorded().lines();
    Syntax syntax = example.syntax();
    boolean inComment = false;
    for (Line line : lines.subList(extent, lines.size())) {
      boolean isComment = inComment || syntax.isComment(line.text());
      inComment =
          isComment
              && (inComment || line.text().strip().startsWith("/*"))
              && !line.text().contains("*/");
      if (!line.isBlank()
          && (!isComment || outcome.output().lines().anyMatch(each -> syntax.isComment(each)))) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }
}
