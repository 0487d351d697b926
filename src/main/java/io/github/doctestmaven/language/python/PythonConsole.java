package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.Replay;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.listing.ListingOutcomes;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.nio.file.Path;
import java.security.Identity;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs Python sessions on warm workers. */
public final class PythonConsole implements Console {

  private final PythonLauncher launcher;
  private final PythonSettings settings;
  private final ConsoleSettings surroundings;
  private final Workspace workspace;
  private final Host host;
  private final HandOver handOver;

  private Identity identity;
  private Worker reader;
  private ModuleName lastModule;

  PythonConsole(
      PythonLauncher launcher,
      PythonSettings settings,
      ConsoleSettings surroundings,
      Workspace workspace) {
    this.launcher = launcher;
    this.settings = settings;
    this.surroundings = surroundings;
    this.workspace = workspace;
    this.host = new Host(launcher);
    this.handOver = new HandOver(launcher, host);
  }

  @Override
  public Identity identity() {
    if (identity == null) {
      identity = host.started().identity();
    }
    return identity;
  }

  /** The sessions of a module share the import that a question about it needs. */
  @Override
  public Message inspect(Message question, Path file) {
    if (!question.is("imported") && !host.started().embedded()) {
      Message answer = Replay.answer(reader(), question, toStart().plusSeconds(60));
      if (!answer.has("must-import")) {
        return answer;
      }
    }
    ModuleName module = moduleOf(file);
    Worker worker = host.enter(settings.tool().conftestsOf(file), Optional.of(module), true);
    question.put("pytest", settings.tool().conftestsOf(file).isEmpty() ? "" : file.toString());
    Duration patience = toStart().plusSeconds(question.is("imported") ? 1 : 60);
    return inScratch(module.addTo(question), () -> Replay.answer(worker, question, patience));
  }

  private ModuleName moduleOf(Path file) {
    if (lastModule == null || !lastModule.file().equals(file)) {
      lastModule = ModuleName.of(file, settings.pythonPath());
    }
    return lastModule;
  }

  private Worker reader() {
    if (reader == null || !reader.isOpen()) {
      closeReader();
      reader = launcher.startReader().worker();
    }
    return reader;
  }

  @Override
  public List<Statement> split(String source) {
    Message request =
        new Message("statements").put("source", source).putAll("future", settings.futureFlags());
    return Replay.statements(
        Replay.answer(host.started().worker(), request, toStart().plusSeconds(60)));
  }

  /** Set-up and imports are the project's code, but an interpreter's own start is not. */
  private Duration toStart() {
    PythonLauncher.Started started = host.started();
    return started.forks()
        ? surroundings.timeout()
        : surroundings.timeout().plusSeconds(started.embedded() ? 120 : 10);
  }

  @Override
  public List<Outcome> replay(Session session, Path file, List<Session> following) {
    Optional<ModuleName> module =
        session.isInOwnSource() ? Optional.of(moduleOf(file)) : Optional.empty();
    List<Outcome> outcomes =
        handOver.replay(
            each -> each.enter(settings.tool().conftestsOf(file), module, !following.isEmpty()),
            (worker, slow, listener) -> {
              Message request = header(session, file, module).putAll("slow", slow);
              return inScratch(request, () -> run(worker, request, session.examples(), listener));
            });
    return ListingOutcomes.completed(session.examples(), outcomes);
  }

  private List<Outcome> run(
      Worker worker, Message request, List<Example> examples, Consumer<Message> listener) {
    // The fields after the first input belong to inputs, so these come last.
    examples.forEach(example -> PythonRequests.add(example, request));
    Duration toStart = toStart();
    worker.send(request);
    return Replay.run(
        worker,
        request,
        examples.size(),
        toStart,
        surroundings.timeout(),
        PythonRequests::tidy,
        listener);
  }

  private Message header(Session session, Path file, Optional<ModuleName> module) {
    Message request =
        new Message("session")
            .putAll("future", session.origin().forSessionIn(Python.NAME).declarations());
    module.ifPresent(name -> name.addTo(request).put("way-out", "set pythonPath"));
    if (settings.tool().needsPytest(file, session.examples())) {
      String owner = String.join("", session.origin().forSessionIn(Python.NAME).owners());
      String name =
          module
              .map(each -> each.name() + (owner.isEmpty() ? "" : "." + owner))
              .orElse(file.getFileName().toString());
      request.put("pytest", file.toString()).put("name", name);
    }
    return request;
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

  @Override
  public void close() {
    host.close();
    handOver.close();

    closeReader();
  }

  private void closeReader() {
    if (reader != null) {
      reader.close();
    }
  }
}
