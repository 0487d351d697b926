package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.Jvm;
import java.nio.file.Path;
import java.util.List;

/**
 * The settings of Python sessions.
 *
 * @param interpreter as the user named it; empty to find one
 * @param projectDirectories where to look for a virtualenv, nearest first
 * @param fork whether sessions may be forked, on systems where that is safe
 * @param sharesWorkers whether a session has only its globals to itself, and no process
 */
public record PythonSettings(
    String interpreter,
    List<Path> projectDirectories,
    List<Path> pythonPath,
    List<String> futureFlags,
    boolean inheritFutures,
    String setup,
    List<String> preload,
    boolean fork,
    boolean sharesWorkers,
    Jvm jvm,
    Engines engines,
    ToolSettings tool) {

  PythonSettings with(List<Path> path, String otherSetup, boolean shares, ToolSettings otherTool) {
    return new PythonSettings(
        interpreter,
        projectDirectories,
        path,
        futureFlags,
        inheritFutures,
        otherSetup,
        preload,
        fork,
        shares,
        jvm,
        engines,
        otherTool);
  }

  /** Gives the jars of some artifacts. Throws {@code ConsoleException} if they cannot be had. */
  public interface Fetcher {
    List<Path> fetch(String name, List<String> coordinates, boolean isTransitive);
  }

  /** The Pythons that can be fetched. */
  public record Engines(String graalpyVersion, String jythonVersion, Fetcher fetcher) {
    List<Path> jarsOf(Engine engine) {
      return fetcher.fetch(
          engine.parameterValue(),
          engine == Engine.JYTHON
              ? List.of("org.python:jython-standalone:" + jythonVersion)
              : List.of(
                  "org.graalvm.python:python-language:" + graalpyVersion,
                  "org.graalvm.python:python-resources:" + graalpyVersion),
          true);
    }

    Path jarOf(CPythonBuild build) {
      return fetcher
          .fetch("cpython-" + build.release(), List.of(build.coordinates()), false)
          .get(0);
    }
  }
}
