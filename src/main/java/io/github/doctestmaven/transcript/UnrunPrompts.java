package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The safety net under readers and parsers: whatever looks like a prompt or a test directive must
 * have become an example, a skip or a problem, and gets a warning if it has not. To lie in a block
 * is not enough.
 */
final class UnrunPrompts {
  private final BitSet settled = new BitSet();
  private final BitSet directives = new BitSet();
  private final BitSet inBlocks = new BitSet();

  void notice(Block block) {
    block.lines().forEach(line -> inBlocks.set(line.number()));
  }

  /** The lines after an input are left to the checker, which knows whether they are printed. */
  void enter(Example example) {
    Recorded recorded = example.recorded();
    recorded.after().ifPresent(last -> settled.set(example.line(), last.number() + 1));
    recorded.lines().forEach(line -> settled.set(line.number()));
  }

  /** For code that runs whole, and for a block that the author has marked as skipped. */
  void enterWhole(Block block) {
    settled.set(block.line());
    block.lines().forEach(line -> settled.set(line.number()));
  }

  /** The line that opens a block of examples may be a directive, but a prompt there is lost. */
  void enterDirective(int line) {
    directives.set(line);
  }

  boolean has(int line) {
    return settled.get(line);
  }

  /** Warns of all that is still open. */
  void close(Reading reading, Syntaxes syntaxes, List<Problem> problems) {
    settled.or(reading.exempt());
    problems.forEach(problem -> settled.set(problem.line()));
    for (Reading.Shown shown : reading.shown()) {
      for (int index = 0; index < shown.lines().size(); index++) {
        int line = shown.lines().get(index).number();
        Optional<PromptFinder.Kind> seen =
            settled.get(line) ? Optional.empty() : reading.promptFinder().at(shown.lines(), index);
        if (seen.filter(kind -> kind != PromptFinder.Kind.DIRECTIVE || !directives.get(line))
            .isPresent()) {
          settled.set(line);
          problems.add(Problem.warning(line, seen.get().warning(shown.advice())));
        } else if (!settled.get(line) && !inBlocks.get(line)) {
          syntaxes
              .warningOutsideBlocks(shown.lines().get(index).text())
              .ifPresent(warning -> problems.add(Problem.warning(line, warning)));
        }
      }
    }
  }
}
