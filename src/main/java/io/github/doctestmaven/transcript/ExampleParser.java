package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Splits a block at its prompts, by doctest's grammar. */
final class ExampleParser {

  private static final Pattern SHELL_PROMPT =
      Pattern.compile(
          "(?:\\(\\S+\\) |PS )?(?:[\\[\\w.-]{0,80}+[@:~/][^$%#>]{0,80}+)?[$%#>](?: |$)");

  private final Block block;
  private final List<Line> lines;
  private final List<Syntax> candidates;
  private final boolean isForeign;
  private final List<Problem> problems;
  private final List<Example> examples = new ArrayList<>();
  private RunOptions runOptions;

  ExampleParser(
      Block block,
      Syntaxes syntaxes,
      Origin origin,
      RunOptions runOptions,
      List<Problem> problems) {
    this.block = block;
    this.lines = block.lines();
    this.candidates = syntaxes.inBlock(block.label(), origin);
    this.isForeign = syntaxes.isForeign(block.label());
    this.runOptions = runOptions;
    this.problems = problems;
  }

  List<Example> parse() {
    int index = 0;
    while (index < lines.size()
        && (syntaxAt(index) == null || syntaxAt(index).isOperator(lines, index))) {
      index++;
    }
    if (index < lines.size()) {
      readPreamble(lines.subList(0, index), syntaxAt(index));
    }
    while (index < lines.size()) {
      index = readExample(index, syntaxAt(index));
    }
    return examples;
  }

  private Syntax syntaxAt(int index) {
    Line line = lines.get(index);
    for (Syntax syntax : candidates) {
      if (starts(line, syntax)) {
        return syntax;
      }
    }
    return null;
  }

  /** Banners and shell lines are not examples, but they say something about those that follow. */
  private void readPreamble(List<Line> preamble, Syntax syntax) {
    if (isForeign) {
      runOptions = runOptions.skipped("the block is labelled " + block.label());
    }
    String text = Lines.join(preamble);
    if (isInsideString(text, "\"\"\"") || isInsideString(text, "'''")) {
      runOptions = runOptions.skipped("the prompt is inside a string of a code listing");
    }
    readLaunch(preamble, syntax);
  }

  /** The shell's last line that starts the console is set-up for the examples after it. */
  private void readLaunch(List<Line> shell, Syntax syntax) {
    Recorded nothing = Recorded.nothing(block.spelling());
    syntax
        .launch(shell)
        .map(
            launch ->
                new Example(
                    launch.line(),
                    syntax,
                    Example.Purpose.SETUP,
                    launch.arguments(),
                    nothing,
                    runOptions,
                    ""))
        .ifPresent(examples::add);
  }

  private static boolean isInsideString(String text, String quote) {
    return (text.length() - text.replace(quote, "").length()) / quote.length() % 2 == 1;
  }

  private int readExample(int start, Syntax syntax) {
    Line first = lines.get(start);
    int indent = first.indent();
    Optional<String> opening = after(first, syntax.prompt());
    String fault = opening.isPresent() ? "" : "put a space after " + syntax.prompt();
    StringBuilder typed =
        new StringBuilder(opening.orElse(first.text().strip().substring(syntax.prompt().length())));
    int index = start + 1;
    for (; index < lines.size(); index++) {
      Line line = lines.get(index);
      Optional<String> more = after(line, syntax.signs().continuation());
      // A shorter continuation prompt is set flush right with the first.
      boolean flushLeft = syntax.signs().continuation().length() == syntax.prompt().length();
      if (more.isEmpty() || (flushLeft && line.indent() > indent)) {
        break;
      }
      if (line.indent() < indent) {
        fault = misaligned(line);
      }
      typed.append('\n').append(more.get());
    }
    int end = index;
    while (end < lines.size() && syntaxAt(end) == null) {
      end++;
    }
    List<Line> shown = lines.subList(index, end);
    Recorded recorded = recorded(first, lines.get(index - 1), shown);
    for (Line line : shown.subList(0, recorded.certain())) {
      if (line.indent() < indent && fault.isEmpty()) {
        fault = misaligned(line);
      }
    }
    add(
        new Example(
            first, syntax, Example.Purpose.TEST, typed.toString(), recorded, runOptions, fault));
    if (end < lines.size() && syntax.isExit(typed.toString())) {
      readLaunch(shown, syntaxAt(end));
    }
    return end;
  }

  private static String misaligned(Line line) {
    return "line "
        + line.number()
        + " is indented less than its prompt; align it, or put a blank line before it";
  }

  private Recorded recorded(Line prompt, Line last, List<Line> shown) {
    int indent = prompt.indent();
    List<Line> output = new ArrayList<>(shown.size());
    int certain = -1;
    for (Line line : shown) {
      output.add(line.dedent(indent));
      if (line.isBlank() && certain < 0) {
        certain = output.size() - 1;
      }
    }
    certain = certain < 0 ? output.size() : certain;
    int count = block.role() == Block.Role.PROSE ? certain : output.size();
    String margin = prompt.dedent(indent).margin();
    return new Recorded(
        Optional.of(last), margin, output.subList(0, count), certain, block.spelling());
  }

  private void add(Example example) {
    Recorded recorded = example.recorded();
    if (example.fault().isEmpty() && isIdle(example)) {
      int text = 0;
      String comment = example.syntax().comment();
      while (text < recorded.lines().size()
          && (recorded.lines().get(text).isBlank()
              || recorded.lines().get(text).text().stripLeading().startsWith(comment))) {
        text++;
      }
      if (text < recorded.lines().size() && example.runs()) {
        problems.add(
            Problem.warning(
                recorded.lines().get(text).number(),
                "this text is not checked: the prompt before it has no input"));
      }
    } else if (withoutShell(example).endsSession()) {
      examples.add(InlineFlags.apply(withoutShell(example)));
    } else {
      // A block that is skipped whole need not be well formed.
      boolean excused = !runOptions.skipReason().isEmpty();
      examples.add(excused ? example.excused() : InlineFlags.apply(example));
    }
  }

  private static boolean isIdle(Example example) {
    String comment = example.syntax().comment();
    String start = example.typed().stripLeading();
    return (start.isEmpty() || start.startsWith(comment))
        && start
            .lines()
            .allMatch(line -> line.isBlank() || line.stripLeading().startsWith(comment));
  }

  /** After the console has ended, a shell prompt and all that follows belong to the shell. */
  private static Example withoutShell(Example example) {
    Recorded recorded = example.recorded();
    int count = 0;
    while (count < recorded.lines().size()
        && !SHELL_PROMPT.matcher(recorded.lines().get(count).text()).lookingAt()) {
      count++;
    }
    List<Line> lines = recorded.lines().subList(0, count);
    return example.with(
        new Recorded(
            recorded.after(),
            recorded.margin(),
            lines,
            Math.min(count, recorded.certain()),
            recorded.spelling()));
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\u00a0';
  }

  /** Whether a prompt starts the line, even one that lacks its space. */
  private static boolean starts(Line line, Syntax syntax) {
    String text = line.text();
    int at = line.indentation().length();
    int end = at + syntax.prompt().length();
    return text.startsWith(syntax.prompt(), at)
        && !text.startsWith(">", end)
        && !text.startsWith("=", end);
  }

  /** What is typed after a sign that starts the line, if a space or nothing follows the sign. */
  private static Optional<String> after(Line line, String sign) {
    String text = line.text();
    int end = line.indentation().length() + sign.length();
    if (!text.startsWith(sign, end - sign.length())
        || (end < text.length() && !isSpace(text.charAt(end)))) {
      return Optional.empty();
    }
    String typed = text.substring(Math.min(text.length(), end + 1));
    // Text pasted from a web page has no-break spaces for its indentation.
    int indentation = 0;
    while (indentation < typed.length() && isSpace(typed.charAt(indentation))) {
      indentation++;
    }
    return Optional.of(
        typed.substring(0, indentation).replace('\u00a0', ' ') + typed.substring(indentation));
  }
}
