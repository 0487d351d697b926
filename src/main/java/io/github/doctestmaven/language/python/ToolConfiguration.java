package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the project's Python says of the configuration of pytest or Sphinx. */
public record ToolConfiguration(Message answer) {
  /**
   * Throws {@link ConsoleException} if it is broken, with the place.
   *
   * @param documents the names of those that the build selects
   * @param mayAdd whether the tool's own choice of documents is wanted too
   */
  public static ToolConfiguration read(
      String tool,
      PythonSettings settings,
      ConsoleSettings surroundings,
      Path base,
      List<String> documents,
      boolean mayAdd) {
    Message question =
        new Message("configuration")
            .put("tool", tool)
            .put("base", base.toString())
            .putAll("document", documents)
            .flag("may-add", mayAdd);
    try (Workspace workspace = new Workspace()) {
      ConsoleSettings pinned = surroundings.pinning(new Python(settings).pinnedVariables());
      Worker worker =
          new PythonLauncher(settings, pinned, workspace, line -> {}).startReader().worker();
      Message answer =
          worker.ask(question, Set.of("exit"), surroundings.timeout().plusSeconds(60)).stream()
              .findFirst()
              .filter(reply -> reply.is("answer"))
              .orElseThrow(
                  () ->
                      ConsoleException.ofSettings(
                          "Python ended or hung while it read the configuration of " + tool));
      if (answer.has("broken") || answer.has("error")) {
        throw ConsoleException.ofSettings(answer.get("broken") + answer.get("error"));
      }
      return new ToolConfiguration(answer);
    }
  }

  /** The tool's set-up and import roots come before the build's own. */
  public PythonSettings appliedTo(PythonSettings own) {
    List<Path> path =
        Stream.concat(answer.all("path").stream().map(Path::of), own.pythonPath().stream())
            .distinct()
            .toList();
    String setup = (answer.get("setup") + "\n" + own.setup()).strip();
    List<Path> conftests =
        answer.all("conftest").stream()
            .map(Path::of)
            .sorted(Comparator.comparingInt(Path::getNameCount))
            .toList();
    return own.with(
        path,
        setup,
        own.sharesWorkers(),
        new ToolSettings(
            answer.get("cleanup"), answer.all("pytest-argument"), conftests, answer.has("always")));
  }
}
