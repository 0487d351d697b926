package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.language.Replay;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.process.wire.Strays;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Identity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs each session as a script of a new {@code sh}, which answers as any worker does. */
record ShellConsole(Shell shell, ConsoleSettings surroundings, Workspace workspace)
    implements Console, ConsoleSource {
  /** All sessions use the one console at once. */
  @Override
  public Console newConsole() {
    return this;
  }

  @Override
  public Duration startUp() {
    return Duration.ZERO;
  }

  /**
   * Commands see none of the plugin's channels. The plugin never writes to standard input, so its
   * end means that the plugin is gone.
   */
  private static final String PROLOGUE =
      """
      set --
      exec 7<&0 8>&2 9>&1 </dev/null >&2
      doctest_mark=$%1$s doctest_status=0
      ( (
        trap '' TERM; read -r line <&7
        kill $(grep -ls "%1$s=$doctest_mark" /proc/[0-9]*/environ | cut -d/ -f3)
      ) >/dev/null 2>&1 8>&- 9>&- & )
      exec 7<&-
      doctest_return() { return "$1"; }
      doctest_send() { command printf '\\036%%s\\037' "$doctest_mark" >&8; command printf "$@" >&9; }
      """
          .formatted(Strays.VARIABLE);

  /** A syntax error must not end the shell, and {@code $?} must be the last command's. */
  private static final String INPUT =
      """
      { doctest_return "$doctest_status" && :; } 2>/dev/null
      command eval %s 8>&- 9>&-
      { doctest_status=$?; doctest_send %s "$doctest_status"; } 2>/dev/null
      """;

  /**
   * The same, with a file of one byte as standard input. If the byte is gone afterwards, the
   * command has read it. It is no line, and so answers no question.
   */
  private static final String WATCHED_INPUT =
      """
      exec 6<%s
      { doctest_return "$doctest_status" && :; } 2>/dev/null
      command eval %s <&6 6<&- 8>&- 9>&-
      { doctest_status=$?; read -r doctest_left <&6 || :; doctest_send %s "$doctest_status" "${#doctest_left}"; } 2>/dev/null
      """;

  /** A JVM's notice of its machine's settings. */
  private static final Pattern PICKED_UP =
      Pattern.compile("(?m)^(?:NOTE: )?Picked up \\w*JAVA\\w*_OPTIONS: .*\n");

  @Override
  public Identity identity() {
    return new Identity(Shell.NAME, "sh", "", List.of());
  }

  @Override
  public List<Outcome> replay(Session session, Path file, List<Session> following) {
    Path directory = workspace.newScratch();
    Optional<Path> scratch =
        surroundings.scratch() ? Optional.of(workspace.newScratch()) : Optional.empty();
    List<Message> results = new ArrayList<>();
    try (Worker worker = start(session, directory, scratch)) {
      List<Outcome> outcomes =
          Replay.run(
              worker,
              new Message("session"),
              session.examples().size(),
              surroundings.startTimeout(),
              surroundings.timeout(),
              text -> PICKED_UP.matcher(text).replaceAll(""),
              reply -> {
                if (reply.is("result")) {
                  results.add(reply);
                }
              });
      return withStatuses(outcomes, results, session);
    } finally {
      Stream.concat(Stream.of(directory), scratch.stream())
          .forEach(each -> Workspace.delete(each.toFile()));
    }
  }

  /**
   * When output is to be written, none is taken from a command that has read its input, nor after
   * it, nor after a command that this shell could not carry out.
   */
  private List<Outcome> withStatuses(
      List<Outcome> outcomes, List<Message> results, Session session) {
    List<Outcome> all = new ArrayList<>(outcomes);
    for (int index = 0; index < results.size(); index++) {
      String command = "the command on line " + session.examples().get(index).line();
      if (results.get(index).get("unread").equals("0")) {
        skipFrom(
            index,
            all,
            command
                + " reads standard input, which a reader would type; give it a pipe or a file, or edit it by hand");
        break;
      }
      String output = all.get(index).output();
      all.set(
          index, ShellRules.outcome(output, Integer.parseInt(results.get(index).get("status"))));
      if (shell.watchesInput() && output.lines().anyMatch(ShellRules::isOfTheShell)) {
        skipFrom(
            index + 1,
            all,
            command
                + " fails in sh, and may work in a reader's shell; mend it, or edit the output by hand");
        break;
      }
    }
    return all;
  }

  private static void skipFrom(int index, List<Outcome> outcomes, String why) {
    Collections.fill(
        outcomes.subList(index, outcomes.size()), Outcome.without(Outcome.Kind.SKIPPED, why, ""));
  }

  private Worker start(Session session, Path directory, Optional<Path> scratch) {
    Path script = directory.resolve("session");
    ProcessBuilder process =
        surroundings.process(List.of("sh", "-c", ". \"$1\"", "sh", script.toString()));
    scratch.ifPresent(path -> process.directory(path.toFile()));
    // Messages, the order of names and what bytes mean would otherwise depend on the machine.
    if (System.getProperty("os.name").equals("Linux")
        && surroundings.environment().keySet().stream()
            .noneMatch(name -> name.matches("LANG|LC_.*"))) {
      process.environment().put("LC_ALL", "C.UTF-8");
    }
    try {
      Files.writeString(
          script,
          script(session, directory, process.environment().getOrDefault("PATH", "/usr/bin:/bin")));
    } catch (IOException e) {
      throw ConsoleException.ofSettings(
          "cannot write a temporary file for the shell: " + e.getMessage());
    }
    try {
      return Worker.overPipes(process, workspace, false);
    } catch (IOException e) {
      throw ConsoleException.ofSettings(
          "commands need a POSIX shell, and no sh can be started; put one on the PATH (Git for Windows has one in its usr\\bin), or leave 'commands' unset on this machine");
    }
  }

  private String script(Session session, Path directory, String path) throws IOException {
    List<String> inputs = session.examples().stream().map(Example::typed).toList();
    Launchers launchers = new Launchers(shell, directory, String.join("\n", inputs), path);
    StringBuilder text =
        new StringBuilder(PROLOGUE)
            .append(launchers.setUp())
            .append("export PATH=" + Launchers.quoted(launchers.bin() + ":" + path) + "\n");
    text.append("doctest_send " + frame(new Message("ready")) + "\n");
    Message result = new Message("result").put("micros", "0").put("status", "###");
    String format =
        frame(shell.watchesInput() ? result.put("unread", "@") : result)
            .replace("###", "%03d")
            .replace("@", "%d");
    String oneByte =
        Launchers.quoted(Files.writeString(directory.resolve("input"), "?").toString());
    for (String typed : inputs) {
      String command = Launchers.quoted(launchers.applyTo(typed));
      text.append(
          shell.watchesInput()
              ? WATCHED_INPUT.formatted(oneByte, command, format)
              : INPUT.formatted(command, format));
    }
    return text.append("doctest_send " + frame(new Message("exit").put("status", "0")) + "\n")
        .toString();
  }

  private static String frame(Message message) {
    return Launchers.quoted(message.toText());
  }

  @Override
  public void close() {}
}
