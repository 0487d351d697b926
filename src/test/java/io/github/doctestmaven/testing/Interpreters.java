package io.github.doctestmaven.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.doctestmaven.language.python.Engine;
import io.github.doctestmaven.process.ConsoleException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the interpreters of this machine. A test that needs an absent one is skipped. */
public final class Interpreters {
  /** Set in CI, where an absent interpreter is a fault. */
  private static final boolean REQUIRED = Boolean.getBoolean("interpreters.required");

  private static final Map<String, Optional<String>> FOUND = new ConcurrentHashMap<>();

  private Interpreters() {}

  /** A CPython that has all the features which the cases use, or the one that -Dpython names. */
  public static String python() {
    if (System.getProperty("python") != null) {
      return System.getProperty("python");
    }
    return need(
        Stream.of("3.11", "3.12", "3.13")
            .map(Interpreters::find)
            .flatMap(Optional::stream)
            .findFirst(),
        "Python 3.11 to 3.13");
  }

  /** A release such as 2.7, or pypy3. */
  public static String python(String release) {
    return need(find(release), "Python " + release);
  }

  /** A Python that can import a module, such as the system's with its own packages. */
  public static String pythonWith(String module) {
    return need(
        FOUND.computeIfAbsent(
            "import " + module,
            code ->
                onPath("python3").map(Path::toString).filter(each -> runs(each, code)).findFirst()),
        "Python with " + module);
  }

  /** The launcher of a JDK 25. */
  public static String java25() {
    Stream<File> homes =
        Stream.concat(
            Stream.ofNullable(System.getenv("JAVA25_HOME")).map(File::new),
            Stream.ofNullable(
                    new File("/usr/lib/jvm").listFiles((folder, name) -> name.contains("-25")))
                .flatMap(Stream::of));
    return need(
        homes
            .map(home -> new File(home, "bin/java"))
            .filter(File::canExecute)
            .map(File::getPath)
            .findFirst(),
        "JDK 25");
  }

  public static String tool(String name) {
    return need(onPath(name).map(Path::toString).findFirst(), name);
  }

  public static String need(Optional<String> found, String what) {
    if (REQUIRED) {
      assertThat(found).as(what).isPresent();
    }
    assumeTrue(found.isPresent(), what + " is not installed");
    return found.get();
  }

  private static Optional<String> find(String release) {
    return FOUND.computeIfAbsent(
        release,
        unused ->
            Stream.concat(
                    underPyenv(release),
                    onPath(release.startsWith("pypy") ? release : "python" + release))
                .map(Path::toString)
                .filter(each -> runs(each, "pass"))
                .findFirst());
  }

  private static Stream<Path> underPyenv(String release) {
    String root =
        System.getenv().getOrDefault("PYENV_ROOT", System.getProperty("user.home") + "/.pyenv");
    File[] versions =
        new File(root, "versions").listFiles((directory, name) -> name.startsWith(release + "."));
    return versions == null
        ? Stream.empty()
        : Stream.of(versions).map(version -> version.toPath().resolve("bin/python"));
  }

  private static Stream<Path> onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> Path.of(directory, name))
        .filter(Files::isExecutable);
  }

  private static boolean runs(String executable, String code) {
    try {
      return new ProcessBuilder(executable, "-c", code).start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  /** Jython is on the tests' class path. The others are large, and are left to the real builds. */
  static List<Path> jarsOf(String name, List<String> coordinates) {
    if (!name.equals(Engine.JYTHON.parameterValue())) {
      throw ConsoleException.ofSettings(
          (name.endsWith("embedded") ? name : coordinates.get(0)) + " was asked for");
    }
    return List.of(
        Path.of(
            URI.create(
                org.python.core.Py.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString())));
  }

  /** Runs a command to its end, and gives what it printed. */
  public static byte[] run(Path directory, byte[] input, String... command)
      throws IOException, InterruptedException {
    Path stdin = Files.write(Files.createTempFile("input", ""), input);
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectInput(stdin.toFile())
              .redirectErrorStream(true)
              .start();
      byte[] output = process.getInputStream().readAllBytes();
      assertThat(process.waitFor()).as(new String(output, UTF_8)).isZero();
      return output;
    } finally {
      Files.delete(stdin);
    }
  }
}
