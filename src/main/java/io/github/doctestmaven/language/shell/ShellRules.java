package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Recorded;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a command's output is recorded: a last line in brackets is its exit status, and blank lines
 * at either end do not count.
 */
record ShellRules(ShellSyntax.Form form, Commands commands) implements Rules {
  static final Pattern STATUS = Pattern.compile("\\[[1-9]\\d{0,2}\\]");

  /** Dash, Bash and BusyBox agree only on how their messages start. */
  private static final Pattern OF_THE_SHELL = Pattern.compile("^(?:\\S*/)?(?:sh|session): ");

  static boolean isOfTheShell(String line) {
    return OF_THE_SHELL.matcher(line).find();
  }

  static Outcome outcome(String written, int status) {
    String output = Terminal.shown(written);
    String line = "[" + status + "]\n";
    if (status == 0) {
      return Outcome.ran(output, Optional.empty());
    }
    return Outcome.ran(
        output,
        Optional.of(
            new Outcome.Thrown(
                "exit status " + status, OutputLines.ended(output) + line, line, "", false)));
  }

  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    List<String> want = trimmed(Terminal.shown(recorded));
    List<String> got = trimmed(outcome.output());
    if (statusFor(recorded, outcome).isPresent()) {
      if (unrecordedException(recorded, outcome).isPresent()) {
        return false;
      }
      want = trimmed(OutputLines.join(want.subList(0, want.size() - 1)));
    } else if (STATUS.matcher(last(want)).matches() && !last(want).equals(last(got))) {
      return false;
    }
    if (form == ShellSyntax.Form.IN_COLUMNS && showsSameNames(want, got)) {
      return true;
    }
    if (recorded.indexOf('\t') < 0) {
      got.replaceAll(Terminal::withSpacesForTabs);
    }
    Set<Flag> exact = EnumSet.of(Flag.DONT_ACCEPT_TRUE_FOR_1);
    exact.addAll(flags);
    return Comparison.matches(OutputLines.join(want), OutputLines.join(got), exact);
  }

  /** On a terminal, ls puts names in columns, and quotes those with a space. */
  private static boolean showsSameNames(List<String> want, List<String> got) {
    boolean isOfTerminal =
        want.size() < got.size() || want.stream().anyMatch(line -> line.contains("'"));
    return isOfTerminal && wordsIn(want).equals(wordsIn(got));
  }

  private static List<String> wordsIn(List<String> lines) {
    return lines.stream()
        .flatMap(line -> Stream.of(line.replace("'", "").strip().split("\\s++")))
        .sorted()
        .toList();
  }

  /** A line that starts with # leads in to the next prompt only if the command did not print it. */
  @Override
  public Recorded settled(Recorded recorded, Outcome outcome) {
    Map<String, Long> unmatched =
        outcome
            .output()
            .lines()
            .collect(Collectors.groupingBy(String::strip, HashMap::new, Collectors.counting()));
    int certain = recorded.certain();
    for (int index = 0; index < recorded.lines().size(); index++) {
      Line line = recorded.lines().get(index);
      if (!line.isBlank() && unmatched.merge(line.text().strip(), -1L, Long::sum) >= 0) {
        certain = Math.max(certain, index + 1);
      }
    }
    return new Recorded(
        recorded.after(), recorded.margin(), recorded.lines(), certain, recorded.spelling());
  }

  /** The failure that has to be recorded. */
  private Optional<Outcome.Thrown> statusFor(String recorded, Outcome outcome) {
    boolean mayBeLeftOut =
        form == ShellSyntax.Form.BEFORE_STATUS
            && !STATUS.matcher(last(trimmed(recorded))).matches();
    return mayBeLeftOut ? Optional.empty() : outcome.thrown();
  }

  private List<String> trimmed(String text) {
    List<Line> lines =
        Lines.trim(
            OutputLines.lines(text).stream()
                .map(line -> new Line(0, line, "", Line.UNMAPPED))
                .toList());
    return (form == ShellSyntax.Form.IN_MARKER ? Lines.dedent(lines) : lines)
        .stream().map(Line::text).collect(Collectors.toCollection(ArrayList::new));
  }

  static String last(List<String> lines) {
    return lines.isEmpty() ? "" : lines.get(lines.size() - 1).strip();
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    List<String> lines = trimmed(outcome.output());
    statusFor(OutputLines.join(recorded), outcome)
        .ifPresent(status -> lines.add(status.traceback().strip()));
    return lines;
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    return statusFor(recorded, outcome)
        .filter(status -> !status.traceback().strip().equals(last(trimmed(recorded))))
        .map(Outcome.Thrown::type);
  }

  @Override
  public String describeMismatch(Outcome outcome) {
    return "the output differs";
  }

  @Override
  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    return new OutputGuard(form, commands).whyNotToWrite(correction, outcome);
  }
}
