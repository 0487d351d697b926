package io.github.doctestmaven.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Parsing;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.junit.jupiter.api.Test;

class MarkdownWindowsTest {
  private static final List<String> MARGINS =
      List.of(
          "",
          "",
          "",
          " ",
          "  ",
          "   ",
          "    ",
          "\t",
          "> ",
          ">",
          "- ",
          "-     ",
          "1. ",
          " 123456)  ",
          "  - ",
          "> - ",
          ">   ");
  private static final List<String> LINES =
      List.of(
          "", "", "text", "text", "```", "~~~", "code", "===", "---", "# Title", "<!--", "-->",
          "<div>", "[a]: b", "-");

  /** The parser's reading of the whole text is the judge. */
  @Test
  void windowsOfAnySizeFindTheSameBlocks() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      String text =
          Stream.generate(
                  () ->
                      MARGINS.get(random.nextInt(MARGINS.size()))
                          + LINES.get(random.nextInt(LINES.size())))
              .limit(20)
              .collect(Collectors.joining("\n"));
      assertThat(blocks(text, 1 + random.nextInt(30)))
          .as(text)
          .isEqualTo(blocks(text, text.length() + 9));
    }
  }

  private static List<String> blocks(String text, int window) {
    List<Line> lines = Lines.of(text);
    List<String> blocks = new ArrayList<>();
    new MarkdownWindows(
            lines, new MarkdownExtensions(lines, false, Parsing.formats().promptFinder().prompts()))
        .visit(
            (leaf, offset) -> {
              String place = offset + MarkdownWindows.firstIndex(leaf) + ":";
              if (leaf instanceof FencedCodeBlock fence) {
                blocks.add(place + fence.getLiteral());
              } else if (leaf instanceof IndentedCodeBlock code) {
                blocks.add(place + code.getLiteral());
              } else if (leaf instanceof HtmlBlock html) {
                blocks.add(place + html.getLiteral());
              }
            },
            window);
    return blocks;
  }
}
