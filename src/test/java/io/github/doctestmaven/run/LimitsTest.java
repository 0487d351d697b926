package io.github.doctestmaven.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large documents in a JVM with a small heap. */
@Tag("matrix")
class LimitsTest {
  private static final String EXAMPLE = "\nText.\n\n```\n>>> 1\n1\n```\n";
  private static final int MEBIBYTE = 1 << 20;

  @TempDir Path base;

  @Test
  void eachIsCheckedOrGetsAnErrorOfItsOwn() throws Exception {
    String prose = "Words — and more of them, as a page has them.\n";
    String nested =
        IntStream.range(0, 2500)
            .mapToObj(depth -> "   ".repeat(depth) + ".. note::\n\n")
            .collect(Collectors.joining());
    Project project =
        new Project(base)
            .write("items.md", "- top\n" + "  - item\n".repeat(MEBIBYTE / 3) + EXAMPLE)
            .write("prose.md", (prose + "\n").repeat(31 * MEBIBYTE / 49) + EXAMPLE)
            .write("paragraph.md", prose.repeat(8 * MEBIBYTE / 48) + EXAMPLE)
            .write("nested.rst", nested + ">>> 1\n1\n")
            .write("examples.txt", ">>> 1\n1\n".repeat(3 * MEBIBYTE))
            .write("many.txt", ">>> 1  # doctest: +SKIP\n1\n".repeat(100_000))
            .write("small.md", EXAMPLE);
    Interpreters.run(
        base,
        new byte[0],
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx256m",
        "-cp",
        System.getProperty("java.class.path"),
        Project.class.getName(),
        base.toString(),
        "python=" + Interpreters.python());

    assertThat(project.statuses("many.txt")).hasSize(100_000);
    for (String file : List.of("items.md", "prose.md", "paragraph.md", "small.md")) {
      assertThat(project.statuses(file))
          .as(project.report().get("problems").toString())
          .isEqualTo("P");
    }
    assertThat(project.report().get("problems").toString())
        .containsSubsequence(
            "examples.txt", "raise -Xmx", "nested.rst", "nested more than 100 deep");
  }
}
