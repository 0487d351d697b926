package io.github.doctestmaven.language.python;

import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.language.python.worker.PythonWorker;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Chooses an interpreter once for a run, and starts workers on it. */
public final class PythonLauncher implements ConsoleSource {
  private static final boolean LINUX = "Linux".equals(System.getProperty("os.name"));

  /** A worker that has greeted. */
  record Started(Worker worker, Console.Identity identity, boolean forks, boolean embedded) {}

  private final PythonSettings settings;
  private final ConsoleSettings surroundings;
  private final Workspace workspace;
  private final Consumer<String> log;
  private final AtomicBoolean announced = new AtomicBoolean();
  private final Deque<Interpreter> candidates;
  private final Set<String> unshared = ConcurrentHashMap.newKeySet();
  private final SlowImports slowImports = new SlowImports();
  private volatile boolean hasForked;
  private String fetched;
  private Path driver;
  private List<Path> engineJars;

  public PythonLauncher(
      PythonSettings settings,
      ConsoleSettings surroundings,
      Workspace workspace,
      Consumer<String> log) {
    this.settings = settings;
    this.surroundings = surroundings;
    this.workspace = workspace;
    this.log = log;
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.putAll(surroundings.environment());
    this.candidates = new ArrayDeque<>(Interpreter.candidates(settings, environment));
  }

  @Override
  public PythonConsole newConsole() {
    return new PythonConsole(this, settings, surroundings, workspace);
  }

  @Override
  public synchronized Duration startUp() {
    return candidates.getFirst().engine().map(Engine::startUp).orElse(Duration.ZERO);
  }

  SlowImports slowImports() {
    return slowImports;
  }

  /** The slow libraries that no parent has failed to hold. */
  List<String> shareable() {
    return slowImports.worthSharing().stream().filter(name -> !unshared.contains(name)).toList();
  }

  @Override
  public void finish() {
    if (!settings.sharesWorkers()) {
      slowImports.advice(hasForked, settings.preload()).ifPresent(log);
    }
  }

  /** None where sessions are not forked, or where an import could note its session's directory. */
  Optional<WarmParents> parentsOn(Started started) {
    if (started.forks() && !surroundings.scratch()) {
      return Optional.of(
          new WarmParents(
              started.worker(), !settings.setup().isEmpty(), surroundings.timeout(), unshared));
    }
    return Optional.empty();
  }

  Started start() {
    return start(false);
  }

  /** A worker that parses one module after another, with none of the project's code in it. */
  Started startReader() {
    return start(true);
  }

  private Started start(boolean onlyReads) {
    while (true) {
      Interpreter interpreter = current();
      try {
        return start(interpreter, onlyReads);
      } catch (IOException e) {
        // A launcher on PATH, such as a version manager's, may have no Python behind it.
        if (announced.get() || !giveUp(interpreter)) {
          throw ConsoleException.ofSettings(
              "cannot start Python '"
                  + interpreter.name()
                  + "' ("
                  + interpreter.why()
                  + "); set 'python' to an"
                  + " executable, cpython-3.14, graalpy-embedded or jython-embedded. "
                  + e.getMessage());
        }
      }
    }
  }

  private synchronized Interpreter current() {
    return candidates.getFirst();
  }

  private synchronized boolean giveUp(Interpreter failed) {
    if (candidates.size() > 1 && candidates.remove(failed)) {
      log.accept("Passing over " + failed.name() + ", which does not start");
    }
    return !candidates.contains(failed);
  }

  private Started start(Interpreter interpreter, boolean onlyReads) throws IOException {
    boolean embedded = interpreter.engine().isPresent();
    boolean canFork = settings.fork() && LINUX && !embedded;
    boolean shared = onlyReads || settings.sharesWorkers();
    boolean forks = canFork && !shared;
    hasForked = canFork;
    Message start =
        new Message("start")
            .putAll("path", settings.pythonPath().stream().map(Path::toString).toList())
            .putAll("future", settings.futureFlags())
            .putAll("preload", onlyReads ? List.of() : settings.preload())
            .put("setup", settings.setup())
            .put("cleanup", settings.tool().cleanup())
            .putAll("pytest-argument", settings.tool().pytestArguments())
            .flag("shared", shared)
            .flag("inherit", settings.inheritFutures())
            .flag("terminal", surroundings.terminal())
            .flag("strict", surroundings.strictPrompts());
    Worker worker =
        embedded
            ? startEmbedded(interpreter.engine().get(), start)
            : startNative(interpreter, canFork);
    Message hello = worker.greet(start, !canFork && !shared, surroundings.startTimeout());
    Console.Identity identity =
        new Console.Identity(
            Python.NAME, hello.get("name"), hello.get("version"), hello.all("feature"));
    if (announced.compareAndSet(false, true)) {
      log.accept(
          "Python "
              + identity.version()
              + " ("
              + identity.name()
              + "): "
              + interpreter.name()
              + ", "
              + interpreter.why());
    }
    String fault = hello.has("failure") ? hello.get("failure").strip() : unknownFeature(identity);
    if (!fault.isEmpty()) {
      worker.close();
      throw ConsoleException.ofSettings(fault);
    }
    return new Started(worker, identity, forks, embedded);
  }

  private String unknownFeature(Console.Identity identity) {
    return settings.futureFlags().stream()
        .filter(feature -> !identity.features().contains(feature))
        .findFirst()
        .map(feature -> "futureFlags: " + identity.unknownFeature(feature))
        .orElse("");
  }

  private Worker startNative(Interpreter interpreter, boolean forks) throws IOException {
    List<String> command =
        new ArrayList<>(
            interpreter.isFetched() ? List.of(fetched(interpreter.name())) : interpreter.command());
    command.addAll(List.of(driver().resolve(Driver.ENTRY).toString(), forks ? "fork" : "spawn"));
    return Worker.overPipes(surroundings.process(command), workspace, forks);
  }

  private Worker startEmbedded(Engine engine, Message start) throws IOException {
    start.put("engine", engine.id()).put("driver", driver().toString());
    start.putAll("class-path", settings.jvm().existingClassPath());
    ProcessBuilder process =
        settings
            .jvm()
            .process(PythonWorker.class, false, jars(engine), List.of(), surroundings, workspace);
    return Worker.overSocket(process, workspace, surroundings.startTimeout(), false);
  }

  private synchronized String fetched(String name) throws IOException {
    if (fetched == null) {
      CPythonBuild build = CPythonBuild.named(name);
      fetched = build.unpack(settings.engines().jarOf(build)).toString();
    }
    return fetched;
  }

  private synchronized Path driver() throws IOException {
    if (driver == null) {
      driver = Driver.extract(workspace);
    }
    return driver;
  }

  private synchronized List<Path> jars(Engine engine) {
    if (engineJars == null) {
      engineJars = settings.engines().jarsOf(engine);
    }
    return engineJars;
  }
}
