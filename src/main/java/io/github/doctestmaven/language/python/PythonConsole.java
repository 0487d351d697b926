package io.github.doctestmaven.language.python;

import io.github.doctestmaven.check.Outcome;
import io.github.doctestmaven.format.Guard;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.Replay;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Session;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Runs Python sessions on a warm worker, and replaces the worker when it is lost. */
public final class PythonConsole implements Console {
  private static final Pattern WARNING_WITH_SOURCE =
      Pattern.compile("(?m)^(<stdin-\\d++>:\\d++: \\w++: .*+\n)  .*+\n");
  private static final Pattern NUMBERED_INPUT = Pattern.compile("<stdin-\\d++>");
  private static final Pattern BARE_NAME = Pattern.compile("(?<![\\w.])__name__\\b");

  private final PythonLauncher launcher;
  private final PythonSettings settings;
  private final ConsoleSettings surroundings;
  private final Workspace workspace;
  private PythonLauncher.Started started;
  private Worker reader;
  private Optional<WarmParents> parents = Optional.empty();

  PythonConsole(
      PythonLauncher launcher,
      PythonSettings settings,
      ConsoleSettings surroundings,
      Workspace workspace) {
    this.launcher = launcher;
    this.settings = settings;
    this.surroundings = surroundings;
    this.workspace = workspace;
  }

  /** The sessions of a module share the import that a question about it needs. */
  @Override
  public Message inspect(Message question, Path file) {
    ModuleName module = ModuleName.of(file, settings.pythonPath());
    if (!question.is("imported")) {
      Message answer = started.embedded() ? ask(module.addTo(question)) : read(question);
      if (!answer.has("must-import")) {
        return answer;
      }
      enter(Optional.of(module), false);
      return ask(module.addTo(question));
    }
    module.addTo(question);
    enter(Optional.of(module), true);
    return inScratch(question, () -> Replay.answer(worker(), question, toStart().plusSeconds(1)));
  }

  @Override
  public List<Statement> split(String source) {
    Message request =
        new Message("statements").put("source", source).putAll("future", settings.futureFlags());
    return Replay.statements(ask(request));
  }

  private Message read(Message question) {
    if (reader == null || !reader.isOpen()) {
      closeReader();
      reader = launcher.startReader().worker();
    }
    return Replay.answer(reader, question, toStart().plusSeconds(60));
  }

  private Message ask(Message request) {

    return Replay.answer(worker(), request, toStart().plusSeconds(60));
  }

  @Override
  public Identity identity() {
    if (started == null) {
      worker();
    }
    return started.identity();
  }

  private Worker worker() {
    if (started == null || !started.worker().isOpen()) {
      closeWorker();
      started = launcher.start();
      parents = launcher.parentsOn(started);
    }
    return started.worker();
  }

  /** Set-up and imports are the project's code, but an interpreter's own start is not. */
  private Duration toStart() {
    worker();
    return started.forks()
        ? surroundings.timeout()
        : surroundings.timeout().plusSeconds(started.embedded() ? 120 : 10);
  }

  @Override
  public List<Outcome> replay(Session session, Path file, List<Session> following) {
    Optional<ModuleName> module =
        Optional.of(file)
            .filter(any -> session.isInOwnSource())
            .map(path -> ModuleName.of(path, settings.pythonPath()));
    enter(module, !following.isEmpty());
    Message request =
        new Message("session")
            .putAll("future", session.origin().forSessionIn(Python.NAME).declarations());
    module.ifPresent(name -> name.addTo(request).put("way-out", "set pythonPath"));
    // The fields after the first input belong to inputs.
    return inScratch(
        request,
        () -> {
          session.examples().forEach(example -> add(example, request));
          worker().send(request);
          return Replay.run(
              started.worker(),
              request,
              session.examples().size(),
              toStart(),
              surroundings.timeout(),
              PythonConsole::tidy,
              launcher.slowImports()::note);
        });
  }

  private <T> T inScratch(Message request, Supplier<T> work) {
    Path scratch = surroundings.scratch() ? workspace.newScratch() : null;
    request.put("directory", scratch == null ? "" : scratch.toString());
    try {
      return work.get();
    } finally {
      if (scratch != null) {
        Workspace.delete(scratch.toFile());
      }
    }
  }

  private void enter(Optional<ModuleName> module, boolean isReused) {
    do { // An import that hangs costs the worker, and is not shared again.
      worker();
      parents.ifPresent(warm -> warm.prepareFor(module, isReused));
    } while (started.worker().isClosed());
  }

  /** The driver takes from the screen only what the user typed in answer to a prompt. */
  private static void add(Example example, Message request) {
    String screen = example.recorded().text();
    boolean isScript = example.syntax().isScript();
    request
        .put("input", example.typed())
        .put("mode", isScript ? "exec" : "single")
        .put("screen", screen)
        .putAll("future", example.runOptions().futures())
        .flag("essential", isScript && example.purpose() == Example.Purpose.SETUP)
        // Sphinx runs examples in no module.
        .flag(
            "no-main",
            SphinxOutput.appliesTo(example)
                && BARE_NAME.matcher(example.typed()).find()
                && !screen.contains("__main__"))
        // The document shows the plain console, which refuses await outside a function.
        .flag("no-await", screen.contains("SyntaxError"));
    if (example.has(Flag.SHOW_WARNINGS) || example.has(Flag.IGNORE_WARNINGS)) {
      request.put("warnings", example.has(Flag.SHOW_WARNINGS) ? "show" : "ignore");
    }
    for (Guard guard : example.runOptions().guards()) {
      request
          .put("guard", guard.expression())
          .put("guard-line", Integer.toString(guard.line()))
          .put("guard-reason", guard.reason());
    }
  }

  /** Inputs are numbered so that their source can be found; a console calls them all stdin. */
  private static String tidy(String text) {
    if (!text.contains("<stdin-")) {
      return text;
    }
    return NUMBERED_INPUT
        .matcher(WARNING_WITH_SOURCE.matcher(text).replaceAll("$1"))
        .replaceAll("<stdin>");
  }

  @Override
  public void close() {
    closeWorker();
    closeReader();
  }

  private void closeReader() {
    if (reader != null) {
      reader.close();
    }
  }

  private void closeWorker() {
    if (started != null) {
      started.worker().close();
    }
  }
}
