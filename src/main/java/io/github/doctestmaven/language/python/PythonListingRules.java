package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ResultComments;
import io.github.doctestmaven.language.listing.StatedException;
import io.github.doctestmaven.transcript.Flag;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How the result of a Python listing is stated. */
record PythonListingRules(Claim claim, PythonRules console) implements Rules {
  private static final Pattern EXCEPTION =
      Pattern.compile(
          "(?s)(?:[Rr]aises? )?(?:an? )?((?:\\w++\\.)*\\w++)(?:\\.|: ?(.*)|\\((?:\"(.*)\"|'(.*)'|\\.*+)\\))?\n");
  private static final Pattern QUOTED = Pattern.compile("'[^'\\\\]++'|\"[^\"\\\\]++\"");

  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    if (claim.isOutput()) {
      return console.accepts(recorded, outcome, flags);
    }
    if (isRaised(outcome) || claim == Claim.THROWS) {
      return outcome.thrown().isPresent()
          && unrecordedException(recorded, outcome).isEmpty()
          && hasMessage(recorded, outcome, flags);
    }
    if (claim == Claim.VALUE && outcome.value().isPresent()) {
      return isValue(recorded, outcome.value().get(), flags);
    }
    if (claim != Claim.VALUE && claim != Claim.PRINTS) {
      return true;
    }
    // Authors often show what several lines print under the last of them.
    return isPrinted(recorded, outcome.output(), flags)
        || (!outcome.outputWithErrors().isEmpty()
            && isPrinted(recorded, outcome.outputWithErrors(), flags));
  }

  private boolean isPrinted(String recorded, String output, Set<Flag> flags) {
    if (claim == Claim.PRINTS) {
      return Comparison.matches(recorded, output, flags);
    }
    String stated = PythonResults.withoutNote(recorded.strip());
    Set<Flag> own = EnumSet.noneOf(Flag.class);
    own.addAll(flags);
    if (stated.contains("\n")) {
      own.add(Flag.NORMALIZE_WHITESPACE); // The lines of a wrapped comment lose their indentation.
    }
    return !stated.isEmpty()
        && (ResultComments.isOnOneLine(recorded, output)
            || Stream.of(
                    recorded.strip(),
                    stated,
                    QUOTED.matcher(stated).matches() ? unquoted(stated) : stated)
                .anyMatch(text -> Comparison.matches(text + "\n", output, own)));
  }

  private static String unquoted(String text) {
    return text.substring(1, text.length() - 1);
  }

  private static boolean isRaised(Outcome outcome) {
    return outcome.thrown().filter(thrown -> !thrown.quiet()).isPresent();
  }

  /** The text of a value cannot stand in for a literal: 1 is not '1'. */
  private static boolean isValue(String recorded, Outcome.Value value, Set<Flag> flags) {
    boolean isJudged = value.stated().equals(recorded.strip());
    Set<Flag> exact = EnumSet.of(Flag.DONT_ACCEPT_TRUE_FOR_1);
    exact.addAll(flags);
    if (recorded.strip().contains("\n")) {
      exact.add(Flag.NORMALIZE_WHITESPACE);
    }
    return !recorded.isBlank()
        && ((isJudged && value.isAsStated().orElse(false))
            || Comparison.matches(recorded, value.asSource() + "\n", exact)
            || recorded.strip().equals(inDoubleQuotes(value.asSource()))
            || (isJudged
                && value.isAsStated().isEmpty()
                && Comparison.matches(recorded, value.asText() + "\n", exact)));
  }

  private static String inDoubleQuotes(String shown) {
    return shown.matches("'[^\"']*+'") ? shown.replace('\'', '"') : shown;
  }

  private static boolean hasMessage(String recorded, Outcome outcome, Set<Flag> flags) {
    String actual = StatedException.messageOf(outcome.thrown().orElseThrow().summary());
    return StatedException.messageIn(recorded, EXCEPTION, flags)
        .map(
            text ->
                Comparison.matches(text + "\n", actual, flags) || actual.equals("'" + text + "'\n"))
        .orElse(true);
  }

  /** The outcome's faults are the names of the exception's class and of its bases. */
  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    if (claim.isOutput()) {
      return console.unrecordedException(recorded, outcome);
    }
    Matcher stated = EXCEPTION.matcher(recorded);
    boolean isNamed =
        claim != Claim.PRINTS
            && stated.matches()
            && outcome.faults().stream().anyMatch(name -> names(stated.group(1), name));
    boolean anyWillDo =
        claim == Claim.THROWS
            && recorded.isBlank()
            && !outcome.faults().toString().matches(".*\\.(?:Name|Attribute)Error.*");
    return isNamed || anyWillDo ? Optional.empty() : outcome.thrown().map(Outcome.Thrown::type);
  }

  /** A package may offer a class from any of its modules. */
  private static boolean names(String stated, String type) {
    String top = stated.substring(0, stated.indexOf('.') + 1);
    return Rules.bareType(type).equals(Rules.bareType(stated))
        && !type.endsWith(".object")
        && (type.startsWith(top) || type.endsWith("." + stated));
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    String old = OutputLines.join(recorded);
    if (claim.isOutput()) {
      return console.transcribe(outcome, recorded);
    }
    if (outcome.thrown().isPresent()) {
      return StatedException.transcribe(
          outcome.thrown().get(),
          StatedException.in(old, EXCEPTION),
          unrecordedException(old, outcome).isEmpty(),
          message -> ": " + message);
    }
    if (claim == Claim.VALUE && outcome.value().isPresent()) {
      String shown = outcome.value().get().asSource();
      return OutputLines.lines((old.startsWith("\"") ? inDoubleQuotes(shown) : shown) + "\n");
    }
    if (claim == Claim.VALUE && QUOTED.matcher(old.strip()).matches()) {
      String quoted = old.charAt(0) + outcome.output().stripTrailing() + old.charAt(0);
      if (QUOTED.matcher(quoted).matches() && !quoted.contains("\n")) {
        return OutputLines.lines(quoted + "\n");
      }
    }
    return OutputLines.lines(claim == Claim.THROWS ? "" : outcome.output());
  }

  @Override
  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    if (claim.isOutput()) {
      return ResultComments.inBlock(correction);
    }
    String old = correction.example().recorded().text().strip();
    boolean isValue = claim == Claim.VALUE && outcome.value().isPresent();
    boolean saysMore =
        isValue
            ? !old.isEmpty() && correction.lines().equals(List.of("None"))
            : outcome.thrown().isPresent()
                ? old.matches("[\\w.]++: ?(?:if|when|because|since|as|for) .*")
                : !outcome.outputWithErrors().isEmpty()
                    && correction.extent() > correction.lines().size();
    if (saysMore || ResultComments.showsEarlierOutput(correction, outcome)) {
      return Optional.of(ResultComments.SAYS_MORE);
    }
    // Lines of #> are output and nothing else.
    return correction.example().recorded().margin().endsWith("#> ")
        ? ResultComments.inBlock(correction)
        : ResultComments.inComment(correction, outcome, isValue);
  }
}
