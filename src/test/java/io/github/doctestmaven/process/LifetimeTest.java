package io.github.doctestmaven.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a build ends, it leaves no process; unless it is killed outright, no file either. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LifetimeTest {
  /** Each starts a daemon whose parent is gone, says so, and then spins if it finds "spin". */
  private static final Map<String, String> DOCUMENTS =
      Map.of(
          "python",
          """
          ```
          >>> import os, subprocess; n = subprocess.call(['setsid', '-f', 'sleep', '999']); open('started', 'w').close()
          >>> if os.path.exists('spin'): sum(iter(int, 1))
          ```
          """,
          "shell",
          """
          <!-- doctest: run -->
          ```
          $ setsid -f sleep 999; sleep 999 & touch started
          $ if [ -e spin ]; then sleep 999; fi
          ```
          """,
          "java",
          """
          ```java
          >>> int n = new ProcessBuilder("setsid", "-f", "sleep", "999").start().waitFor(); new FileWriter("started").close()
          >>> if (new File("spin").exists()) while (true) {}
          ```
          """);

  @TempDir Path base;
  @TempDir Path temporary;

  @ParameterizedTest
  @CsvSource({
    "python, true, end",
    "python, true, interrupt",
    "python, true, kill",
    "python, false, end",
    "python, false, interrupt",
    "python, false, kill",
    "shell, true, end",
    "shell, true, interrupt",
    "shell, true, kill",
    "java, true, end",
    "java, true, interrupt",
    "java, true, kill"
  })
  void nothingIsLeft(String language, boolean fork, String ending) throws Exception {
    Project project = new Project(base).write("a.md", DOCUMENTS.get(language));
    if (!ending.equals("end")) {
      project.write("spin", "");
    }
    Interpreters.tool("setsid");
    String mark = UUID.randomUUID().toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"),
            Project.class.getName(),
            base.toString(),
            "fork=" + fork,
            "commands=sleep",
            "python=" + (language.equals("python") ? Interpreters.python() : ""));
    builder.environment().put("LIFETIME_TEST", mark);
    Process build = builder.inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE).start();
    try {
      await("the example has started", () -> Files.exists(project.path("started")));
      if (!ending.equals("end")) {
        assertThat(carrying(mark)).hasSizeGreaterThan(2);
        assertThat(temporary.toFile().listFiles()).isNotEmpty().allSatisfy(LifetimeTest::isPrivate);
        assertThat(
                ending.equals("kill")
                    ? build.toHandle().destroyForcibly()
                    : build.toHandle().destroy())
            .isTrue();
      }
      build.waitFor();
      if (ending.equals("kill")) {
        await("all processes have ended", () -> carrying(mark).isEmpty());
      } else {
        assertThat(temporary).isEmptyDirectory();
      }
      assertThat(carrying(mark)).isEmpty();
    } finally {
      carrying(mark).forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static void isPrivate(File directory) throws IOException {
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory.toPath())))
        .isEqualTo("rwx------");
  }

  private static void await(String what, Supplier<Boolean> condition) throws InterruptedException {
    for (int tries = 0; tries < 2000 && !condition.get(); tries++) {
      Thread.sleep(30);
    }
    assertThat(condition.get()).as("within a minute, " + what).isTrue();
  }

  private static List<ProcessHandle> carrying(String mark) {
    return ProcessHandle.allProcesses()
        .filter(process -> environment(process).contains(mark))
        .toList();
  }

  private static String environment(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/environ"), ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }
}
