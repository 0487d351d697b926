package io.github.doctestmaven.language.java.output;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.compare.Wildcards;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.transcript.Flag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** jshell's feedback, less what drifts: {@code $n} numbers, frames, banners and spacing. */
public final class JShellRules implements Rules {
  private static final char PRINTED = '\ufffa';
  private static final Pattern VALUE = Pattern.compile("\\$\\d++(?= ==> )");
  private static final Pattern VARIABLE =
      Pattern.compile("(?<=variable |value of |assigned to )\\$\\d++|\\$\\d++(?= = )");
  private static final Pattern WRAPPER = Pattern.compile("\\$JShell\\$\\d++[A-Z]*+");
  private static final Pattern BANNER =
      Pattern.compile("\\|\\s*+(?:Welcome to JShell.*|For an introduction type.*|Goodbye\\s*+)");
  private static final Pattern CARETS = Pattern.compile("\\|?\\s*+\\^-*+(?:\\^|\\.\\.\\.)?\\s*+");
  private static final Pattern NO_LOCATION = Pattern.compile("\\|\\s*+location: class\\s*+");
  private static final Pattern LOADERS =
      Pattern.compile("(cannot be cast to class \\S++) \\(.* of loader .*\\)$");
  private static final Pattern NAMING = Pattern.compile("\\$\\d++(?= ==> | : )");
  private static final Pattern ANY_NAME = Pattern.compile("\\$\\d++");
  private static final Pattern ERROR =
      Pattern.compile("(?m)^\\|?\\s*+(?:Error:|attempted to |Invalid command|File ')");
  private static final Pattern EXCEPTION =
      Pattern.compile("(?m)^\\|?[ \\t]*+(?:Exception ([\\w.$]++)|([\\w.$]++) thrown\\b)");

  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {

    String want = withPrintedMarked(recorded, outcome, flags);
    // A pasted session shows standard error, which standard capture leaves out.
    return unrecordedException(want, outcome).isEmpty()
        && Stream.concat(
                Stream.of(outcome.output()),
                Stream.of(outcome.outputWithErrors()).filter(text -> !text.isEmpty()))
            .map(shown -> withPrintedMarked(shown, outcome, Set.of()))
            .anyMatch(shown -> matches(want, JavaDrift.respelled(shown, recorded, outcome), flags));
  }

  /** Sets apart the lines that the example printed, so that none is taken for feedback. */
  private static String withPrintedMarked(String text, Outcome outcome, Set<Flag> flags) {
    if (outcome.lookalikes().isEmpty()) {
      return text;
    }
    Set<String> printed =
        outcome.lookalikes().stream().map(String::stripTrailing).collect(Collectors.toSet());
    Set<Flag> lenient = new HashSet<>(flags);
    lenient.removeAll(List.of(Flag.IGNORE_OUTPUT, Flag.IGNORE_OUTPUT_3));
    return OutputLines.mapLines(
        text,
        line ->
            printed.contains(line.stripTrailing())
                    || (!lenient.isEmpty()
                        && !line.startsWith(Wildcards.SIGN)
                        && printed.stream()
                            .limit(1000)
                            .anyMatch(each -> Comparison.matches(line + "\n", each, lenient)))
                ? PRINTED + line
                : line);
  }

  private boolean matches(String recorded, String actual, Set<Flag> flags) {
    BiPredicate<String, String> same =
        (want, got) ->
            Stream.of(0, 1, 2)
                .map(count -> withoutExcerpts(got, count))
                .distinct()
                .anyMatch(each -> Comparison.matches(comparable(want), comparable(each), flags));
    return same.test(recorded, actual) || Frames.matchWithout(recorded, actual, same);
  }

  /** A compile error ends with the input and a line of carets, which authors often leave out. */
  private static String withoutExcerpts(String shown, int count) {
    List<String> lines = new ArrayList<>();
    boolean inReport = false;
    for (String line : OutputLines.lines(shown)) {
      if (inReport && CARETS.matcher(line).matches()) {
        lines.add(line);
        lines.subList(lines.size() - count, lines.size()).clear();
        inReport = false;
      } else {
        lines.add(line);
        inReport = opensReport(line) || (inReport && line.startsWith("|"));
      }
    }
    return OutputLines.join(lines);
  }

  private static boolean opensReport(String line) {
    return line.startsWith("|") && (line.endsWith(" Error:") || line.endsWith(" Warning:"));
  }

  private String comparable(String text) {
    List<String> lines = new ArrayList<>();
    boolean quotesInput = false;
    for (String line : OutputLines.lines(text)) {
      quotesInput = opensReport(line) || (quotesInput && line.startsWith("|"));
      if (!BANNER.matcher(line).matches() && !NO_LOCATION.matcher(line).matches()) {
        lines.add(steady(quotesInput ? ANY_NAME.matcher(line).replaceAll("\\$n") : line));
      }
    }
    return OutputLines.join(lines.subList(0, lines.size() - OutputLines.trailingBlanks(lines)));
  }

  @Override
  public boolean drifts() {
    return true;
  }

  @Override
  public String steady(String line) {
    if (line.startsWith("|") && Frames.resembles(line) && line.contains("(")) {
      return "| at";
    }
    Matcher value = VALUE.matcher(line);
    boolean named = value.find() && value.end() == line.indexOf(" ==> ");
    String text = unwrapped(named ? value.replaceFirst("\\$n") : line);
    if (!text.startsWith("|")) {
      return text;
    }
    String feedback =
        LOADERS.matcher(OlderWording.asToday(text).substring(1).stripLeading()).replaceFirst("$1");
    boolean isMessage = feedback.startsWith("Exception ") || feedback.startsWith("Caused by: ");
    return "| " + (isMessage ? feedback : VARIABLE.matcher(feedback).replaceAll("\\$n"));
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    // A session that was pasted with standard error has more lines than the output alone.
    boolean showsErrors =
        !outcome.outputWithErrors().isEmpty()
            && countCompared(recorded) > countCompared(OutputLines.lines(outcome.output()));
    String shown =
        JavaDrift.respelled(
            showsErrors ? outcome.outputWithErrors() : outcome.output(),
            OutputLines.join(recorded),
            outcome);
    // Later inputs may use values by the names that the document gave them.
    Map<String, String> names = new HashMap<>();
    Matcher oldName = VALUE.matcher(OutputLines.join(recorded));
    Matcher newName = VALUE.matcher(shown);
    while (oldName.find() && newName.find()) {
      names.put(newName.group(), oldName.group());
    }
    List<String> lines =
        OutputLines.lines(
            NAMING
                .matcher(shown)
                .replaceAll(
                    name ->
                        Matcher.quoteReplacement(names.getOrDefault(name.group(), name.group()))));
    lines.subList(lines.size() - OutputLines.trailingBlanks(lines), lines.size()).clear();
    // jshell's own frames are short, and the same on every machine.
    Set<String> printed = new HashSet<>(Frames.removedFrom(lines));
    lines.removeIf(line -> line.startsWith("\tat ") && !printed.contains(line));
    return lines;
  }

  private int countCompared(List<String> lines) {
    return OutputLines.lines(comparable(OutputLines.join(Frames.removedFrom(lines, List.of()))))
        .size();
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    return outcome
        .thrown()
        .map(Outcome.Thrown::type)
        .or(() -> outcome.faults().stream().filter(type -> !names(recorded, type)).findFirst());
  }

  /** A wildcard may stand for part of a type's name, but not for the report that it is in. */
  private static boolean names(String recorded, String type) {
    if (type.equals(Throwables.COMPILE_ERROR)) {
      return ERROR.matcher(recorded).find();
    }
    return EXCEPTION
        .matcher(recorded)
        .results()
        .map(report -> report.group(report.group(1) == null ? 2 : 1))
        .anyMatch(name -> Wildcards.matches(unwrapped(name), unwrapped(type)));
  }

  private static String unwrapped(String text) {
    return WRAPPER.matcher(text).replaceAll("\\$JShell");
  }
}
