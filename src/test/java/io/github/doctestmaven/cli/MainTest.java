package io.github.doctestmaven.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.Parameter;
import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String STALE = "```\n>>> 6 * 7\n41\n```\n";

  private record Ended(int status, String output) {}

  @TempDir Path base;

  private List<String> command(String... arguments) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()),
            Stream.of(arguments))
        .toList();
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(base.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("NO_COLOR", "CLICOLOR_FORCE", "GITHUB_ACTIONS"));
    return builder.start();
  }

  private Ended run(List<String> command) throws Exception {
    Process process = start(command);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ended(process.waitFor(), output);
  }

  private Ended run(String... arguments) throws Exception {
    return run(command(arguments));
  }

  private ProcessBuilder asJar(String... arguments) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", Launcher.class.getName());
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            Stream.of(System.getProperty("java.class.path").split(":"))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = base.resolve("doctest.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    List<String> command =
        Stream.concat(Stream.of(command().get(0), "-jar", jar.toString()), Stream.of(arguments))
            .toList();
    ProcessBuilder builder = new ProcessBuilder(command).directory(base.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    return builder;
  }

  /** The shell makes the names, since the JVM of this test may not be able to. */
  private Ended inPlainLocale(ProcessBuilder builder, String folder, String arguments)
      throws Exception {
    String script =
        "e=$(printf '\\303\\251'); mkdir -p "
            + folder
            + "/docs; cd "
            + folder
            + "; printf '    $ echo a\\n    b\\n' > docs/$e.md;"
            + " LC_ALL=C \"$@\" verify --commands=echo "
            + arguments
            + "; status=$?; cd ..; rm -r "
            + folder
            + "; exit $status";
    builder.command(
        Stream.concat(Stream.of("sh", "-c", script, "sh"), builder.command().stream()).toList());
    Process process = builder.directory(base.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ended(process.waitFor(), output);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theJarReadsAnyNameInThePlainLocale() throws Exception {
    Ended ended = inPlainLocale(asJar(), "caf$e", "docs/$e.md");
    assertThat(ended.output()).contains("docs/\u00e9.md:1: the output differs");
    assertThat(ended.status()).isOne();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aJvmThatStaysInThePlainLocaleReadsDocumentsButRefusesItsOwnDirectory() throws Exception {
    Ended read = inPlainLocale(new ProcessBuilder(command()), "plain", "");
    assertThat(read.output()).contains("docs/\u00e9.md:1: the output differs");
    assertThat(read.status()).isOne();
    Ended ended = inPlainLocale(new ProcessBuilder(command()), "caf$e", "");
    assertThat(ended.output()).contains("run it with LC_ALL=C.UTF-8");
    assertThat(ended.status()).isEqualTo(2);
  }

  @Test
  void theStatusSaysWhetherExamplesFail() throws Exception {
    Project project = new Project(base).write("notes/a, b.md", STALE).write("README.md", STALE);
    String python = "--python=" + Interpreters.python();
    Ended stale = run("verify", python, "--scratch", "notes");
    assertThat(stale.status()).isOne();
    assertThat(stale.output())
        .contains("notes/a, b.md:2: the output differs", " regenerate-transcripts --scratch=true")
        .doesNotContain("README", "\033");
    assertThat(run("regenerate-transcripts", python, "notes/a, b.md").status()).isZero();
    assertThat(project.read("notes/a, b.md")).isEqualTo(STALE.replace("41", "42"));
    assertThat(project.read("README.md")).isEqualTo(STALE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      verify --listngs=auto   | did you mean --listings?
      verfy                   | did you mean verify?
      verify --timeout=soon   | 'timeout' cannot be 'soon'
      verify absent.md        | There is no file or folder absent.md
      verify --classes=absent | There is no file or folder absent
      verify --classes=.      | There is no class in .
      verify ..               | it leaves the base directory
      record                  | Name the script
      """)
  void aWrongCallHasStatus2AndAWayOut(String arguments, String message) throws Exception {
    Ended ended = run(arguments.split(" "));
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.output()).contains(message);
  }

  @Test
  void theHelpOfEachGoalHasItsParameters() {
    for (Goal goal : Goal.values()) {
      String help =
          Options.commandLine(List.of(goal.id))
              .getSubcommands()
              .get(goal.id)
              .getUsageMessage()
              .replaceAll("\\s", "");
      for (Parameter each : Parameter.values()) {
        boolean isShown =
            Pattern.compile(
                    "--"
                        + each
                        + "\\[?=(?:VALUE|false\\])"
                        + Pattern.quote(each.help.replaceAll("\\s", "")))
                .matcher(help)
                .find();
        assertThat(isShown).as(goal + " " + each).isEqualTo(Parameter.of(goal).contains(each));
      }
    }
  }

  @Test
  void whatOnlyMavenCanFetchIsSaidToBeSo() throws Exception {
    new Project(base).write("README.md", STALE);
    assertThat(run("verify", "--python=graalpy-embedded").output())
        .contains("which only the Maven plugin can do");
  }

  @Test
  void withNoClassesTheApiCheckDoesNotPass() throws Exception {
    new Project(base).write("README.md", "```java\nnew Pen().draw();\n```\n");
    Ended ended = run("verify", "--listings=api");
    assertThat(ended.status()).isOne();
    assertThat(ended.output()).contains("there are no classes to hold listings against");
  }

  @Test
  void aTerminalGetsColourAndProgress() throws Exception {
    assumeTrue(File.separatorChar == '/', "it takes a pseudo-terminal");
    new Project(base).write("README.md", STALE);
    List<String> onTerminal =
        new ArrayList<>(
            List.of(Interpreters.python(), "-c", "import pty, sys; pty.spawn(sys.argv[1:])"));
    onTerminal.addAll(command("verify", "--python=" + Interpreters.python()));
    assertThat(run(onTerminal).output())
        .contains("0 of 1 files done", "\033[31mREADME.md:2: the output differs");
  }

  @Test
  void anInterruptLeavesNoProcessAndNoTornFile() throws Exception {
    assumeTrue(File.separatorChar == '/', "it takes a signal");
    String text =
        STALE + "\n```\n>>> import time; open('started', 'w').close(); time.sleep(600)\n```\n";
    Project project = new Project(base).write("README.md", text);
    Process process = start(command("regenerate-transcripts", "--python=" + Interpreters.python()));
    while (!Files.exists(project.path("started")) && !process.waitFor(50, TimeUnit.MILLISECONDS)) {
      // The example has not begun yet.
    }
    List<ProcessHandle> workers = process.descendants().toList();
    process.toHandle().destroy(); // The JVM handles this signal as it does Ctrl-C.
    process.waitFor();
    assertThat(workers).isNotEmpty();
    for (ProcessHandle worker : workers) {
      assertThat(worker.onExit().get(30, TimeUnit.SECONDS).isAlive()).isFalse();
    }
    assertThat(project.read("README.md")).isEqualTo(text);
    assertThat(base.toFile().list()).containsExactlyInAnyOrder("README.md", "started");
  }

  @Test
  void nothingIsWrittenFromClassesThatAreOlderThanTheirSources() throws Exception {
    String source =
        "/** <pre>\n * Count.n(); // => %s\n * </pre> */\npublic class Count { public static int n() { return %<s; } }\n";
    Project project =
        new Project(base)
            .write("src/main/java/Count.java", source.formatted(2))
            .set("compile", true)
            .verify();
    project
        .write("src/main/java/Count.java", source.formatted(3))
        .write("README.md", STALE)
        .write("a.jsh", "Count.n()\n");
    assertThat(project.path("target/classes/Count.class").toFile().setLastModified(1000)).isTrue();
    String python = "--python=" + Interpreters.python();
    String cause = "the classes are older than src/main/java/Count.java";
    assertThat(run("verify", "--listings=results", python).output()).contains(cause);
    assertThat(run("record", "a.jsh").output()).contains(cause).doesNotContain("==>");
    assertThat(run("regenerate-transcripts", "--listings=results", python).output())
        .contains("Count.java:2: not rewritten: " + cause);
    assertThat(project.read("src/main/java/Count.java")).isEqualTo(source.formatted(3));
    assertThat(project.read("README.md")).contains("42");
    Files.move(project.path("src/main/java"), project.path("code"));
    assertThat(run("regenerate-transcripts", "--listings=results", "code").output())
        .contains("not rewritten: the classes are older than code/Count.java");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledOnOs(OS.LINUX)
  void theJvmThatTheJarStartsEndsWithIt(boolean isKilled) throws Exception {
    Project project = new Project(base).write("a.md", "    $ touch started; sleep 999\n");
    ProcessBuilder builder = asJar("verify", "--commands=touch,sleep");

    Process launcher = builder.start();
    while (launcher.isAlive() && !Files.exists(project.path("started"))) {
      Thread.sleep(20);
    }
    List<ProcessHandle> started = launcher.descendants().toList();
    assertThat(started)
        .anyMatch(each -> each.info().commandLine().orElse("").contains("TieredStopAtLevel"));
    assertThat(isKilled ? launcher.toHandle().destroyForcibly() : launcher.toHandle().destroy())
        .isTrue();
    for (ProcessHandle each : started) {
      assertThat(each.onExit()).succeedsWithin(Duration.ofSeconds(30));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"verify", "regenerate-transcripts"})
  void noLineOfAnExampleIsPrintedAsAWorkflowCommand(String goal) throws Exception {
    new Project(base)
        .write("README.md", "```\n>>> print('::notice::kept\\nnew')\n::notice::kept\nold\n```\n");
    String output = (goal.equals("verify") ? run(goal) : run(goal, "--dryRun")).output();
    assertThat(output).contains(" \\x3a:notice::kept").doesNotContainPattern("(?m)^\\s*::");
  }
}
