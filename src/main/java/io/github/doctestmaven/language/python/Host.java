package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.Worker;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A worker that runs sessions, and is replaced when it is lost. */
final class Host implements AutoCloseable {
  private final PythonLauncher launcher;

  private PythonLauncher.Started started;
  private Optional<WarmParents> parents = Optional.empty();

  Host(PythonLauncher launcher) {
    this.launcher = launcher;
  }

  PythonLauncher.Started started() {
    if (started == null || !started.worker().isOpen()) {
      close();
      started = launcher.start();
      parents = launcher.parentsOn(started);
    }
    return started;
  }

  /**
   * The worker, ready to fork a job from what the sessions of a file share.
   *
   * @param isReused whether more than one job will need the module itself
   */
  Worker enter(List<Path> conftests, Optional<ModuleName> module, boolean isReused) {
    do { // An import that hangs costs the worker, and is not shared again.
      started();
      parents.ifPresent(warm -> warm.prepareFor(conftests, module, isReused));
    } while (started.worker().isClosed());
    return started.worker();
  }

  /** Whether its sessions fork from parents that it can choose. */
  boolean hasParents() {
    started();
    return parents.isPresent();
  }

  /** After {@link #enter}: says whether the worker now holds some late imports too. */
  boolean hold(List<LateImport> imports) {
    return parents.filter(warm -> warm.hold(imports)).isPresent() && !started.worker().isClosed();
  }

  @Override
  public void close() {
    if (started != null) {
      started.worker().close();
    }
  }
}
