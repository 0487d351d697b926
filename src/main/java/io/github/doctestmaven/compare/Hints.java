package io.github.doctestmaven.compare;

import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Says what would have made a mismatch match. */
public final class Hints {
  private static final List<Flag> LENIENT =
      List.of(
          Flag.NORMALIZE_WHITESPACE,
          Flag.ELLIPSIS,
          Flag.ALLOW_UNICODE,
          Flag.ALLOW_BYTES,
          Flag.FLOAT_CMP,
          Flag.NUMBER,
          Flag.IGNORE_MAIN_MODULE,
          Flag.IGNORE_EXCEPTION_DETAIL);

  private Hints() {}

  static String forMismatch(Example example, Outcome outcome, Rules rules, String recorded) {
    if (startsWithWildcard(example, outcome, rules, recorded)) {
      return "a ... straight under the input is a prompt, not a wildcard; record the start of the output too";
    }
    for (Flag flag : LENIENT) {
      Set<Flag> flags = EnumSet.of(flag);
      flags.addAll(example.runOptions().flags());
      if (!example.has(flag) && rules.accepts(recorded, outcome, flags)) {
        return "it would match with " + directive(example, flag);
      }
    }
    if (UnfitOutput.holdsAddress(outcome.output())) {
      return "an address changes with each run; " + useWildcard(example);
    }
    if (OutputLines.lines(outcome.output()).contains("")
        && !example.recorded().spelling().holdsBlankLines()
        && !recorded.contains(OutputLines.BLANK_LINE)) {
      return "a blank line of output is written " + OutputLines.BLANK_LINE + " here";
    }
    if (outcome.output().isEmpty()
        && outcome.thrown().isEmpty()
        && recorded.matches("(?s).*(?:Warning|WARNING|ERROR).*")) {
      return "standard error is compared only if 'capture' is terminal";
    }
    return "";
  }

  /** A line that goes on after the dots has made the input invalid, and left nothing to compare. */
  private static boolean startsWithWildcard(
      Example example, Outcome outcome, Rules rules, String recorded) {
    if (!example.has(Flag.ELLIPSIS)
        || !example.syntax().signs().continuation().equals(Wildcards.SIGN)
        || !example.typed().contains("\n")) {
      return false;
    }
    return example.typed().endsWith("\n")
        ? !example.typed().contains("\n ")
            && rules.accepts(
                Wildcards.SIGN + "\n" + recorded, outcome, example.runOptions().flags())
        : outcome.thrown().filter(thrown -> thrown.type().equals("SyntaxError")).isPresent();
  }

  public static String useWildcard(Example example) {
    return "write ... for the part that varies, and add " + directive(example, Flag.ELLIPSIS);
  }

  public static String directive(Example example, Flag flag) {
    return example.syntax().directive(flag);
  }
}
