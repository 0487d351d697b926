package io.github.doctestmaven.transcript;

import io.github.doctestmaven.document.Block;
import io.github.doctestmaven.document.Guard;
import io.github.doctestmaven.document.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Pairs a block of code with the output blocks after it. Where outputs are conditional, the code
 * becomes one example for each, under guards that let exactly one of them run.
 */
final class CodeAndOutput {
  private final List<Example> variants;
  private Example unpaired;

  /** The list holds the code as its one example, and is changed as outputs come. */
  CodeAndOutput(List<Example> variants) {
    this.variants = variants;
    this.unpaired = variants.get(0);
  }

  /** Says whether the code may still take another output. */
  boolean pair(Block output, UnaryOperator<Terms> ownTerms) {
    Terms terms = ownTerms.apply(unpaired.terms());
    List<Line> lines = output.lines();
    String margin = lines.isEmpty() ? "" : lines.get(0).margin();
    Recorded recorded =
        new Recorded(Optional.empty(), margin, lines, lines.size(), output.spelling());
    variants.set(variants.size() - 1, Directives.apply(unpaired.with(recorded).with(terms)));
    List<Guard> own =
        terms.guards().subList(unpaired.terms().guards().size(), terms.guards().size());
    if (own.isEmpty()) {
      return false;
    }
    String any =
        own.stream()
            .map(guard -> "(" + guard.expression() + "\n)")
            .collect(Collectors.joining(" or "));
    unpaired =
        unpaired.with(
            unpaired
                .terms()
                .with(new Guard(output.line(), "not (" + any + ")", "another output applies")));
    variants.add(unpaired);
    return true;
  }
}
