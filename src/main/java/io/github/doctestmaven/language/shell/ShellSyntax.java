package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.MarkedBlock;
import io.github.doctestmaven.transcript.OtherLanguages;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Commands behind a prompt, or in a marker. */
record ShellSyntax(Commands commands, Form form, boolean isInTab) implements Syntax {
  enum Form {
    PROMPTED,
    /** The next command shows its exit status, so that need not be recorded. */
    BEFORE_STATUS,
    /** It prints names, in columns for a terminal and one on each line for a pipe. */
    IN_COLUMNS,
    /** It shows no output, and the block below it may. */
    BEFORE_BLOCK,
    /** Its output is a block of its own, which cannot show how far it is all indented. */
    IN_MARKER
  }

  /** With no prompt, since a dollar sign elsewhere is no cause for a warning. */
  private static final Signs SIGNS = new Signs(Shell.NAME, "#", "console", "", "");

  static final Set<String> LABELS =
      Set.of("console", "shell", "sh", "bash", "shell-session", "text", "");

  private static final Pattern LISTS_NAMES =
      Pattern.compile("ls(?: -[aAFpd]++| [\\w./*~][\\w./*~-]*+)*+");

  /** A longer text is a whole file, in which only prompts count. */
  private static final int MAX_PARAGRAPH = 2000;

  @Override
  public Signs signs() {
    return SIGNS;
  }

  @Override
  public boolean mayBeIn(String text) {
    return text.contains(Part.Marker.OUTPUT_OF)
        || (!commands.programs().isEmpty()
            && (Stream.of("$ ", "$\u00a0", "$&nbsp;", "% ", "# ", "\u276f", "\u279c", "PS>", ":\\")
                    .anyMatch(text::contains)
                || (text.length() < MAX_PARAGRAPH && text.lines().anyMatch(this::mayBeCommand))));
  }

  private boolean mayBeCommand(String line) {
    return new ShellLines(commands).startsWithProgram(ShellLines.afterPrompt(line).orElse(line));
  }

  @Override
  public List<Example> transcriptIn(MarkedBlock block) {
    if (block.outputOf().isEmpty() && commands.programs().isEmpty()) {
      return List.of();
    }
    ShellSyntax own = new ShellSyntax(commands, form, Tabs.hold(block));
    List<Example> found =
        block.outputOf().isPresent()
            ? List.of(OutputBlock.example(block, own.in(Form.IN_MARKER)))
            : LABELS.contains(block.block().label())
                ? new CommandParser(block, own).examples()
                : List.of();
    if (block.outputOf().isEmpty() && block.runOptions().skipReason().isEmpty()) {
      warnOfUnrunCommand(block, found);
    }
    Optional<Integer> stray = found.isEmpty() ? Optional.empty() : block.markerOutOfPlace();
    if (stray.isPresent()) {
      block
          .problems()
          .add(
              Problem.error(
                  stray.get(),
                  "this marker must stand straight above its block, with no text or heading between; move it, or delete it"));
      return found.stream()
          .map(each -> each.skipped("the marker on line " + stray.get() + " is out of place"))
          .toList();
    }
    return found.stream()
        .map(each -> block.isMarkedRun() || !each.runs() ? each : unlessListed(each, block))
        .toList();
  }

  /** Readers see output as it stands, so a blank line is itself where the block can hold one. */
  static Spelling spellingOf(Block block) {
    return block.role() == Block.Role.DELIMITED
        ? block.spelling().with(Spelling.Trait.BLANK_LINES)
        : block.spelling();
  }

  ShellSyntax forCommand(String typed) {
    return LISTS_NAMES.matcher(typed.strip()).matches() ? in(Form.IN_COLUMNS) : this;
  }

  ShellSyntax in(Form other) {
    return new ShellSyntax(commands, other, isInTab);
  }

  /**
   * Of the first listed program behind a prompt that is neither an example nor the output of one.
   */
  private void warnOfUnrunCommand(MarkedBlock block, List<Example> own) {
    List<Example> all = Stream.concat(own.stream(), block.found().stream()).toList();
    for (Line line : block.block().lines()) {
      boolean isListed =
          ShellLines.afterPrompt(line.text())
                  .filter(new ShellLines(commands)::startsWithListedProgram)
                  .isPresent()
              || (own.isEmpty() && isBehindPromptOfRoot(line.text(), block.block().label()));

      // In many other languages, a percent sign starts a comment.
      boolean mayBePrompt =
          line.text().contains("$")
              || LABELS.contains(block.block().label())
              || ShellLines.LABELS_OF_SHELLS.contains(block.block().label());
      if (isListed
          && mayBePrompt
          && all.stream().noneMatch(example -> example.covers(line.number()))) {
        block
            .problems()
            .add(
                Problem.warning(
                    line.number(),
                    "this command is not run: a plain $ must stand at the margin of a block labelled console, with no other console before it; write it so, or put a skip marker before the block"));
        return;
      }
    }
  }

  /** In a script, the same sign starts a comment. */
  private boolean isBehindPromptOfRoot(String line, String label) {
    return label.matches("console|shell-session")
        && line.startsWith("# ")
        && new ShellLines(commands).startsWithListedProgram(line.substring(2));
  }

  @Override
  public Optional<String> warningOutsideBlocks(String line) {
    if (commands.programs().isEmpty()) {
      return Optional.empty();
    }
    String text = line.stripLeading();
    return CommandParser.startsWith(text, '$')
            && new ShellLines(commands).startsWithListedProgram(text.substring(1).strip())
        ? Optional.of(
            "this command is not run, since it stands in no block of code; put it in a fence or a literal block")
        : Optional.empty();
  }

  private Example unlessListed(Example example, MarkedBlock block) {
    Optional<String> why = commands.whyNotToRun(example.typed());
    if (why.isPresent() && block.outputOf().isPresent()) {
      block
          .problems()
          .add(Problem.warning(example.line(), "this block is not checked: " + why.get()));
    }
    return why.map(
            each ->
                example.skipped(
                    each + "; to run it all the same, put a run marker before its block"))
        .orElse(example);
  }

  @Override
  public boolean mayBeChangedBy(String label) {
    return !commands.programs().isEmpty() && !OtherLanguages.LABELS.contains(label);
  }

  @Override
  public String directive(Flag flag) {
    return form == Form.IN_MARKER ? "+" + flag + " in the marker" : Syntax.super.directive(flag);
  }

  @Override
  public String show(String line, boolean first) {
    return (first ? "$ " : "> ") + line;
  }
}
