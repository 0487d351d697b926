package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.process.ConsoleException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The scripts that stand for the programs with a class or a file, one for each first word. */
final class Launchers {
  private final Shell shell;
  private final Path directory;
  private final Map<String, Path> scripts = new HashMap<>();
  private final StringBuilder setUp = new StringBuilder();

  /**
   * Prepares those that the inputs may need. Throws {@link ConsoleException} if a program does not
   * exist.
   */
  Launchers(Shell shell, Path directory, String inputs, String path) throws IOException {
    this.shell = shell;
    this.directory = directory;
    Map<String, List<Commands.Program>> byFirstWord =
        shell.commands().programs().stream()
            .filter(each -> each.mayBeIn(inputs))
            .collect(Collectors.groupingBy(each -> each.name().get(0)));
    Files.createDirectory(bin());
    for (Map.Entry<String, List<Commands.Program>> each : byFirstWord.entrySet()) {
      if (each.getValue().stream().anyMatch(program -> !program.target().isEmpty())) {
        prepare(each.getKey(), each.getValue(), path);
      }
    }
  }

  /**
   * The commands that write the scripts. If this JVM wrote them, a process that another thread
   * starts just then would hold them open, and Linux refuses to run such a file.
   */
  String setUp() {
    return setUp.toString();
  }

  /** For the programs that other programs start, or that stand where the grammar does not reach. */
  Path bin() {
    return directory.resolve("bin");
  }

  /**
   * An input with its programs named by their scripts, since a path or a built-in is not looked up.
   */
  String applyTo(String typed) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (List<CommandText.Word> words : CommandText.of(typed).commands()) {
      List<CommandText.Word> command =
          words.stream().dropWhile(CommandText.Word::isAssignment).toList();
      if (shell
          .commands()
          .starting(command)
          .filter(program -> !program.target().isEmpty())
          .isPresent()) {
        CommandText.Word first = command.get(0);
        text.append(typed, done, first.start())
            .append(quoted(scripts.get(first.text()).toString()));
        done = first.start() + first.text().length();
      }
    }
    return text.append(typed, done, typed.length()).toString();
  }

  private void prepare(String word, List<Commands.Program> programs, String path)
      throws IOException {
    StringBuilder text = new StringBuilder("#!/bin/sh\n");
    String unchanged = "PATH=" + quoted(path) + " exec " + quoted(word) + " \"$@\"\n";
    for (Commands.Program program : programs) {
      for (int at = 1; at < program.name().size(); at++) {
        text.append("[ \"${" + at + "}\" = " + quoted(program.name().get(at)) + " ] && ");
      }
      text.append(
          program.target().isEmpty()
              ? unchanged
              : "shift "
                  + (program.name().size() - 1)
                  + " && exec "
                  + command(program)
                  + " \"$@\"\n");
    }
    Path script =
        word.matches("\\w[\\w.+-]*+")
            ? bin().resolve(word)
            : directory.resolve("program" + scripts.size());
    String file = quoted(script.toString());
    setUp.append(
        "printf %s "
            + quoted(text + unchanged)
            + " >"
            + file
            + "; command -p chmod +x "
            + file
            + "\n");
    scripts.put(word, script);
  }

  private String command(Commands.Program program) throws IOException {
    if (!program.isClass()) {
      Path file = Path.of(program.target());
      if (!Files.isRegularFile(file) || !Files.isExecutable(file)) {
        throw ConsoleException.ofSettings(
            "'commands' names the file "
                + file
                + " for "
                + program
                + (Files.isRegularFile(file)
                    ? ", which is not executable; run chmod +x on it"
                    : ", which does not exist; build it first, or mend the name"));
      }
      return quoted(program.target());
    }
    List<String> classPath = shell.jvm().existingClassPath();
    if (!hasClass(classPath, program.target())) {
      throw ConsoleException.ofSettings(
          "'commands' names the main class "
              + program.target()
              + " for "
              + program
              + ", which is not on the project's class path; build it first, or mend the name");
    }
    // A class path may be too long for a command line.
    Path arguments =
        Files.writeString(
            directory.resolve("class-path"),
            "-cp \""
                + String.join(File.pathSeparator, classPath).replaceAll("[\\\\\"]", "\\\\$0")
                + "\"\n");
    List<String> words =
        new ArrayList<>(
            List.of(
                shell.jvm().java().get().toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8"));
    words.addAll(shell.jvm().arguments());
    words.addAll(List.of("@" + arguments, program.target()));
    return words.stream().map(Launchers::quoted).collect(Collectors.joining(" "));
  }

  private static boolean hasClass(List<String> classPath, String name) throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String entry : classPath) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader = new URLClassLoader(entries.toArray(URL[]::new), null)) {
      return loader.findResource(name.replace('.', '/') + ".class") != null;
    }
  }

  static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
