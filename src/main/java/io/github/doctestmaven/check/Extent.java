package io.github.doctestmaven.check;

import io.github.doctestmaven.console.Outcome;
import io.github.doctestmaven.document.Line;
import io.github.doctestmaven.document.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Language;
import io.github.doctestmaven.transcript.Recorded;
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
    Recorded recorded = example.recorded();
    Set<Flag> flags = example.terms().flags();
    if (recorded.certain() == recorded.lines().size()) {
      boolean matches = rules.accepts(recorded.text(recorded.certain()), outcome, flags);
      return matches ? OptionalInt.of(recorded.certain()) : OptionalInt.empty();
    }
    List<String> printed = Texts.lines(outcome.output());
    int blanks = Texts.trailingBlanks(printed);
    List<Integer> extents = extents(recorded);
    for (int i = extents.size() - 1; i >= 0; i--) {
      int extent = extents.get(i);
      // Trying every paragraph of a long block would be quadratic.
      if (i >= FIRST_TRIED
          && i < extents.size() - LAST_TRIED
          && extent + blanks != printed.size()) {
        continue;
      }
      if (rules.accepts(recorded.text(extent), outcome, flags)) {
        return OptionalInt.of(extent);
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

  /** For a mismatch: up to the last paragraph that the example, by and large, still prints. */
  static int stale(Example example, Outcome outcome, Rules rules) {
    Recorded recorded = example.recorded();
    List<Integer> extents = extents(recorded);
    Set<String> afterBlank = new HashSet<>();
    Texts.lines(
            Texts.ended(outcome.output())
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
        return extents.get(i);
      }
    }
    return extents.get(0);
  }

  /** The links of an exception chain are never commentary, nor is what they link. */
  private static List<Integer> extents(Recorded recorded) {
    List<Integer> extents = recorded.extents();
    int least = 0;
    for (int i = 1; i < extents.size(); i++) {
      if (Traceback.linksChain(recorded.lines().get(extents.get(i) - 1).text())) {
        least = Math.min(i + 1, extents.size() - 1);
      }
    }
    return extents.subList(least, extents.size());
  }

  /** The first line past an extent that is neither blank nor a comment of the language. */
  static Optional<Line> uncheckedText(Example example, int extent) {
    List<Line> lines = example.recorded().lines();
    Language language = example.syntax().language();
    for (Line line : lines.subList(extent, lines.size())) {
      String text = line.text().stripLeading();
      boolean inBlockComment =
          language == Language.JAVA && (text.startsWith("/*") || text.startsWith("*"));
      if (!text.isEmpty() && !text.startsWith(language.comment()) && !inBlockComment) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }
}
