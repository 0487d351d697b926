package io.github.doctestmaven.language.python;

import io.github.doctestmaven.check.Outcome;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.Replay;
import io.github.doctestmaven.language.listing.ListingOutcomes;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Runs Python sessions on warm workers. */
public final class PythonConsole implements Console {
  /** Beside the plain one. Each holds a heavy library in memory. */
  private static final int MAX_HOSTS_WITH_IMPORTS = 5;

  private final PythonLauncher launcher;
  private final PythonSettings settings;
  private final ConsoleSettings surroundings;
  private final Workspace workspace;
  private final Host plain;

  /** Those with imports, the least recently used first. */
  private final Map<List<String>, Host> hosts = new LinkedHashMap<>(16, 0.75f, true);

  private final Set<List<String>> impossible = new HashSet<>();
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
    this.plain = new Host(launcher, List.of());
  }

  @Override
  public Identity identity() {
    if (identity == null) {
      identity = plain.started().identity();
    }
    return identity;
  }

  /** The sessions of a module share the import that a question about it needs. */
  @Override
  public Message inspect(Message question, Path file) {
    if (!question.is("imported") && !plain.started().embedded()) {
      Message answer = Replay.answer(reader(), question, toStart().plusSeconds(60));
      if (!answer.has("must-import")) {
        return answer;
      }
    }
    ModuleName module = moduleOf(file);
    Worker worker = plain.enter(settings.tool().conftestsOf(file), Optional.of(module), true);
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
        Replay.answer(plain.started().worker(), request, toStart().plusSeconds(60)));
  }

  /** Set-up and imports are the project's code, but an interpreter's own start is not. */
  private Duration toStart() {
    PythonLauncher.Started started = plain.started();
    return started.forks()
        ? surroundings.timeout()
        : surroundings.timeout().plusSeconds(started.embedded() ? 120 : 10);
  }

  /**
   * A session that stops at a slow import runs again where that is done. The outcomes that it had
   * by then stand, so none of them owes anything to the import.
   */
  @Override
  public List<Outcome> replay(Session session, Path file, List<Session> following) {
    Optional<ModuleName> module =
        Optional.of(file).filter(any -> session.isInOwnSource()).map(this::moduleOf);
    List<Outcome> outcomes = new ArrayList<>();
    List<String> imports = List.of();
    List<Message> replies = new ArrayList<>();
    for (boolean mayMove = settings.sharing() == PythonSettings.Sharing.SLOW_IMPORTS; ; ) {
      Host host = imports.isEmpty() ? plain : hosts.get(imports);
      List<String> done = imports;
      Worker worker = host.enter(settings.tool().conftestsOf(file), module, !following.isEmpty());
      Message request = header(session, file, module);
      if (mayMove && host.hasImports()) {
        launcher.slowImports().addTo(request, done, name -> !impossible.contains(with(done, name)));
      }
      // The fields after the first input belong to inputs.
      Iterator<Message> earlier = List.copyOf(imports.isEmpty() ? List.of() : replies).iterator();
      replies.clear();
      List<Outcome> run =
          inScratch(
              request,
              () -> {
                for (Example example : session.examples()) {
                  PythonRequests.add(example, request);
                  if (earlier.hasNext()) {
                    request.put("was", earlier.next().get("digest"));
                  }
                }
                return run(worker, request, session.examples().size(), replies);
              });
      Optional<Message> moved = Optional.empty();
      for (Message reply : replies) {
        launcher.slowImports().note(reply, done);
        moved = reply.is("moved") ? Optional.of(reply) : moved;
      }
      replies.removeIf(reply -> !reply.is("result"));
      int end = moved.isEmpty() ? run.size() : replies.size();
      outcomes.addAll(run.subList(Math.min(end, outcomes.size()), end));
      if (moved.isEmpty()) {
        return ListingOutcomes.completed(session.examples(), outcomes);
      }
      if (moved.get().has("stale")) {
        retire(imports);
      }
      // With no import named, this run has gone otherwise than the one before.
      List<String> more = with(imports, moved.get().get("import"));
      mayMove = moved.get().has("import") && host(more);
      imports = mayMove ? more : List.of();
    }
  }

  private static List<String> with(List<String> imports, String name) {
    List<String> more = new ArrayList<>(imports);
    more.add(name);
    return more;
  }

  /** Says whether there is a host with these imports now. There is no second try. */
  private boolean host(List<String> imports) {
    Host host = hosts.computeIfAbsent(imports, any -> new Host(launcher, imports));
    if (!host.hasImports()) {
      host.close();
      hosts.remove(imports);
      impossible.add(imports);
    }
    if (hosts.size() > MAX_HOSTS_WITH_IMPORTS) {
      retire(hosts.keySet().iterator().next());
    }
    return hosts.containsKey(imports);
  }

  private void retire(List<String> imports) {
    hosts.remove(imports).close();
    launcher.slowImports().forget(imports);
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

  private List<Outcome> run(Worker worker, Message request, int inputs, List<Message> replies) {
    Duration toStart = toStart();
    worker.send(request);
    return Replay.run(
        worker,
        request,
        inputs,
        toStart,
        surroundings.timeout(),
        PythonRequests::tidy,
        replies::add);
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
    plain.close();
    hosts.values().forEach(Host::close);
    closeReader();
  }

  private void closeReader() {
    if (reader != null) {
      reader.close();
    }
  }
}
