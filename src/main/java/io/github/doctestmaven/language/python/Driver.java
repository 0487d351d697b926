package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The Python side of the console, which ships in the plugin's jar. */
final class Driver {
  static final String ENTRY = "start.py";
  static final List<String> MODULES =
      List.of(
          "__init__",
          "awaiting",
          "bytecode",
          "compiling",
          "configuration",
          "docstrings",
          "embedded",
          "fixtures",
          "guards",
          "hygiene",
          "imported",
          "jobs",
          "late",
          "lines",
          "listings",
          "members",
          "modules",
          "processes",
          "protocol",
          "pytest_settings",
          "reaping",
          "screen",
          "session",
          "spawning",
          "sphinx_settings",
          "statements",
          "timing",
          "tracebacks",
          "traces",
          "unimportable",
          "versions",
          "windows");

  private Driver() {}

  /** Gives the directory that now holds it. */
  static Path extract(Workspace workspace) throws IOException {
    Path directory = workspace.newDirectory();
    Files.createDirectory(directory.resolve("doctest_driver"));
    Files.createDirectory(directory.resolve("compiled"));
    copy(ENTRY, directory);
    for (String module : MODULES) {
      copy("doctest_driver/" + module + ".py", directory);
    }
    return directory;
  }

  private static void copy(String name, Path directory) throws IOException {
    try (InputStream source = Driver.class.getResourceAsStream(name)) {
      Files.write(directory.resolve(name), source.readAllBytes());
    }
  }
}
