package io.github.doctestmaven.goal.regenerate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of regenerating and recording, over generated documents and scripts. */
class RewritingPropertiesTest {
  private static final List<String> OUTPUT =
      List.of(
          "a",
          "  indented",
          "",
          "é€",
          "\ttab",
          "back\\slash\\n",
          "'''",
          "\"",
          "<b>&amp;",
          "# hash",
          "- item",
          "> quote",
          "x...y",
          "*/",
          "@at {",
          "\\user");
  private static final List<String> STATEMENTS =
      List.of(
          "n = 1",
          "6 * 7",
          "# A comment.",
          "",
          "print('a\\n\\nb')",
          "{}['k']",
          "s = '''a\n\n# b\n'''",
          "[1,\n\n 2]",
          "1 + \\\n2",
          "def f():\n    x = 1\n\n# At the margin.\n    return x",
          "if 0:\n    1\n\nelse:\n    2",
          "for i in 'ab': i",
          "try:\n    1 / 0\nexcept Exception:\n    print('caught')\nfinally:\n    pass",
          "@staticmethod\n\n@staticmethod\ndef g(): pass",
          "class C:\n    def m(self):\n        pass\n\n    n = 2",
          "if 1:\n...     3",
          "print()");

  /** How examples stand in a format: what opens and closes them, and what starts each line. */
  private record Form(String file, String open, String margin, String close) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("a.md", "# T\n\n```pycon\n", "", "```\n\nProse.\n"),
          new Form("b.md", "> - ~~~\n", ">   ", ">   ~~~\n"),
          new Form("c.md", "Prose.\n\n", "    ", "\nProse.\n"),
          new Form("a.rst", "So::\n\n", "   ", "\nProse.\n"),
          new Form("b.rst", ".. code-block:: pycon\n\n", "\t", ""),
          new Form("a.adoc", "[source]\n----\n", "", "----\n"),
          new Form("a.txt", "Prose.\n\n", "  ", "\nProse.\n"),
          new Form("a.py", "def f():\n    \"\"\"Doc.\n\n", "    ", "    \"\"\"\n"),
          new Form("A.java", "/**\n * <pre>\n", " * ", " * </pre>\n */\nclass A {}\n"),
          new Form("B.java", "/**\n * <pre>{@code\n", " * ", " * }</pre>\n */\nclass B {}\n"));

  private static final List<Form> PYTHON_LISTING_FORMS =
      List.of(
          new Form("a.md", "> ```python\n", "> ", "> ```\n"),
          new Form("a.rst", ".. code-block:: python\n\n", "   ", "\nProse.\n"),
          new Form("a.adoc", "[source,python]\n----\n", "", "----\n"),
          new Form("a.py", "\"\"\"Doc.\n\n```python\n", "", "```\n\"\"\"\n"));

  private static final List<Form> JAVA_LISTING_FORMS =
      List.of(
          new Form("a.md", "> ```java\n", "> ", "> ```\n"),
          new Form("a.rst", ".. code-block:: java\n\n", "   ", "\nProse.\n"),
          new Form("a.adoc", "[source,java]\n----\n", "", "----\n"),
          new Form("A.java", "/**\n * <pre>\n", " * ", " * </pre>\n */\nclass A {}\n"),
          new Form("B.java", "/**\n * <pre>{@code\n", " * ", " * }</pre>\n */\nclass B {}\n"));

  @TempDir Path base;

  @Test
  void aRegeneratedDocumentVerifiesAndOnlyItsOutputChanged() throws IOException {
    Random random = new Random(Long.getLong("seed", 1));
    Project project = new Project(base).set("python", Interpreters.python());
    Map<String, Pattern> unchanged = new TreeMap<>();
    for (Form form : FORMS) {
      for (int copy = 0; copy < (form.file().endsWith(".java") ? 2 : 6); copy++) {
        String lineBreak = pick(random, List.of("\n", "\r\n", "\r"));
        List<String> fixed = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int example = 0; example < 4; example++) {
          fixed.add(
              ((example == 0 ? form.open() : "")
                      + form.margin()
                      + ">>> "
                      + printing(random, form)
                      + "\n")
                  .replace("\n", lineBreak));
          text.append(fixed.get(example))
              .append((form.margin() + "stale" + lineBreak).repeat(random.nextInt(3)));
        }
        fixed.add(form.close().replace("\n", lineBreak));
        String name = "d" + copy + "_" + form.file();
        project.write(name, text + fixed.get(4));
        unchanged.put(
            name,
            Pattern.compile(
                fixed.stream().map(Pattern::quote).collect(Collectors.joining("(?s:.*?)"))));
      }
    }

    assertThat(project.regenerate().errors()).as(project.log()).isZero();
    assertThat(project.regenerate().rewritten()).isZero();
    project.verify();
    assertThat(project.report().get("problems")).isEmpty();
    for (Map.Entry<String, Pattern> file : unchanged.entrySet()) {
      assertThat(project.statuses(file.getKey())).isEqualTo("PPPP");
      assertThat(project.read(file.getKey())).matches(file.getValue()).doesNotContain("stale");
    }
  }

  @Test
  void aRegeneratedJavaListingVerifiesAndOnlyItsResultsChanged() throws IOException {
    regenerateListings(
        new Project(base),
        JAVA_LISTING_FORMS,
        "new String(HexFormat.of().parseHex(\"HEX\"))",
        List.of("; // => ", "  //-> ", " // returns ", "   = "),
        "//");
  }

  @Test
  void aRegeneratedPythonListingVerifiesAndOnlyItsResultsChanged() throws IOException {
    regenerateListings(
        new Project(base).set("python", Interpreters.python()),
        PYTHON_LISTING_FORMS,
        "bytes.fromhex('HEX').decode()",
        List.of("  # => ", " #-> ", "  # returns ", "  # = "),
        "#");
  }

  /** The call gives the text that its HEX spells. */
  private static void regenerateListings(
      Project project, List<Form> forms, String call, List<String> arrows, String comment)
      throws IOException {
    Random random = new Random(Long.getLong("seed", 1));
    project.set("listings", "results");
    Map<String, Pattern> unchanged = new TreeMap<>();
    for (Form form : forms) {
      for (int copy = 0; copy < 4; copy++) {
        String lineBreak = pick(random, List.of("\n", "\r\n", "\r"));
        List<String> fixed = new ArrayList<>();
        String after = form.open();
        for (int example = 0; example < 4; example++) {
          String hex =
              HexFormat.of()
                  .formatHex(
                      (pick(random, OUTPUT) + pick(random, List.of("", "\n", " " + comment + " x")))
                          .getBytes(UTF_8));
          fixed.add(
              (after + form.margin() + call.replace("HEX", hex) + pick(random, arrows))
                  .replace("\n", lineBreak));
          after = pick(random, List.of("\n", "  " + comment + " a remark\n"));
        }
        fixed.add((after + form.close()).replace("\n", lineBreak));
        String name = "d" + copy + "_" + form.file();
        project.write(name, String.join("\"stale\"", fixed));
        unchanged.put(
            name,
            Pattern.compile(fixed.stream().map(Pattern::quote).collect(Collectors.joining(".+"))));
      }
    }

    assertThat(project.regenerate().errors()).as(project.log()).isZero();
    project.verify();
    for (Map.Entry<String, Pattern> file : unchanged.entrySet()) {
      assertThat(project.statuses(file.getKey())).as(project.log()).isEqualTo("PPPP");
      assertThat(project.read(file.getKey())).matches(file.getValue());
    }
  }

  /** An input that prints some lines, written in digits so that no format needs to escape it. */
  private static String printing(Random random, Form form) {
    String output =
        Stream.generate(() -> pick(random, OUTPUT) + "\n")
            .limit(random.nextInt(4))
            .collect(Collectors.joining());
    String hex = HexFormat.of().formatHex(output.getBytes(UTF_8));
    return form.file().endsWith(".java")
        ? "System.out.print(new String(HexFormat.of().parseHex(\"" + hex + "\")))"
        : "print(bytes.fromhex('" + hex + "').decode(), end='')";
  }

  @ParameterizedTest
  @ValueSource(strings = {"md", "rst", "adoc", "txt"})
  void aRecordedScriptVerifiesUnderStrictPrompts(String extension) throws Exception {
    Random random = new Random(extension.hashCode());
    Project project =
        new Project(base).set("python", Interpreters.python()).set("strictPrompts", true);
    for (int i = 0; i < 4; i++) {
      List<String> statements = Stream.generate(() -> pick(random, STATEMENTS)).limit(12).toList();
      project.write("s.py", String.join("\n", statements) + "\n").record("s.py", "t." + extension);
      long code =
          statements.stream()
              .filter(statement -> !statement.isEmpty() && !statement.startsWith("#"))
              .count();
      assertThat(project.verify().statuses("t." + extension))
          .as(project.log())
          .isEqualTo("P".repeat((int) code));
      Files.delete(project.path("t." + extension));
    }
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
