package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.MarkedBlock;
import io.github.doctestmaven.transcript.Recorded;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a block at the shell's prompts. */
final class CommandParser {
  private static final String SHOWS_STATUS = "echo $?";
  private static final Pattern HERE_DOCUMENT = Pattern.compile("(?<!<)<<-?\\s*+['\"\\\\]?(\\w++)");

  /** Enough for a short paragraph between the two blocks. */
  private static final int MAX_LINES_TO_OUTPUT = 10;

  private final MarkedBlock marked;
  private final ShellSyntax syntax;
  private final List<Line> lines;

  /** A prompt that is indented further is output, as in a help text. */
  private int margin = Integer.MAX_VALUE;

  CommandParser(MarkedBlock marked, ShellSyntax syntax) {
    this.marked = marked;
    this.syntax = syntax;
    int end =
        marked.found().stream()
            .filter(each -> each.purpose() == Example.Purpose.TEST)
            .mapToInt(Example::line)
            .min()
            .orElse(Integer.MAX_VALUE);
    this.lines = marked.block().lines().stream().takeWhile(line -> line.number() < end).toList();
  }

  List<Example> examples() {
    int index = 0;
    for (; index < lines.size(); index++) {
      if (!isIdle(lines.get(index))) {
        margin = Math.min(margin, lines.get(index).indent());
      }
      if (starts(index, '$')) {
        break;
      }
    }
    List<Example> examples = new ArrayList<>();
    while (index < lines.size()) {
      index = read(index, examples);
    }
    return examples;
  }

  private int read(int start, List<Example> examples) {
    StringBuilder typed = new StringBuilder(afterSign(start));
    int index = start + 1;
    for (; index < lines.size() && goesOn(typed.toString(), index); index++) {
      typed
          .append('\n')
          .append(starts(index, '>') ? afterSign(index) : lines.get(index).dedent(margin).text());
    }
    int end = index;
    while (end < lines.size() && !starts(end, '$')) {
      end++;
    }
    if (!typed.toString().lines().allMatch(line -> line.isBlank() || syntax.isComment(line))) {
      Recorded recorded = recorded(lines.get(start), index, end);
      Example example =
          marked.example(
              lines.get(start),
              syntaxOf(typed.toString(), recorded, end),
              typed.toString(),
              recorded);
      examples.add(
          end == lines.size() && !marked.found().isEmpty()
              ? example.skipped("it starts the console whose inputs follow")
              : example);
    }
    return end;
  }

  /** The end is the index of the next prompt, or that after the last line. */
  private ShellSyntax syntaxOf(String typed, Recorded recorded, int end) {
    if (end < lines.size()
        && afterSign(end).strip().equals(SHOWS_STATUS)
        && (marked.isMarkedRun() || syntax.commands().whyNotToRun(SHOWS_STATUS).isEmpty())) {
      return syntax.in(ShellSyntax.Form.BEFORE_STATUS);
    }
    if (end == lines.size()
        && recorded.certain() == 0
        && marked.next().filter(this::mayHoldOutput).isPresent()) {
      return syntax.in(ShellSyntax.Form.BEFORE_BLOCK);
    }
    return syntax.forCommand(typed);
  }

  private boolean mayHoldOutput(Block next) {
    return next.line() - lines.get(lines.size() - 1).number() <= MAX_LINES_TO_OUTPUT
        && !next.lines().isEmpty()
        && next.lines().stream().noneMatch(line -> ShellLines.afterPrompt(line.text()).isPresent());
  }

  /**
   * Comments that lead in to the next prompt, or follow a blank line at the end, are output only if
   * they are printed.
   */
  private Recorded recorded(Line prompt, int from, int to) {
    List<Line> shown =
        lines.subList(from, to).stream().map(line -> line.dedent(prompt.indent())).toList();
    int certain = shown.size();
    while (certain > 0 && isIdle(shown.get(certain - 1))) {
      certain--;
    }
    if (to == lines.size()) {
      certain = Lines.nextBlank(shown, certain);
    }

    return new Recorded(
        Optional.of(lines.get(from - 1)),
        prompt.dedent(prompt.indent()).margin(),
        shown,
        certain,
        ShellSyntax.spellingOf(marked.block()));
  }

  private boolean goesOn(String typed, int index) {
    for (Matcher text = HERE_DOCUMENT.matcher(typed); text.find(); ) {
      Predicate<String> endsIt =
          Pattern.compile("\\s*+(?:> )?" + text.group(1) + "\\s*+").asMatchPredicate();
      if (typed.substring(text.end()).lines().skip(1).noneMatch(endsIt)
          && lines.subList(index, lines.size()).stream().map(Line::text).anyMatch(endsIt)) {
        return true;
      }
    }
    return !starts(index, '$')
        && (starts(index, '>')
            || endsInBackslash(typed)
            || CommandText.of(typed).obstacle().equals(Optional.of(CommandText.INCOMPLETE)));
  }

  private boolean isIdle(Line line) {
    return line.isBlank() || syntax.isComment(line.text());
  }

  private boolean starts(int index, char sign) {
    return lines.get(index).indent() <= margin
        && startsWith(lines.get(index).text().stripLeading(), sign);
  }

  static boolean startsWith(String text, char sign) {
    return text.indexOf(sign) == 0
        && (text.length() == 1 || " \u00a0".indexOf(text.charAt(1)) >= 0);
  }

  private String afterSign(int index) {
    String text = lines.get(index).text().stripLeading();
    return text.substring(Math.min(2, text.length()));
  }

  private static boolean endsInBackslash(CharSequence text) {
    int count = 0;
    while (count < text.length() && text.charAt(text.length() - 1 - count) == '\\') {
      count++;
    }
    return count % 2 == 1;
  }
}
