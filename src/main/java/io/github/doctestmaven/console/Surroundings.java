package io.github.doctestmaven.console;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The settings that all consoles share.
 *
 * @param scratch whether each session works in an empty directory of its own
 * @param terminal whether to capture all that a terminal shows, not standard output alone
 * @param timeout for one input
 */
public record Surroundings(
    Path workingDirectory,
    boolean scratch,
    Map<String, String> environment,
    boolean terminal,
    boolean strictPrompts,
    Duration timeout) {

  private static final Map<String, String> PINNED =
      Map.of(
          "PYTHONHASHSEED", "0",
          "PYTHONIOENCODING", "utf-8",
          "PYTHONUTF8", "1",
          "COLUMNS", "80",
          "LINES", "24",
          "NO_COLOR", "1",
          "PYTHON_COLORS", "0",
          "TERM", "dumb");

  /** Variables that would change what a console shows, or make it wait or speak. */
  private static final List<String> DROPPED =
      List.of("FORCE_COLOR", "CLICOLOR_FORCE", "PYTHONINSPECT", "PYTHONVERBOSE", "PYTHONOPTIMIZE");

  private static final Duration LEAST_FOR_START = Duration.ofMinutes(5);

  /** A process in the sessions' directory and environment. No shell is involved. */
  public ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(workingDirectory.toFile());
    DROPPED.forEach(builder.environment()::remove);
    builder.environment().putAll(PINNED);
    builder.environment().putAll(environment);
    return builder;
  }

  /** How long an interpreter may take to start, which does not count against any input. */
  public Duration startTimeout() {
    return timeout.compareTo(LEAST_FOR_START) > 0 ? timeout : LEAST_FOR_START;
  }
}
