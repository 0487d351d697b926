package io.github.doctestmaven.run;

import io.github.doctestmaven.console.Console;
import io.github.doctestmaven.console.ConsoleException;
import io.github.doctestmaven.console.Pool;
import io.github.doctestmaven.console.Workspace;
import io.github.doctestmaven.console.java.JavaConsole;
import io.github.doctestmaven.console.python.PythonConsole;
import io.github.doctestmaven.console.python.PythonLauncher;
import io.github.doctestmaven.transcript.Language;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The consoles of a run. Nothing starts before a transcript needs it. */
final class Consoles implements AutoCloseable {
  private final Settings settings;
  private final Consumer<String> log;
  private final IntSupplier backlog;
  private Workspace workspace;
  private Pool<PythonConsole> python;
  private Pool<JavaConsole> java;
  private boolean closed;

  Consoles(Settings settings, Consumer<String> log, IntSupplier backlog) {
    this.settings = settings;
    this.log = log;
    this.backlog = backlog;
  }

  Pool<? extends Console> of(Language language) {
    return language == Language.PYTHON ? python() : java();
  }

  synchronized Pool<PythonConsole> python() {
    if (python == null) {
      PythonLauncher launcher =
          new PythonLauncher(settings.python(), settings.surroundings(), workspace(), log);
      python = new Pool<>(launcher::newConsole, launcher::startUp, backlog);
    }
    return python;
  }

  private synchronized Pool<JavaConsole> java() {
    if (java == null) {
      Workspace place = workspace();
      java =
          new Pool<>(
              () -> new JavaConsole(settings.java(), settings.surroundings(), place),
              () -> Duration.ZERO,
              backlog);
    }
    return java;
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
    if (workspace != null) {
      workspace.close();
    }
  }
}
