package io.github.doctestmaven.language.python;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The choice of a Python.
 *
 * @param command how to start it; empty if it is embedded
 * @param why for the log
 */
record Interpreter(List<String> command, Optional<Engine> engine, String why) {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final List<String> IN_VIRTUALENV = List.of("bin/python", "Scripts/python.exe");

  String name() {
    return engine.map(Engine::parameterValue).orElseGet(() -> String.join(" ", command));
  }

  /** A program or a virtualenv of such a name comes first, and has a whole path. */
  boolean isFetched() {
    return name().startsWith(CPythonBuild.PREFIX);
  }

  /** The interpreters to try, in order. Only one that the user named must start. */
  static List<Interpreter> candidates(PythonSettings settings, Map<String, String> environment) {
    String named = settings.interpreter();
    if (!named.isEmpty()) {
      return List.of(named(named, settings.projectDirectories(), environment));
    }
    String active = environment.getOrDefault("VIRTUAL_ENV", "");
    Optional<Interpreter> virtual =
        active.isEmpty()
            ? Optional.empty()
            : inVirtualenv(Path.of(active), "the active virtualenv");
    for (Path directory : settings.projectDirectories()) {
      for (String name : List.of(".venv", "venv")) {
        virtual =
            virtual.or(() -> inVirtualenv(directory.resolve(name), "the project's virtualenv"));
      }
    }
    if (virtual.isPresent()) {
      return List.of(virtual.get());
    }
    List<Interpreter> found = new ArrayList<>();
    for (String name :
        WINDOWS ? List.of("python", "py", "python3") : List.of("python3", "python")) {
      onPath(name, environment).ifPresent(path -> found.add(at(path, "found on PATH")));
    }
    found.add(
        new Interpreter(
            List.of(),
            Optional.of(Engine.GRAALPY),
            "no Python was found in a virtualenv or on PATH; python=cpython-3.14 fetches one that is smaller and faster"));
    return found;
  }

  private static Interpreter named(
      String name, List<Path> directories, Map<String, String> environment) {
    String why = "set by the 'python' parameter";
    for (Engine engine : Engine.values()) {
      if (engine.parameterValue().equals(name)) {
        return new Interpreter(List.of(), Optional.of(engine), why);
      }
    }
    if (name.contains("/") || name.contains(File.separator)) {
      Path path = directories.get(0).resolve(name);
      return inVirtualenv(path, why).orElseGet(() -> at(path, why));
    }
    Optional<Interpreter> virtual =
        directories.stream()
            .flatMap(directory -> inVirtualenv(directory.resolve(name), why).stream())
            .findFirst();
    // A virtualenv is often called env, which is also a program on PATH.
    return onPath(name, environment)
        .filter(path -> virtual.isEmpty() || name.matches("(?i)(?:python|pypy|py)[\\d.]*+(?:exe)?"))
        .map(path -> at(path, why))
        .or(() -> virtual)
        .orElse(new Interpreter(List.of(name), Optional.empty(), why));
  }

  private static Optional<Interpreter> inVirtualenv(Path directory, String why) {
    return IN_VIRTUALENV.stream()
        .map(directory::resolve)
        .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .map(path -> at(path, why));
  }

  private static Optional<Path> onPath(String name, Map<String, String> environment) {
    return onPath(name, environment, WINDOWS);
  }

  static Optional<Path> onPath(String name, Map<String, String> environment, boolean isWindows) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    List<String> endings =
        isWindows && !name.matches("(?i).*\\.(?:exe|bat|cmd)")
            ? List.of(".exe", ".bat", ".cmd")
            : List.of("");
    for (String directory : path.split(File.pathSeparator, -1)) {
      for (String ending : directory.isEmpty() ? List.<String>of() : endings) {
        File file = new File(directory.replace("\"", ""), name + ending);
        if (isWindows ? isListed(file) : file.isFile() && file.canExecute()) {
          return Optional.of(file.toPath().toAbsolutePath());
        }
      }
    }
    return Optional.empty();
  }

  /** The Store's aliases are links that only starting them can follow. */
  private static boolean isListed(File file) {
    try {
      return Files.exists(file.toPath(), LinkOption.NOFOLLOW_LINKS) && !file.isDirectory();
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Interpreter at(Path executable, String why) {
    return new Interpreter(List.of(executable.toString()), Optional.empty(), why);
  }
}
