package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.MarkedBlock;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Commands behind a prompt, or in a marker.
 *
 * @param isWholeBlock whether the command is in a marker, and its output is a block of its own
 */
record ShellSyntax(Commands commands, boolean isWholeBlock) implements Syntax {
  /** With no prompt, since a dollar sign elsewhere is no cause for a warning. */
  private static final Signs SIGNS = new Signs(Shell.NAME, "#", "console", "", "");

  static final Set<String> LABELS =
      Set.of("console", "shell", "sh", "bash", "shell-session", "text", "");

  @Override
  public Signs signs() {
    return SIGNS;
  }

  @Override
  public boolean mayBeIn(String text) {
    return text.contains(Part.Marker.OUTPUT_OF)
        || (!commands.programs().isEmpty()
            && Stream.of("$ ", "$\u00a0", "$&nbsp;").anyMatch(text::contains));
  }

  @Override
  public List<Example> transcriptIn(MarkedBlock block) {
    List<Example> found =
        block.outputOf().isPresent()
            ? List.of(OutputBlock.example(block, new ShellSyntax(commands, true)))
            : !commands.programs().isEmpty() && LABELS.contains(block.block().label())
                ? new CommandParser(block, this).examples()
                : List.of();
    return found.stream().map(each -> block.isMarkedRun() ? each : unlessListed(each)).toList();
  }

  private Example unlessListed(Example example) {
    return commands
        .whyNotToRun(example.typed())
        .map(
            why ->
                example.skipped(
                    why + "; to run it all the same, put a run marker before its block"))
        .orElse(example);
  }

  @Override
  public boolean mayBeChangedBy(String label) {
    return !commands.programs().isEmpty() && Set.of("shell", "sh", "bash").contains(label);
  }

  @Override
  public String directive(Flag flag) {
    return isWholeBlock ? "+" + flag + " in the marker" : Syntax.super.directive(flag);
  }

  @Override
  public String show(String line, boolean first) {
    return (first ? "$ " : "> ") + line;
  }
}
