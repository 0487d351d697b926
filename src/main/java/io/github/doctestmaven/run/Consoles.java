package io.github.doctestmaven.run;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Coverage;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.language.Pool;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.Condition;
import io.github.doctestmaven.transcript.RunOptions;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The consoles and the checks of a run. Nothing starts before a document needs it. */
public final class Consoles implements AutoCloseable {
  private final Settings settings;
  private final Consumer<String> log;
  private final IntSupplier backlog;
  private Workspace workspace;
  private final Map<String, Pool> pools = new HashMap<>();
  private final IdentityHashMap<Check, Check.Run> checks = new IdentityHashMap<>();
  private boolean closed;

  public Consoles(Settings settings, Consumer<String> log, IntSupplier backlog) {
    this.settings = settings;
    this.log = log;
    this.backlog = backlog;
  }

  public synchronized Pool of(String language) {
    return pools.computeIfAbsent(language, name -> newPool(settings.language(name)));
  }

  private Pool newPool(Language language) {
    return new Pool(
        language.consoles(surroundings(), workspace(), log), backlog, language.carriesState());
  }

  synchronized Check.Run of(Check check) {
    return checks.computeIfAbsent(check, any -> check.start(surroundings(), workspace()));
  }

  public synchronized Optional<Coverage> coverage() {
    return checks.values().stream().flatMap(run -> run.coverage().stream()).findFirst();
  }

  Console.Identity identity(String language) {
    return of(language).use(Console::identity);
  }

  /** Why a condition such as {@code python>=3.12} skips an example, if one does. */
  Optional<String> unmetCondition(RunOptions runOptions) {
    for (Condition condition : runOptions.conditions()) {
      String version = identity(condition.language()).version();
      if (!condition.holdsFor(version)) {
        return Optional.of("needs " + condition + ", not " + version);
      }
    }
    return Optional.empty();
  }

  String withFutureFeatures() {
    return settings.languages().stream()
        .filter(Language::hasFutureFeatures)
        .findFirst()
        .orElseThrow()
        .name();
  }

  /** An example may start a program in any of the languages. */
  private ConsoleSettings surroundings() {
    Map<String, String> pinned = new HashMap<>();
    settings.languages().forEach(language -> pinned.putAll(language.pinnedVariables()));
    return settings.surroundings().pinning(pinned);
  }

  private synchronized Workspace workspace() {
    if (closed) {
      throw ConsoleException.ofSettings("the build is ending");
    }
    if (workspace == null) {
      workspace = new Workspace();
    }
    return workspace;
  }

  @Override
  public synchronized void close() {
    closed = true;
    pools.values().forEach(pool -> pool.source().finish());
    if (workspace != null) {
      workspace.close();
    }
  }
}
