package io.github.doctestmaven.check;

import io.github.doctestmaven.console.Outcome;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Syntax;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says what would have made a mismatch match, and what makes output unfit to record. */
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
  private static final Pattern ADDRESS =
      Pattern.compile("\\bat 0x\\p{XDigit}++[>;, ]|0x0*+[57]\\p{XDigit}{11}\\b");
  private static final Pattern IDENTITY_HASH =
      Pattern.compile("(?:[A-Z][\\w$]{0,200}+;?|/0x\\p{XDigit}++)@[0-9a-f]{5,8}+(?![\\w.@-])");
  private static final Pattern SOURCE_PATH =
      Pattern.compile(
          "File \"(?:/|[A-Za-z]:\\\\)|(?:\\(|from ')(?:/|[A-Za-z]:\\\\)[^()']*\\.(?:pyc?|so|pyd)[)']");

  private Hints() {}

  static String forMismatch(Example example, Outcome outcome, Rules rules, String recorded) {
    for (Flag flag : LENIENT) {
      Set<Flag> flags = EnumSet.of(flag);
      flags.addAll(example.terms().flags());
      if (!example.has(flag) && rules.accepts(recorded, outcome, flags)) {
        return "it would match with " + directive(example, flag);
      }
    }
    if (holdsAddress(outcome.output())) {
      return "an address changes with each run; " + useWildcard(example);
    }
    if (Texts.lines(outcome.output()).contains("")
        && !example.recorded().spelling().holdsBlankLines()
        && !recorded.contains(Texts.BLANK_LINE)) {
      return "a blank line of output is written " + Texts.BLANK_LINE + " here";
    }
    if (outcome.output().isEmpty()
        && outcome.thrown().isEmpty()
        && recorded.matches("(?s).*(?:Warning|WARNING|ERROR).*")) {
      return "standard error is compared only if 'capture' is terminal";
    }
    return "";
  }

  /** Why lines would not hold in another run or on another machine. */
  public static Optional<String> whyUnfit(Correction correction, String baseDirectory) {
    for (String line : correction.added()) {
      if (holdsAddress(line)) {
        return Optional.of(
            "the output holds a memory address; " + useWildcard(correction.example()));
      }
      if (SOURCE_PATH.matcher(line).find()
          || (baseDirectory.length() > 4 && line.contains(baseDirectory))) {
        return Optional.of(
            "the output holds a path of this machine; " + useWildcard(correction.example()));
      }
    }
    return Optional.empty();
  }

  public static String useWildcard(Example example) {
    return "write ... for the part that varies, and add " + directive(example, Flag.ELLIPSIS);
  }

  public static boolean holdsAddress(String text) {
    return (text.contains("0x") && ADDRESS.matcher(text).find())
        || (text.contains("@") && IDENTITY_HASH.matcher(text).find());
  }

  private static String directive(Example example, Flag flag) {
    return example.syntax() == Syntax.PYTHON_SCRIPT
        ? ":options: +" + flag
        : example.syntax().language().comment() + " doctest: +" + flag;
  }
}
