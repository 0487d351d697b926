package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.MarkedBlock;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the example of a block that a marker says is the output of a command. */
final class OutputBlock {
  private static final Pattern OPENING =
      Pattern.compile("([ \\t>]*+)(?:(?:```|~~~).*|-{4,}+|\\.{4,}+)");

  private OutputBlock() {}

  static Example example(MarkedBlock marked, Syntax syntax) {
    Line marker = marked.outputOf().orElseThrow();
    Block block = marked.block();
    List<Line> lines =
        Lines.dedent(
            Lines.trim(
                block.lines().stream().filter(line -> line.number() != marker.number()).toList()));
    Spelling spelling = ShellSyntax.spellingOf(block);
    if (lines.isEmpty()) {
      return marked.example(marker, syntax, marker.text(), empty(marked, spelling));
    }

    Example example =
        marked.example(
            marker,
            syntax,
            marker.text(),
            Recorded.apart(lines, spelling.with(Spelling.Trait.ALL_OUTPUT)));
    return CommandParser.startsWith(lines.get(0).text(), '$')
        ? example.malformed(
            "the block after this marker starts with a prompt; delete one of the two")
        : example;
  }

  /** Output can be written under the line that opens the block. */
  private static Recorded empty(MarkedBlock marked, Spelling spelling) {
    Optional<Line> opening = marked.reading().lineAt(marked.block().line());
    Matcher delimiter = OPENING.matcher(opening.map(Line::text).orElse(""));
    return delimiter.matches()
        ? new Recorded(
            opening, opening.orElseThrow().margin() + delimiter.group(1), List.of(), 0, spelling)
        : Recorded.nothing(spelling);
  }
}
