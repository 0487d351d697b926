package io.github.doctestmaven.format.javadoc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Parsing;
import io.github.doctestmaven.text.Lines;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The doc trees of JDK 25 say which blocks a comment shows, with their languages and their text.
 */
class DocTreesTest {
  private static final List<String> IN_HTML =
      List.of(
          "f(N);",
          "f(N); // a &lt; b",
          "\"*@/\".f(N);",
          "@@Tag(N) int x;",
          "@* N",
          "x@@N",
          "<b>f</b>(N);",
          "{@code a<N>}",
          "{@literal @}N",
          "{@code *@/N}",
          "lang=c N");
  private static final List<String> IN_SNIPPET =
      List.of(
          "f(N);", "if (a<N) { b(); }", "\"*@/N\"", "x = \"// @link N\";", "@Tag(N)", "lang=c N");
  private static final List<String> PRES =
      List.of(
          "<pre>",
          "Say <PRE>",
          "<pre class=\"code\">",
          "<pre\n  class=\"code\">",
          "<pre id=\"language-tour\"\n>",
          "<pre class='x language-c'>",
          "<pre><code\n class=\"lang-c\">");
  private static final List<String> SNIPPETS =
      List.of(
          "{@snippet :",
          "Such as: {@snippet :",
          "{@snippet id=\"language-tour\" :",
          "{@snippet lang = \"c\" :",
          "{@snippet lang=c:",
          "{@snippet id='lang=c'\n  lang='java' :");
  private static final List<String> PROSE =
      List.of("Text.", "A {@code <pre>} tag.", "A {@code {@snippet}} tag.");
  private static final List<String> QUOTED =
      List.of(
          "`{@snippet : f(); }`",
          "```text\n{@snippet :\nf();\n}\n```",
          "Text.\n\n    {@snippet :\n    f();\n    }",
          "``a ` {@snippet :\nf(); }``");

  private final Random random = new Random(Long.getLong("seed", 24));
  private int count;

  @TempDir Path base;

  @Test
  void theReaderFindsWhatTheyHold() throws Exception {
    StringBuilder source = new StringBuilder("class A {\n");
    for (int field = 0; field < 300; field++) {
      boolean isMarkdown = random.nextInt(3) == 0;
      Stream<String> lines =
          Stream.generate(() -> part(isMarkdown))
              .limit(3)
              .collect(Collectors.joining("\n\n", "Summary.\n\n", ""))
              .lines();
      source
          .append(
              isMarkdown
                  ? lines.collect(Collectors.joining("\n/// ", "/// ", "\n"))
                  : lines.collect(Collectors.joining("\n * ", "/**\n * ", "\n */\n")))
          .append("int a" + field + ";\n");
    }
    Files.writeString(base.resolve("A.java"), source.append("}\n"));
    try (InputStream judge = getClass().getResourceAsStream("doc-trees-judge.txt")) {
      Files.copy(judge, base.resolve("Judge.java"));
    }
    List<String> theirs =
        new String(
                Interpreters.run(base, new byte[0], Interpreters.java25(), "Judge.java", "A.java"),
                UTF_8)
            .lines()
            .toList();

    // Markdown's own code is the Markdown reader's, and has no number here.
    List<String> ours =
        Parsing.reading("A.java", source.toString()).sections().stream()
            .flatMap(section -> section.parts().stream())
            .map(Block.class::cast)
            .filter(block -> !Lines.join(block.lines()).startsWith("{@snippet"))
            .map(
                block -> block.label() + ":" + Lines.join(block.lines()).strip().replace('\n', '|'))
            .toList();
    assertThat(ours).hasSizeGreaterThan(400).containsExactlyElementsOf(theirs);
  }

  private String part(boolean isMarkdown) {
    return switch (random.nextInt(5)) {
      case 0 -> pick(isMarkdown ? QUOTED : PROSE);
      case 1, 2 -> pick(SNIPPETS) + body(IN_SNIPPET) + "}";
      default -> isMarkdown ? pick(PROSE.subList(0, 1)) : pick(PRES) + body(IN_HTML) + "</pre>";
    };
  }

  private String body(List<String> lines) {
    return "\n"
        + pick(lines).replace("N", "" + ++count)
        + "\n"
        + pick(lines).replace("N", "" + ++count)
        + "\n";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
