package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.transcript.Flag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IPython's transcripts, held against the plain console: a value is its {@code repr}. */
record IPythonRules(PythonRules console) implements Rules {
  static final Pattern OUT = Pattern.compile("(?m)^Out ?\\[[ \\d]*+\\]: *+(?:\n|(?=.)|$)");
  static final Pattern EXCEPTION =
      Pattern.compile("[\\w.]*(?:Error|Exception|Warning|Interrupt|Iteration|Exit)(?::.*)?");
  private static final Pattern TRACEBACK =
      Pattern.compile("(?m)^(?:-{20,}|[\\w.]++ ++Traceback \\(| ++(?:Cell|File|Input) )");

  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    if (outcome.thrown().isEmpty()) {
      String value = outcome.value().map(each -> each.asSource() + "\n").orElse("");
      String shown =
          value.isEmpty() ? outcome.output() : OutputLines.ended(outcome.output()) + value;
      return (!value.isEmpty()
              || !OUT.matcher(recorded).find()
              || flags.contains(Flag.IGNORE_OUTPUT))
          && Comparison.matches(OUT.matcher(recorded).replaceFirst(""), shown, flags);
    }
    Matcher traceback = TRACEBACK.matcher(recorded);
    int summary = summaryAt(recorded, outcome);
    if (summary < 0 || recorded.contains("Traceback (most recent call last):\n")) {
      return console.accepts(recorded, outcome, flags);
    }
    String printed =
        recorded.substring(0, traceback.find() ? Math.min(summary, traceback.start()) : summary);
    return Comparison.matches(printed, outcome.output(), flags)
        && (flags.contains(Flag.IGNORE_EXCEPTION_DETAIL)
            || Comparison.matches(
                recorded.substring(summary), bare(outcome.thrown().get()), flags));
  }

  /** IPython leaves out the module of an exception's class. */
  private static String bare(Outcome.Thrown thrown) {
    return thrown.summary().substring(thrown.summary().indexOf(Rules.bareType(thrown.type())));
  }

  private static int summaryAt(String recorded, Outcome outcome) {
    String name = Pattern.quote(Rules.bareType(outcome.thrown().orElseThrow().type()));
    return Pattern.compile("(?m)^" + name + "(?::|$)")
        .matcher(recorded)
        .results()
        .mapToInt(MatchResult::start)
        .max()
        .orElse(-1);
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    return outcome.thrown().isPresent() && summaryAt(recorded, outcome) >= 0
        ? Optional.empty()
        : console.unrecordedException(recorded, outcome);
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    String old = OutputLines.join(recorded);
    StringBuilder shown = new StringBuilder(OutputLines.ended(outcome.output()));
    if (outcome.thrown().isPresent()) {
      Matcher traceback = TRACEBACK.matcher(old);
      int summary = summaryAt(old, outcome);
      shown.append(
          traceback.find() && traceback.start() < summary
              ? old.substring(traceback.start(), summary)
              : "");
      shown.append(bare(outcome.thrown().get()));
    }
    outcome
        .value()
        .ifPresent(
            value -> {
              Matcher out = OUT.matcher(old);
              String prompt = out.find() ? out.group().strip() : "Out[]:";
              shown
                  .append(prompt)
                  .append(value.asSource().contains("\n") ? "\n" : " ")
                  .append(value.asSource())
                  .append('\n');
            });
    return OutputLines.lines(shown.toString());
  }

  /** IPython wraps long values, sorts sets and shows classes by name. */
  @Override
  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    String old =
        OUT.matcher(correction.example().recorded().text(correction.extent())).replaceFirst("");
    if (correction.lines().stream().anyMatch(line -> line.startsWith("Out[]:"))) {
      return Optional.of("it now has a value; add an Out line with its number, and any text");
    }
    return outcome
        .value()
        .filter(
            value ->
                value.asSource().startsWith("<class ")
                    || value.asSource().startsWith("<function ")
                    || old.replaceAll("\\s", "").equals(value.asSource().replaceAll("\\s", "")))
        .map(
            any ->
                "IPython shows this value otherwise than the plain console; add +NORMALIZE_WHITESPACE or +IGNORE_OUTPUT");
  }
}
