package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.Worker;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A worker that runs sessions, and is replaced when it is lost. */
final class Host implements AutoCloseable {
  private final PythonLauncher launcher;
  private final List<String> imports;
  private PythonLauncher.Started started;
  private Optional<WarmParents> parents = Optional.empty();
  private boolean hasImports;

  /** All its sessions find those imports done. */
  Host(PythonLauncher launcher, List<String> imports) {
    this.launcher = launcher;
    this.imports = imports;
  }

  PythonLauncher.Started started() {
    if (started == null || !started.worker().isOpen()) {
      close();
      started = launcher.start();
      parents = launcher.parentsOn(started);
      hasImports = parents.map(warm -> warm.begin(imports)).orElse(false);
    }
    return started;
  }

  /** False if sessions cannot be forked after them, or at all. */
  boolean hasImports() {
    started();
    return hasImports;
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

  @Override
  public void close() {
    if (started != null) {
      started.worker().close();
    }
  }
}
