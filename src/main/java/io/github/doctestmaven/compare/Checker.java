package io.github.doctestmaven.compare;

import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Judges outcomes.
 *
 * @param rules how each syntax records output
 */
public record Checker(
    Function<Syntax, Rules> rules,
    PromptFinder promptFinder,
    boolean strictPrompts,
    Filters filters) {

  /** Gives the verdict on an example that ran, and warns of commentary that may be stale output. */
  public Result check(Example example, Outcome outcome, Consumer<Problem> warnings) {
    try {
      return judge(example, outcome, warnings);
    } catch (Filters.TooSlow e) {
      return Result.unchecked(example, Status.ERROR, e.getMessage(), outcome.output());
    }
  }

  /** The lines without what the filters excuse. */
  public List<String> unfiltered(List<String> lines) {
    return lines.stream().map(filters::masked).toList();
  }

  private Result judge(Example example, Outcome outcome, Consumer<Problem> warnings) {
    outcome.warnings().forEach(text -> warnings.accept(Problem.warning(example.line(), text)));
    String traceback =
        outcome
            .thrown()
            .filter(thrown -> !thrown.quiet())
            .map(Outcome.Thrown::traceback)
            .orElse("");
    String actual =
        traceback.isEmpty() ? outcome.output() : OutputLines.ended(outcome.output()) + traceback;
    actual += outcome.value().map(value -> value.asSource() + "\n").orElse("");
    if (example.purpose() == Example.Purpose.SETUP
        || example.purpose() == Example.Purpose.CLEANUP) {
      String what = example.purpose() == Example.Purpose.SETUP ? "set-up" : "clean-up";
      return outcome.thrown().isEmpty()
          ? Result.unchecked(example, Status.PASSED, "", actual)
          : Result.unchecked(
              example,
              Status.ERROR,
              what + " code raised " + outcome.thrown().get().type(),
              actual);
    }
    Rules rules = rules(example);
    OptionalInt matching = Extent.matching(example, outcome, rules);
    Correction correction = matching.isPresent() ? null : Correction.of(example, outcome, rules);
    int extent = matching.orElseGet(() -> correction.extent());
    Extent.uncheckedText(example, extent, outcome)
        .ifPresent(
            line ->
                warnings.accept(
                    Problem.warning(
                        line.number(),
                        "this text is not checked: the example on line "
                            + example.line()
                            + " does not print it."
                            + " Delete it if it is stale output, or start it with "
                            + example.syntax().comment())));
    warnOfPromptsNotPrinted(example, actual, warnings);
    String expected = example.recorded().text(extent);
    String message = strictPrompts ? outcome.wrongPrompt() : "";
    Optional<Result.Mismatch> mismatch = Optional.empty();
    if (correction != null) {
      Optional<String> unrecorded = rules.unrecordedException(expected, outcome);
      message =
          unrecorded
              .map(type -> "unexpected " + type)
              .orElseGet(() -> rules.describeMismatch(outcome));
      String hint = Hints.forMismatch(example, outcome, rules, expected);
      // An unexpected exception is told by its traceback, and is more likely a fault than news.
      boolean unexpected = unrecorded.isPresent();
      List<String> shown = unexpected ? OutputLines.lines(outcome.output()) : correction.lines();
      mismatch =
          Optional.of(
              new Result.Mismatch(
                  OutputLines.lines(expected), shown, traceback, hint, !unexpected));
    }
    Status status = message.isEmpty() ? Status.PASSED : Status.FAILED;
    return new Result(
        example.line(),
        Optional.of(example.syntax()),
        status,
        example.source(),
        expected,
        actual,
        message,
        mismatch,
        Optional.empty(),
        false,
        outcome.micros());
  }

  /** A wildcard, a traceback's frames or commentary would otherwise hide them. */
  private void warnOfPromptsNotPrinted(Example example, String actual, Consumer<Problem> warnings) {
    List<Line> lines = example.recorded().lines();
    Set<String> printed = null;
    for (int index = 0; index < lines.size(); index++) {
      Optional<PromptFinder.Kind> seen = promptFinder.at(lines, index);
      if (seen.isPresent()) {
        printed =
            printed != null
                ? printed
                : actual.lines().map(String::strip).collect(Collectors.toSet());
        if (!printed.contains(lines.get(index).text().strip())) {
          warnings.accept(
              Problem.warning(
                  lines.get(index).number(),
                  seen.get()
                      .warning(
                          "it counts as output of the example before it; start its line with it")));
        }
      }
    }
  }

  public boolean matches(Example example, Outcome outcome) {
    return Extent.matching(example, outcome, rules(example)).isPresent();
  }

  public Correction correct(Example example, Outcome outcome) {
    return Correction.of(example, outcome, rules(example));
  }

  /** Whether the corrected lines would pass for an outcome. */
  public boolean confirms(Correction correction, Outcome outcome) {
    Example example = correction.example();
    return outcome.kind() == Outcome.Kind.RAN
        && rules(example)
            .accepts(OutputLines.join(correction.lines()), outcome, example.runOptions().flags());
  }

  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    return rules(correction.example()).whyNotToWrite(correction, outcome);
  }

  /** The type of an exception that the example's recorded output does not name. */
  public Optional<String> unrecordedException(Correction correction, Outcome outcome) {
    Example example = correction.example();
    return rules(example)
        .unrecordedException(example.recorded().text(correction.extent()), outcome);
  }

  /** The lines that a new transcript shows for an outcome. */
  public List<String> transcribe(Syntax syntax, Outcome outcome, boolean holdsBlankLines) {
    return Correction.spelled(rules.apply(syntax).transcribe(outcome, List.of()), holdsBlankLines);
  }

  private Rules rules(Example example) {
    return filters.around(rules.apply(example.syntax()));
  }
}
