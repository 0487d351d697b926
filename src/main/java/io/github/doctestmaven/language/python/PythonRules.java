package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** doctest's rules for exceptions, widened to all that the console really shows. */
record PythonRules(boolean terminal) implements Rules {
  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    if (outcome.thrown().isEmpty()) {
      return Comparison.matches(recorded, outcome.output(), flags);
    }
    Outcome.Thrown thrown = outcome.thrown().get();
    List<String> lines = OutputLines.lines(recorded);
    int stack = firstStack(lines, 0);
    if (stack < 0) {
      return thrown.quiet() && Comparison.matches(recorded, outcome.output(), flags);
    }
    // The second split is for output that holds a traceback, and for a chain with no first stack.
    int printed = OutputLines.lines(outcome.output()).size();
    return acceptsSplit(lines, stack, outcome, flags)
        || (printed != stack
            && firstStack(lines, printed) >= 0
            && acceptsSplit(lines, printed, outcome, flags));
  }

  private boolean acceptsSplit(List<String> lines, int split, Outcome outcome, Set<Flag> flags) {
    // doctest cannot record output before a traceback, so its documents never do.
    boolean leftOut = split == 0 && !terminal;
    if (!leftOut
        && !Comparison.matches(
            OutputLines.join(lines.subList(0, split)), outcome.output(), flags)) {
      return false;
    }
    Outcome.Thrown thrown = outcome.thrown().orElseThrow();
    Traceback recorded = Traceback.of(lines.subList(split, lines.size()));
    String message = recorded.afterFirstStack();
    if (message.isEmpty()) {
      return false;
    }
    if (recorded.pieces().get(0).isStack()
        && Comparison.matches(message, thrown.summary(), flags)) {
      return true;
    }
    if (flags.contains(Flag.IGNORE_EXCEPTION_DETAIL)
        && Comparison.matches(
            Rules.bareType(recorded.outermost()) + "\n", Rules.bareType(thrown.summary()), flags)) {
      return true;
    }
    return Stream.of(thrown.traceback(), thrown.variant())
        .filter(shown -> !shown.isEmpty())
        .map(shown -> Traceback.of(OutputLines.lines(shown)))
        .anyMatch(
            shown ->
                Comparison.matches(recorded.skeleton(), shown.skeleton(), flags)
                    || (isOneLine(thrown)
                        && Comparison.matches(recorded.skeleton(), shown.outermost(), flags)));
  }

  private static boolean isOneLine(Outcome.Thrown thrown) {
    return OutputLines.lines(thrown.summary()).size() == 1;
  }

  private static int firstStack(List<String> lines, int from) {
    for (int i = from; i < lines.size(); i++) {
      if (Traceback.opensStack(lines.get(i))) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    List<String> lines = OutputLines.lines(outcome.output());
    int stack = firstStack(recorded, 0);
    Outcome.Thrown thrown =
        outcome.thrown().filter(each -> !each.quiet() || stack >= 0).orElse(null);
    if (thrown == null) {
      return lines;
    }
    if (stack == 0 && !terminal) {
      lines.clear();
    }
    Traceback old =
        Traceback.of(recorded.subList(stack < 0 ? recorded.size() : stack, recorded.size()));
    boolean sameType = unrecordedException(OutputLines.join(recorded), outcome).isEmpty();
    List<Traceback.Piece> oldStacks = sameType ? old.stacks() : List.of();
    Traceback actual = Traceback.of(OutputLines.lines(thrown.traceback()));
    // A group's summary would leave its members unchecked.
    if (old.isCompound() || (stack < 0 && thrown.traceback().contains("+-+---"))) {
      lines.addAll(actual.abridgedLike(oldStacks));
    } else {
      lines.addAll(oldStacks.isEmpty() ? Traceback.ABRIDGED : oldStacks.get(0).lines());
      lines.addAll(OutputLines.lines(thrown.summary()));
    }
    return lines;
  }

  @Override
  public List<String> transcribe(Example example, Outcome outcome, List<String> recorded) {
    return SphinxOutput.appliesTo(example)
        ? SphinxOutput.transcribe(example, outcome, this, recorded)
        : transcribe(outcome, recorded);
  }

  @Override
  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    return SphinxOutput.whyRejected(correction, outcome);
  }

  @Override
  public boolean linksParagraphs(String line) {
    return Traceback.linksChain(line);
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    List<String> lines = OutputLines.lines(recorded);
    String outermost = Traceback.of(lines).outermost();
    // Authors often leave the header out, and show only the last line.
    String named =
        Rules.bareType(
            outermost.isEmpty() && !lines.isEmpty() ? lines.get(lines.size() - 1) : outermost);
    return outcome
        .thrown()
        .filter(thrown -> !thrown.quiet() && !Rules.bareType(thrown.type()).equals(named))
        .map(Outcome.Thrown::type);
  }
}
