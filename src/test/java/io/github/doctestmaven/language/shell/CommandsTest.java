package io.github.doctestmaven.language.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real shells judge what may run. All programs are stand-ins that only note their names. */
@EnabledOnOs(OS.LINUX)
class CommandsTest {
  private static final List<String> PIECES =
      List.of(
          "ok", "ok", "ok", "ok a", "two sub", "two", "bad", "bad", " ", " ", " ", " ", "\t", "\n",
          "\\\n", "\\", ";", "|", "&&", "||", "&", "'", "'", "\"", "\"", "`", "$", "$(", "(", ")",
          "{", "}", "${", "$v", "${v}", "$'", "$[", "#", "<", ">", ">>", "<<", "<(", "2>&1", ">&2",
          ">&", "<in", "v=", "=", "!", "*", "~", "1", "a", "\u00a0", "if ", "; ok ", " | ok ");

  @TempDir Path base;

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash"})
  void whatIsAcceptedRunsOnlyListedProgramsAndWritesNoFile(String name) throws Exception {
    String shell = Interpreters.tool(name);
    Path bin = Files.createDirectory(base.resolve("bin"));
    Path work = Files.createDirectory(base.resolve("work"));
    Files.writeString(work.resolve("in"), "bad\n");
    for (String program : List.of("ok", "two", "bad")) {
      Files.writeString(
              bin.resolve(program),
              "#!/bin/sh\necho \""
                  + program
                  + (program.equals("two") ? " $1" : "")
                  + "\" >> ../ran\n")
          .toFile()
          .setExecutable(true);
    }
    Commands commands = Commands.of(List.of("ok", "two sub"), base);
    Random random = new Random(23);
    Set<String> accepted = new LinkedHashSet<>();
    while (accepted.size() < 1200) {
      String typed =
          "ok"
              + random
                  .ints(2 + random.nextInt(9), 0, PIECES.size())
                  .mapToObj(PIECES::get)
                  .collect(Collectors.joining());
      if (commands.whyNotToRun(typed).isEmpty()) {
        accepted.add(typed);
      }
    }
    String script =
        accepted.stream()
            .map(typed -> "command eval " + Launchers.quoted(typed) + " </dev/null\n")
            .collect(Collectors.joining());
    byte[] said =
        Interpreters.run(
            work, ("PATH=../bin HOME=. v='; bad'\n" + script + ":").getBytes(UTF_8), shell);

    // Any other program would not be found, and an input that was misread would be a syntax error.
    // Two programs of one pipeline may speak at once, which leaves a line empty.
    assertThat(new String(said, UTF_8).lines())
        .allMatch(line -> line.isEmpty() || line.contains("No such file"));
    assertThat(new HashSet<>(Files.readAllLines(base.resolve("ran"))))
        .containsOnly("ok", "two sub");
    assertThat(work.toFile().list()).containsExactly("in");
    assertThat(work.resolve("in")).hasContent("bad");
  }

  @Test
  void aFileRunsFromAnyDirectory() throws IOException {
    Project project =
        new Project(base)
            .set("commands", "cart=bin/it's a cart")
            .set("scratch", true)
            .write("bin/it's a cart", "#!/bin/sh\necho \"$# items\"\n")
            .write("a.md", "    $ cart a 'b c'\n    2 items\n");
    project.path("bin/it's a cart").toFile().setExecutable(true);
    assertThat(project.verify().statuses("a.md")).isEqualTo("P");
  }

  @Test
  void aMachineWithNoShellIsToldSoOnce() throws Exception {
    new Project(base).write("a.md", "    $ echo\n").write("b.md", "    $ echo\n");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "io.github.doctestmaven.cli.Main",
                "verify",
                "--commands=echo")
            .directory(base.toFile());
    builder.environment().put("PATH", base.toString());
    Process process = builder.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .containsOnlyOnce("no sh can be started");
    assertThat(process.waitFor()).isOne();
  }
}
