package io.github.doctestmaven.goal.regenerate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Case;
import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import io.github.doctestmaven.testing.SharedRuns;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class RegenerationTest {
  private static final String STALE = ">>> 6 * 7\n41\n";
  private static final String FRESH = ">>> 6 * 7\n42\n";

  @TempDir static Path shared;
  private static SharedRuns runs;

  @TempDir Path base;
  private Project project;

  static List<Case> cases() throws IOException {
    return Case.load(path -> path.contains("/regenerating"));
  }

  @BeforeEach
  void create() {
    project = new Project(base).set("python", Interpreters.python());
  }

  @BeforeAll
  static void groupCases() throws IOException {
    runs =
        new SharedRuns(
            cases(),
            "\r\n",
            each -> each.setIfAbsent("python", Interpreters.python()).regenerate());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void rewritesOnlyWhatHoldsWithCrlf(Case sample) throws Exception {
    assertRewritten(sample, runs.of(sample, shared), "\r\n");
  }

  private static void assertRewritten(Case sample, Project project, String lineBreak)
      throws IOException {
    Map<String, String> expected = new HashMap<>();
    Stream.concat(sample.all("file").stream(), sample.all("after").stream())
        .forEach(file -> expected.put(file.name(), file.text()));
    for (Map.Entry<String, String> file : expected.entrySet()) {
      assertThat(project.read(file.getKey()))
          .as(project.log())
          .isEqualTo(file.getValue().replace("\n", lineBreak));
    }
    sample.checkLog(project);
    assertThat(project.hasLoggedAnError())
        .as(project.log())
        .isEqualTo(!sample.all("log").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("matrix")
  void rewritesTheSameWithLfAndASecondRunRewritesNothing(Case sample) throws IOException {
    sample.layOut(project, "\n").regenerate();

    assertRewritten(sample, project, "\n");
    assertThat(project.regenerate().rewritten()).isZero();
  }

  @Test
  void mixedLineEndsAndAMissingLastOneStay() throws IOException {
    project.write("a.txt", ">>> 1\r\n0\n>>> None\r\n0\n>>> print('a\\nb')\r>>> 2").regenerate();
    assertThat(project.read("a.txt"))
        .isEqualTo(">>> 1\r\n1\n>>> None\r\n>>> print('a\\nb')\ra\rb\r>>> 2\r\n2");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, \ufeff",
    "UTF-16BE, \ufeff",
    "UTF-32LE, \ufeff",
    "ISO-8859-1, .. coding: latin-1"
  })
  void theEncodingStays(String charset, String head) throws IOException {
    String text = head + "\n>>> 'é' * 2\n";
    project.write("a.txt", text.getBytes(charset)).regenerate();
    assertThat(project.path("a.txt")).hasBinaryContent((text + "'éé'\n").getBytes(charset));
  }

  @Test
  void aCharacterOutsideTheEncodingIsRefused() throws IOException {
    project.set("encoding", "ISO-8859-1").write("a.txt", ">>> chr(8364)\n" + STALE).regenerate();
    assertThat(project.read("a.txt")).isEqualTo(">>> chr(8364)\n" + FRESH);
    assertThat(project.log())
        .contains("a.txt:1: not rewritten: the output has a character that ISO-8859-1 lacks");
  }

  @Test
  void linksAndModesStayAndAFreshFileIsNotTouched() throws IOException {
    project.write("target/real.txt", STALE).write("fresh.txt", FRESH);
    Files.setPosixFilePermissions(
        project.path("target/real.txt"), PosixFilePermissions.fromString("rwxr-----"));
    Files.createSymbolicLink(project.path("link.txt"), Path.of("target/real.txt"));
    Files.setLastModifiedTime(project.path("fresh.txt"), FileTime.fromMillis(0));
    project.regenerate();
    assertThat(project.path("link.txt")).isSymbolicLink().hasContent(FRESH);
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(project.path("link.txt"))))
        .isEqualTo("rwxr-----");
    assertThat(Files.getLastModifiedTime(project.path("fresh.txt")).toMillis()).isZero();
    assertThat(project.path("target").toFile().list())
        .containsExactlyInAnyOrder("real.txt", "patch");
  }

  @Test
  void aDocumentEditedDuringTheRunIsLeftAlone() throws IOException {
    String text = ">>> with open('a.txt', 'a') as f: n = f.write('!')\n" + STALE + "\n";
    assertThat(project.write("a.txt", text).regenerate().errors()).isOne();
    assertThat(project.read("a.txt")).isEqualTo(text + "!!");
    assertThat(project.log())
        .contains("a.txt:2: not rewritten: the file was edited during the run");
  }

  @Test
  void thePatchOfARunUndoesItEvenAfterARunThatWritesNothing() throws Exception {
    project.write("a.txt", STALE).regenerate();
    assertThat(project.read("a.txt")).isEqualTo(FRESH);
    project.set("includes", "a.txt").regenerate();
    Interpreters.run(base, new byte[0], Interpreters.tool("git"), "apply", "-R", "target/patch");
    assertThat(project.read("a.txt")).isEqualTo(STALE);
  }

  @Test
  void aKnownFailureOfACommandOrAVersionIsKeptUnlessItsLineIsNamed() throws IOException {
    Interpreters.tool("sh");
    String page = "```console\n$ echo now\n%s\n```\n```\nshop:cart:%s\n```\n```\n%s```\n";
    project
        .set("commands", "echo")
        .set("documentedVersion", "2")
        .set("coordinates", "shop:cart")
        .set("includes", "a.md");
    project.write("a.md", page.formatted("earlier", "1", STALE)).baseline().regenerate();
    assertThat(project.read("a.md")).isEqualTo(page.formatted("earlier", "1", FRESH));
    assertThat(project.log()).contains("Kept 2 known failures");
    project.set("only", "a.md:2,a.md:6").regenerate();
    assertThat(project.read("a.md")).isEqualTo(page.formatted("now", "2", FRESH));
  }

  @Test
  void aDryRunLeavesAPatchThatGitApplies() throws Exception {
    byte[] wide = ("\ufeff" + STALE).getBytes(StandardCharsets.UTF_16LE);
    project
        .write("a b é.txt", (STALE + "\n".repeat(9) + STALE).replace("\n", "\r\n"))
        .write("docs/last.txt", STALE.strip())
        .write("wide.txt", wide);
    project.set("dryRun", true).regenerate();
    assertThat(project.log()).contains("-41\n+42\n");
    assertThat(project.read("docs/last.txt")).isEqualTo(STALE.strip());

    Interpreters.run(base, new byte[0], Interpreters.tool("git"), "apply", "target/patch");
    assertThat(project.read("a b é.txt"))
        .isEqualTo((FRESH + "\n".repeat(9) + FRESH).replace("\n", "\r\n"));
    assertThat(project.read("docs/last.txt")).isEqualTo(FRESH.strip());
    assertThat(project.verify().statuses("wide.txt")).isEqualTo("P");
  }

  @Test
  void gitAppliesThePatchesOfLinkedFiles() throws Exception {
    String git = Interpreters.tool("git");
    project.write("README.txt", STALE).write("module/target/real.txt", STALE);
    Files.createSymbolicLink(project.path("module/a.txt"), Path.of("../README.txt"));
    Files.createSymbolicLink(project.path("module/b.txt"), Path.of("target/real.txt"));
    Interpreters.run(base, new byte[0], git, "init", "-q");
    Project module = new Project(project.path("module")).set("python", Interpreters.python());
    module.set("dryRun", true).regenerate();
    assertThat(module.log()).contains("apply it in " + base.toRealPath() + ":");

    Interpreters.run(module.path(""), new byte[0], git, "apply", "target/patch");
    Interpreters.run(base, new byte[0], git, "apply", "module/target/linked-patch");
    assertThat(List.of(module.read("a.txt"), module.read("b.txt"))).containsOnly(FRESH);
  }
}
