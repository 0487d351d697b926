package io.github.doctestmaven.goal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.doctestmaven.testing.Case;
import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import io.github.doctestmaven.testing.SharedRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class VerificationTest {
  @TempDir static Path shared;
  private static SharedRuns javaRuns;

  @TempDir Path base;

  @BeforeAll
  static void groupCases() throws IOException {
    javaRuns =
        new SharedRuns(
            java(),
            "\n",
            project -> project.setIfAbsent("python", System.getProperty("python", "")).verify());
  }

  static List<Case> python() throws IOException {
    return Case.load(
        path -> !path.contains("/regenerating") && !path.matches(".*/language/(?:java|shell)/.*"));
  }

  static List<Case> shell() throws IOException {
    return Case.load(path -> !path.contains("/regenerating") && path.contains("/language/shell/"));
  }

  @ParameterizedTest
  @MethodSource("shell")
  void inSh(Case sample) throws IOException {
    sample.verify(project(), "\r\n");
  }

  static List<Case> java() throws IOException {
    return Case.load(
        path -> !path.matches(".*/(?:regenerating|fixing).*") && path.contains("/language/java/"));
  }

  @ParameterizedTest
  @MethodSource("python")
  void forked(Case sample) throws IOException {
    sample.verify(project(), "\n");
  }

  @ParameterizedTest
  @MethodSource("python")
  @Tag("matrix")
  void spawnedWithCrlfAsOnWindows(Case sample) throws IOException {
    assumeTrue(sample.all("needs").stream().noneMatch(each -> each.argument().equals("fork")));
    sample.verify(project().set("fork", false), "\r\n");
  }

  @ParameterizedTest
  @MethodSource("java")
  void inJShell(Case sample) throws Exception {
    sample.hold(javaRuns.of(sample, shared));
  }

  @Test
  void aModuleIsImportedOnceForAllItsDocstrings() throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux forks");
    String function = "def f():\n    '''\n    >>> 1\n    1\n    '''\n";
    Project project =
        project()
            .write("m.py", "import os; os.system('printf x >> imports')\n" + function.repeat(3));
    assertThat(project.verify().statuses("m.py")).isEqualTo("PPP");
    assertThat(project.read("imports")).isEqualTo("x");
  }

  @Test
  void aPackageAndWhatTheSetupImportsAreImportedOnce() throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux forks");
    String note = "import os; os.system('printf %s >> imports')\n";
    String function = "def f():\n    '''\n    >>> tool.__name__\n    'tool'\n    '''\n";
    Project project =
        project()
            .set("threads", 1)
            .set("setup", "import tool")
            .write("tool.py", note.formatted("T"))
            .write("kit/__init__.py", note.formatted("K"))
            .write("kit/a.py", note.formatted("a") + function.repeat(2))
            .write("kit/sub/__init__.py", note.formatted("S"))
            .write("kit/sub/b.py", note.formatted("b") + function.repeat(2))
            .write("kit/sub/c.py", note.formatted("c") + function.repeat(2));
    assertThat(project.verify().statuses("kit/sub/c.py")).isEqualTo("PP");
    assertThat(project.read("imports")).isEqualTo("TKaSbc");
  }

  @Test
  void thePreloadThatTheLogNamesSavesTheImport() throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux forks");
    Project project =
        project()
            .set("threads", 1)
            .write("heavy.py", "import time; time.sleep(1.1); open('imports', 'a').write('x')\n")
            .write("a.txt", ">>> import heavy\n")
            .write("b.txt", ">>> import heavy\n");
    assertThat(project.verify().log()).contains("to save that, set preload=heavy\n");
    assertThat(project.set("preload", "heavy").verify().read("imports")).isEqualTo("xx" + "x");
  }

  @Test
  void documentsRunSideBySideAndAreReportedInOrder() throws IOException {
    String meet =
        ">>> import os, time; open('%s', 'w').close()\n>>> while not os.path.exists('%s'): time.sleep(0.01)\n";
    Project project =
        project()
            .write("a.txt", meet.formatted("a", "b") + ">>> time.sleep(0.3); 1\n")
            .write("b.txt", meet.formatted("b", "a") + ">>> 2\n");
    assertThat(project.verify().log())
        .containsSubsequence("a.txt:3: the output differs", "b.txt:3: the output differs")
        .doesNotContain("timed out");
  }

  @Test
  void aCompileErrorWithNoPlaceCostsOnlyItsSession() throws IOException {
    String sound = "```java\n1 + 1 // => 2\n```\n";
    String tooLong = "```java\n\"" + "a".repeat(70_000) + "\".isEmpty() // => false\n```\n";
    Project project = new Project(base).set("listings", "results").set("session", "block");
    project.write("a.md", sound.repeat(20) + tooLong + sound).verify();
    assertThat(project.statuses("a.md")).isEqualTo("P".repeat(20) + "FP");
  }

  @Test
  void theProjectsVirtualenvIsFound() throws Exception {
    assumeTrue(System.getenv("VIRTUAL_ENV") == null, "an active virtualenv comes first");
    Interpreters.run(
        base, new byte[0], Interpreters.python(), "-m", "venv", "--without-pip", ".venv");
    Project project =
        new Project(base).write("a.txt", ">>> import sys; sys.prefix[-5:]\n'.venv'\n").verify();
    assertThat(project.statuses("a.txt")).isEqualTo("P");
    assertThat(project.log()).contains("the project's virtualenv");
  }

  @Test
  void aVirtualenvMayGoByItsBareName() throws Exception {
    Interpreters.run(
        base, new byte[0], Interpreters.python(), "-m", "venv", "--without-pip", "env");
    Project project = new Project(base).set("python", "env").set("includes", "a.txt");
    project.write("a.txt", ">>> import os, sys; os.path.basename(sys.prefix)\n'env'\n").verify();
    assertThat(project.statuses("a.txt")).isEqualTo("P");
  }

  private Project project() {
    return new Project(base.resolve("a b é")).set("python", Interpreters.python());
  }

  @Test
  void classesOfALaterJdkAreNamedAsTheCause() throws IOException {
    Project project =
        new Project(base)
            .set("listings", "results")
            .set("compile", true)
            .write("N.java", "package p; public class N { public static int n() { return 1; } }")
            .write("plain.md", "```java\n1 // => 1\n```\n")
            .verify();
    byte[] code = Files.readAllBytes(project.path("target/classes/p/N.class"));
    code[7] = 99;
    project
        .set("compile", false)
        .write("target/classes/p/N.class", code)
        .write("a.md", "```java\nN.n() // => 1\n```\n")
        .write("b.md", "    jshell> p.N.n()\n    $1 ==> 1\n")
        .verify();
    assertThat(project.statuses("plain.md") + project.statuses("a.md") + project.statuses("b.md"))
        .isEqualTo("PEE");
    assertThat(project.log()).containsOnlyOnce("the project's classes are built for Java 55");
  }

  @Test
  void aMainClassWinsOverATestClassOfItsName() throws IOException {
    String type = "%spublic class Cart { public static String %s() { return \"%<s\"; } }";
    Project tests =
        new Project(base.resolve("tests"))
            .set("compile", true)
            .write("a/Cart.java", type.formatted("", "test"))
            .write("b/Cart.java", type.formatted("package own;", "test"))
            .write("c/Cart.java", type.formatted("package other;", "test"))
            .verify();
    Project project =
        new Project(base.resolve("main"))
            .set("compile", true)
            .set("libraries", tests.path("target/classes"))
            .write("Cart.java", type.formatted("package shop;", "main"))
            .write("a.md", "```java\nCart.main(); // => \"main\"\n```\n")
            .write(
                "A.java",
                "package own;\n/** <pre>\n * Cart.main(); // => \"main\"\n * </pre> */\npublic class A {}");
    for (String level : List.of("results", "auto")) {
      project.set("listings", level).verify();
      assertThat(project.statuses("a.md") + project.statuses("A.java"))
          .as(project.log())
          .isEqualTo("PP");
    }
  }
}
