package io.github.doctestmaven.goal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownFailuresTest {
  private static final String FILE = "target/baseline.txt";
  private static final String WRONG = ">>> 6 * 7\n41\n";
  private static final String RIGHT = ">>> 6 * 7\n42\n";

  @TempDir Path base;

  @Test
  void theFileIsSortedTextWithALineForEachFailure() throws IOException {
    Project project =
        project().write("b.txt", WRONG + WRONG).write("a.txt", ">>> if 1:\n...\t'\\\\é'\n");
    assertThat(project.baseline().read(FILE))
        .endsWith(
            "\nformat 1\na.txt\tif 1:\\n'\\\\\\\\é'\t00000000\n"
                + "b.txt\t6 * 7\t0000067d\n".repeat(2));
  }

  @Test
  void aFileOfFormatOneOpensAsAnyEditorSavesIt() throws IOException {
    Project project =
        project()
            .write("a.txt", WRONG)
            .write(FILE, "\ufeff# Note\r\nformat 1\r\n\r\na.txt\t6 * 7\t0000067d ");
    assertThat(project.verify().statuses("a.txt")).isEqualTo("S");
    assertThat(project.baseline().read(FILE))
        .startsWith("\ufeff#")
        .endsWith("\r\nformat 1\r\na.txt\t6 * 7\t0000067d\r\n");
  }

  @Test
  void knownFailuresOutliveEditsAndHideNoOther() throws IOException {
    Project project = project().write("a.txt", WRONG).baseline();
    project
        .write("a.txt", "Moved.\n\n" + RIGHT + WRONG + WRONG + ">>> 1\n2\n")
        .write("b.txt", WRONG)
        .verify();
    assertThat(project.statuses("a.txt") + project.statuses("b.txt")).isEqualTo("PSFF" + "F");
    assertThat(project.read("target/reports/index.html")).contains("0 skipped, 1 known failure");
    assertThat(project.log()).doesNotContain("is in the baseline");
  }

  @Test
  void aMendThatIsStillWrongGetsAWarning() throws IOException {
    Project project = project().write("a.txt", WRONG).baseline();
    assertThat(project.write("a.txt", ">>> 6 * 7\n43\n").verify().statuses("a.txt")).isEqualTo("S");
    assertThat(project.log())
        .contains("a.txt:1: the recorded output was edited and is still wrong");
  }

  @Test
  void anEntryDoesNotMoveToAnotherExampleOfTheSameInput() throws IOException {
    String page = ">>> x = 1\n>>> x\n%d\n>>> x = 2\n>>> x\n%d\n";
    Project project = project().write("a.txt", page.formatted(9, 2)).baseline();
    String first = project.read(FILE);
    assertThat(project.set("only", "a.txt:5").baseline().read(FILE)).isEqualTo(first);
    project.set("only", "").write("a.txt", page.formatted(1, 77)).verify();
    assertThat(project.statuses("a.txt")).isEqualTo("PPPF");
  }

  @Test
  void anEntryThatIsNotNeededGetsAWarningAndThenGoes() throws IOException {
    Project project =
        project().write("a.txt", WRONG + ">>> 1\n2\n").write("b.txt", WRONG).baseline();
    Files.delete(project.write("a.txt", "\n" + RIGHT).path("b.txt"));
    assertThat(project.verify().log())
        .contains(
            "a.txt:2: this example passes",
            "a.txt:1: no example '1' fails here",
            "b.txt:1: this document is gone");
    assertThat(project.baseline().read(FILE)).endsWith("format 1\n");
  }

  @Test
  void aRunLeavesTheEntriesOfOthersAlone() throws IOException {
    Project project =
        project().write("a.txt", WRONG + ">>> 1\n2\n").write("b.txt", WRONG).baseline();
    String first = project.read(FILE);
    assertThat(project.set("only", "a.txt:1").baseline().verify().read(FILE)).isEqualTo(first);
    assertThat(project.set("only", "").set("includes", "b.txt").baseline().verify().read(FILE))
        .isEqualTo(first);
    assertThat(project.set("execution", "old").verify().statuses("b.txt")).isEqualTo("F");
    assertThat(project.baseline().verify().read(FILE))
        .isEqualTo(first + "b.txt\t6 * 7\t0000067d\told\n");
    assertThat(project.log()).doesNotContain("is in the baseline");
  }

  @ParameterizedTest
  @CsvSource({
    "format 2, needs a later release",
    "format 1~<<<<<<< HEAD, has a merge conflict",
    "<<<<<<< HEAD~format 1, has a merge conflict",
    "format 1~a.txt, this line is no entry",
    "'', has no line 'format 1'"
  })
  void aDamagedOrLaterFileIsAnErrorAndIsKept(String text, String message) throws IOException {
    Project project = project().write("a.txt", WRONG).write(FILE, text.replace('~', '\n'));
    assertThatThrownBy(project::verify).hasMessageContaining(message);
    assertThatThrownBy(project::baseline).hasMessageContaining(message);
    assertThat(project.read(FILE)).isEqualTo(text.replace('~', '\n'));
  }

  private Project project() {
    return new Project(base).set("python", Interpreters.python());
  }

  @Test
  void theGoalListsWhatItNewlyAccepts() throws IOException {
    new Project(base).write("a.txt", ">>> 1\n0\n").baseline();
    Project project =
        new Project(base)
            .set("includes", "a.txt")
            .write("a.txt", ">>> 1\n0\n>>> 2\n0\n")
            .baseline();
    assertThat(project.log())
        .contains("Newly accepted: a.txt:3: the output differs")
        .doesNotContain("a.txt:1");
  }
}
