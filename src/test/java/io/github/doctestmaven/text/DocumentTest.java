package io.github.doctestmaven.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Parsing;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
  private static final String PAGE = "# Café\n\n```pycon\n>>> len('é')\n1\n```\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String charset) throws IOException {
    assertThat(
            Parsing.formats(ISO_8859_1)
                .document("a.md", ("\ufeff" + PAGE).getBytes(charset))
                .text())
        .isEqualTo(PAGE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.py | #!/bin/python\\n# -*- coding: latin-1 -*-",
        "a.rst | .. coding=cp1252",
        "a.md | <!-- coding: iso8859_15 -->"
      })
  void soDoesACodingLine(String name, String head) {
    String text = head.replace("\\n", "\n") + "\n" + PAGE;
    assertThat(Parsing.formats(UTF_8).document(name, text.getBytes(ISO_8859_1)).text())
        .isEqualTo(text);
  }

  @Test
  void bytesThatDoNotDecodeAreRefusedWithTheirLine() {
    assertThat(
            problemOf(
                () ->
                    Parsing.formats(UTF_8).document("a.md", ("\n\n" + PAGE).getBytes(ISO_8859_1))))
        .startsWith("3: the byte 0xE9 is not valid UTF-8");
  }

  @Test
  void unmarkedUtf16IsNamedNotPassedOver(@TempDir Path base) throws IOException {
    Path file = Files.write(base.resolve("a.txt"), ">>> 1\n".getBytes(StandardCharsets.UTF_16LE));
    assertThat(problemOf(() -> Parsing.formats(UTF_8).readIfRelevant(file, "a.txt")))
        .contains("UTF-16 without a byte-order mark");
    assertThat(Parsing.formats(StandardCharsets.UTF_16).read(file, "a.txt").text())
        .isEqualTo(">>> 1\n");
  }

  @Test
  void aFileWithNoPromptNeedNotDecode(@TempDir Path base) throws IOException {
    assertThat(
            Parsing.formats(UTF_8)
                .readIfRelevant(Files.write(base.resolve("a"), "é".getBytes(ISO_8859_1)), "a"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A.java | /** Café. */ class A { int half = 4 >>> 1; } | no problem",
        "a.md | Café runs doctest at the >>> prompt. | no problem",
        "A.java | /** >>> café() */ class A {} | 1: the byte 0xE9",
        "a.md | >>> café() | 1: the byte 0xE9"
      })
  void onlyAPromptMakesALegacyEncodingMatter(
      String name, String text, String problem, @TempDir Path base) throws IOException {
    Path file = Files.write(base.resolve(name), text.getBytes(ISO_8859_1));
    assertThat(problemOf(() -> Parsing.formats(UTF_8).readIfRelevant(file, name)))
        .startsWith(problem);
  }

  @Test
  void waysOfSavingGiveTheResultOfTheCleanFile() {
    List<String> clean = Parsing.outline("a.md", PAGE);
    assertThat(clean).containsExactly("4:len('é')=1\n");
    assertThat(Parsing.outline("A.MD", PAGE.replace("pycon", "PyCon title=x").strip()))
        .isEqualTo(clean);
    assertThat(Parsing.outline("a.md", PAGE.replace(">>> ", ">>>\u00a0"))).isEqualTo(clean);
    assertThat(Parsing.outline("a.md", PAGE.replace(">>> ", ">>>\t"))).isEqualTo(clean);
    assertThat(Parsing.outline("a.md", PAGE.replace("# Café\n\n", "---\n---\n"))).isEqualTo(clean);
  }

  @Test
  void aDocumentOverTheLimitIsRefusedUnread(@TempDir Path base) throws IOException {
    Path file = base.resolve("a.md");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Document.MAX_BYTES + 1L);
    }
    assertThat(problemOf(() -> Parsing.formats(UTF_8).readIfRelevant(file, "a.md")))
        .contains("32 MiB");
  }

  @Test
  void deepNestingIsRefused() {
    String notes =
        IntStream.range(0, 200)
            .mapToObj(depth -> " ".repeat(depth) + ".. note::\n\n")
            .collect(Collectors.joining());
    assertThat(problemOf(() -> Parsing.reading("a.rst", notes)))
        .contains("nested more than 100 deep");
    assertThat(problemOf(() -> Parsing.reading("a.md", "> ".repeat(100_000) + "```\n")))
        .contains("nested more than 100 deep");
    assertThat(problemOf(() -> Parsing.reading("a.md", "- ".repeat(100_000) + "```\n")))
        .contains("nested more than 100 deep");
  }

  /** At these sizes anything quadratic would not end. */
  @ParameterizedTest
  @CsvSource({
    "a.md, '```\n', '```\n'",
    "a.rst, '', '\n'",
    "a.adoc, '----\n', '----\n'",
    "a.txt, '', '\nText.\n'",
    "A.java, '/** <pre>\n', '</pre> */\n'"
  })
  @Tag("matrix")
  void hugeDocumentsAreRead(String file, String open, String close) {
    assertThat(Parsing.transcript(file, (open + ">>> 1\n1\n" + close).repeat(50_000)).examples())
        .hasSize(50_000);
    assertThat(Parsing.transcript(file, open + ">>> 1\n1\n".repeat(50_000) + close).examples())
        .hasSize(50_000);
    for (String unit :
        List.of(
            "x",
            " ",
            "<",
            "{@code ",
            "# ",
            "&",
            "<1> ",
            "\\",
            "\"",
            "/*",
            "<!--",
            "# doctest: ",
            "`",
            "<pre ",
            "<b ",
            ": ")) {
      String line = "a" + unit.repeat((1 << 20) / unit.length()) + "z\n";
      assertThat(Parsing.transcript(file, open + ">>> " + line + line + close + line).examples())
          .as(unit)
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!--",
        "<!-- doctest",
        "<!-- doctest: reset",
        "<!-- skip: it",
        "Use ```python",
        "In [1]: x"
      })
  @Tag("matrix")
  void whatNeverClosesIsNotSearchedForAgain(String line) {
    String text = (line + "\n").repeat(200_000) + "\n>>> 1\n1\n";
    assertThat(Parsing.transcript("a.txt", text).examples()).hasSize(1);
  }

  private static String problemOf(Runnable reading) {
    try {
      reading.run();
      return "no problem";
    } catch (UnreadableException e) {
      return e.problem().line() + ": " + e.getMessage();
    }
  }
}
