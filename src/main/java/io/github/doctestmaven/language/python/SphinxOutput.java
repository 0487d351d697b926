package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Hints;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What it takes for Sphinx to accept output too. It compares by doctest's narrower rules. */
final class SphinxOutput {
  private SphinxOutput() {}

  static boolean appliesTo(Example example) {
    return example.recorded().spelling().has(Spelling.Trait.SPHINX);
  }

  /** A traceback comes first and has the plain header, and classes are in no module. */
  static List<String> transcribe(Example example, Outcome outcome, Rules rules, List<String> old) {
    boolean needsHeader =
        outcome.thrown().filter(thrown -> !thrown.quiet()).isPresent()
            && (old.isEmpty() || !old.get(0).startsWith("Traceback ("));
    List<String> lines = rules.transcribe(outcome, needsHeader ? Traceback.ABRIDGED : old);
    if (example.has(Flag.IGNORE_MAIN_MODULE) && !OutputLines.join(old).contains("__main__.")) {
      lines.replaceAll(Comparison::withoutMainModule);
    }
    return lines;
  }

  /** Sphinx expands the tabs of a document, and drops the space at the end of its lines. */
  static Optional<String> whyRejected(Correction correction, Outcome outcome) {
    if (!appliesTo(correction.example()) || correction.example().has(Flag.NORMALIZE_WHITESPACE)) {
      return Optional.empty();
    }
    Set<String> added = new HashSet<>(correction.added());
    return OutputLines.lines(outcome.output()).stream()
        .filter(line -> !line.isBlank() && added.contains(line.stripTrailing()))
        .filter(line -> line.contains("\t") || line.endsWith(" "))
        .findFirst()
        .map(
            line ->
                "the output has a tab or ends a line with a space, which Sphinx would not match; add "
                    + Hints.directive(correction.example(), Flag.NORMALIZE_WHITESPACE));
  }
}
