package io.github.doctestmaven.check;

import io.github.doctestmaven.console.Outcome;
import io.github.doctestmaven.transcript.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** jshell's feedback, less what drifts: {@code $n} numbers, frames, banners and spacing. */
final class JShellRules implements Rules {
  private static final Pattern VALUE = Pattern.compile("\\$\\d++(?= ==> )");
  private static final Pattern VARIABLE =
      Pattern.compile("(?<=variable |value of |assigned to )\\$\\d++|\\$\\d++(?= = )");
  private static final Pattern WRAPPER = Pattern.compile("\\$JShell\\$\\d++[A-Z]*+");
  private static final Pattern DRIFTS =
      Pattern.compile(
          "\\|\\s{3,}+(?:at .*|\\.\\.\\.)|\\|\\s*+(?:at (?:\\S++ )?\\(\\S*\\)|at \\.\\.\\.|Welcome to JShell.*|For an introduction type.*|Goodbye)"
              + "|\\s++at \\S++\\(.*\\)");
  private static final Pattern FAULT =
      Pattern.compile("(?m)^\\|\\s*+(?:Exception ([\\w.$]++)|(Error):$)");

  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    String want = comparable(recorded);
    // A pasted session shows standard error, which standard capture leaves out.
    return outcome.thrown().isEmpty()
        && (Comparison.matches(want, comparable(outcome.output()), flags)
            || (!outcome.outputWithErrors().isEmpty()
                && Comparison.matches(want, comparable(outcome.outputWithErrors()), flags)));
  }

  private String comparable(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : Texts.lines(text)) {
      if (!DRIFTS.matcher(line.stripTrailing()).matches()) {
        lines.add(steady(line));
      }
    }
    return Texts.join(lines.subList(0, lines.size() - Texts.trailingBlanks(lines)));
  }

  @Override
  public String steady(String line) {
    if (DRIFTS.matcher(line.stripTrailing()).matches()) {
      return "| at";
    }
    String text = WRAPPER.matcher(VALUE.matcher(line).replaceAll("\\$n")).replaceAll("\\$JShell");
    return text.startsWith("|")
        ? "| " + VARIABLE.matcher(text.substring(1).stripLeading()).replaceAll("\\$n")
        : text;
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    List<String> lines = Texts.lines(outcome.output());
    lines.subList(lines.size() - Texts.trailingBlanks(lines), lines.size()).clear();
    // Later inputs may use the value by the name that the document gave it.
    Matcher oldName = VALUE.matcher(Texts.join(recorded));
    Matcher newName = VALUE.matcher(outcome.output());
    if (oldName.find() && newName.find()) {
      String was = Pattern.quote(newName.group()) + "(?= ==> | : )";
      lines.replaceAll(line -> line.replaceAll(was, Matcher.quoteReplacement(oldName.group())));
    }
    return lines;
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    List<String> named = faults(recorded).toList();
    return outcome
        .thrown()
        .map(Outcome.Thrown::type)
        .or(() -> faults(outcome.output()).filter(type -> !named.contains(type)).findFirst());
  }

  private static Stream<String> faults(String text) {
    return FAULT
        .matcher(text)
        .results()
        .map(
            fault ->
                fault.group(1) == null
                    ? "compile error"
                    : WRAPPER.matcher(fault.group(1)).replaceAll("\\$JShell"));
  }
}
