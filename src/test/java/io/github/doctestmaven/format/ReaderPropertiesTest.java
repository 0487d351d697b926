package io.github.doctestmaven.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Parsing;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Transcript;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class ReaderPropertiesTest {
  private static final List<String> MARGINS =
      List.of("", "", "", " ", "   ", "    ", "\t", "> ", "- ", " * ", "/// ", "% ");
  private static final List<String> LINES =
      List.of(
          "",
          "",
          ">>> 1",
          ">>> 1",
          ">>>",
          ">>>x",
          "... 2",
          "...",
          "out",
          "out <1>",
          "jshell> 1",
          "...> 2",
          "Text::",
          "```",
          "```java",
          "```output",
          "Output:",
          "f(1); // => 2 (note)",
          "f(\"a\") = [1,",
          "// prints:",
          "// 1",
          "void main() {",
          "~~~",
          "```{doctest}",
          "```{note}",
          ":::{tip}",
          ":::",
          "!!! note",
          "---",
          "----",
          "....",
          "////",
          "[source]",
          "..",
          ".. doctest::",
          ".. testcode::",
          ".. testoutput::",
          ":skipif: x",
          ".. note::",
          ".. doctest: skip",
          "// doctest: reset",
          "<!-- doctest: hidden",
          "<!--",
          "-->",
          "<pre>",
          "</pre>",
          "/**",
          "*/",
          "{@code",
          "{@snippet :",
          "}",
          "&gt;&gt;&gt; 1",
          "\"",
          "\\u0041");

  @Provide
  Arbitrary<String> documents() {
    return Combinators.combine(Arbitraries.of(MARGINS), Arbitraries.of(LINES))
        .as(String::concat)
        .list()
        .ofMaxSize(25)
        .map(lines -> String.join("\n", lines));
  }

  @Provide
  Arbitrary<String> files() {
    return Arbitraries.of(ReaderFuzzer.FILES);
  }

  @Property(seed = "1", tries = 3000)
  void readingNeverThrowsAndSpansAreExact(
      @ForAll("files") String file, @ForAll("documents") String text) {
    ReaderFuzzer.check(file, file.endsWith(".java") ? "/** <pre>\n" + text : text);
  }

  @Property(seed = "2", tries = 2000)
  void lineEndsDoNotMatter(@ForAll("files") String file, @ForAll("documents") String text) {
    List<String> outline = Parsing.outline(file, text);
    assertThat(Parsing.outline(file, text.replace("\n", "\r\n"))).isEqualTo(outline);
    assertThat(Parsing.outline(file, text.replace("\n", "\r"))).isEqualTo(outline);
  }

  @Property(seed = "3", tries = 5000)
  void noPromptGoesUnmentioned(@ForAll("files") String file, @ForAll("documents") String text) {
    Transcript transcript = Parsing.transcript(file, text);
    Set<Integer> mentioned = new HashSet<>();
    transcript.problems().forEach(problem -> mentioned.add(problem.line()));
    for (Example example : transcript.examples()) {
      mentioned.add(example.line());
      example.recorded().lines().forEach(line -> mentioned.add(line.number()));
    }
    if (text.contains("////") || text.contains("-->")) {
      Parsing.reading(file, text).exempt().stream().forEach(mentioned::add); // Commented out.
    }
    boolean scripts = text.contains("testcode") || text.contains("testoutput");
    for (Line line : Lines.of(text)) {
      if (line.text().strip().equals("jshell> 1") && !file.endsWith(".java") && !scripts) {
        assertThat(mentioned).contains(line.number());
        Statistics.collect(
            transcript.problems().stream().anyMatch(problem -> problem.line() == line.number()));
      }
    }
    // Prompts that no reader takes must be among the inputs, or this would show nothing.
    Statistics.coverage(onlyWarnedOf -> onlyWarnedOf.check(true).count(count -> count >= 50));
  }
}
