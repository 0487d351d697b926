package io.github.doctestmaven.language.java.output;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.transcript.Flag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Java with {@code >>>}: an exception shows as its {@code toString()}, and frames are ignored. */
public final class JavaRules implements Rules {

  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    String output = JavaDrift.respelled(outcome.output(), recorded, outcome);
    if (outcome.thrown().isEmpty()) {
      return Comparison.matches(recorded, output, flags)
          || Frames.matchWithout(
              recorded, output, (want, got) -> Comparison.matches(want, got, flags));
    }
    Outcome.Thrown thrown = outcome.thrown().get();
    List<String> lines = OutputLines.lines(recorded);
    int start = startOf(thrown, lines);
    // A wildcard alone must not excuse an exception.
    if (start < 0
        || !Comparison.matches(OutputLines.join(lines.subList(0, start)), output, flags)) {
      return false;
    }
    String want = OutputLines.join(lines.subList(start, lines.size()));
    if (thrown.type().equals(Throwables.COMPILE_ERROR)) {
      return new JShellRules()
          .accepts(want, Outcome.without(Outcome.Kind.RAN, "", thrown.summary()), flags);
    }
    return flags.contains(Flag.IGNORE_EXCEPTION_DETAIL)
        || Comparison.matches(want, thrown.summary(), flags)
        || Stream.of(OutputLines.lines(thrown.summary()), withCauses(thrown))
            .anyMatch(
                shown ->
                    Comparison.matches(
                        OutputLines.join(Frames.removedFrom(OutputLines.lines(want), shown)),
                        JavaDrift.respelled(OutputLines.join(shown), want, outcome),
                        flags));
  }

  private static List<String> withCauses(Outcome.Thrown thrown) {
    return Frames.removedFrom(
        OutputLines.lines(thrown.traceback()), OutputLines.lines(thrown.summary()));
  }

  /** The first recorded line that names the exception, or -1. */
  private static int startOf(Outcome.Thrown thrown, List<String> lines) {
    String name = Rules.bareType(thrown.summary());
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean names =
          thrown.type().equals(Throwables.COMPILE_ERROR)
              ? line.startsWith("|")
              : Rules.bareType(line.replaceFirst("\\.\\.\\.\\s*+$", "")).equals(name);
      if (names) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    List<String> lines =
        OutputLines.lines(
            JavaDrift.respelled(outcome.output(), OutputLines.join(recorded), outcome));
    outcome
        .thrown()
        .ifPresent(
            thrown -> {
              lines.addAll(OutputLines.lines(thrown.summary()));
              int start = startOf(thrown, recorded);
              if (start >= 0) {
                List<String> rest = recorded.subList(start, recorded.size());
                rest.stream()
                    .takeWhile(line -> !line.startsWith("Caused by: "))
                    .filter(line -> Frames.resembles(line) && !lines.contains(line))
                    .forEach(lines::add);
                if (rest.stream().anyMatch(line -> line.startsWith("Caused by: "))) {
                  withCauses(thrown).stream()
                      .dropWhile(line -> !line.startsWith("Caused by: "))
                      .forEach(lines::add);
                }
              }
            });
    return lines;
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    return outcome
        .thrown()
        .filter(thrown -> startOf(thrown, OutputLines.lines(recorded)) < 0)
        .map(Outcome.Thrown::type);
  }
}
