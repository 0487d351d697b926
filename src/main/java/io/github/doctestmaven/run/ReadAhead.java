package io.github.doctestmaven.run;

import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Loads documents before their turn, so that consoles can prepare many sessions together. */
public final class ReadAhead implements AutoCloseable {
  /** Of the files that are held; loaded, they take many times as much. */
  private static final long MAX_BYTES = Math.min(8 << 20, Runtime.getRuntime().maxMemory() / 256);

  private static final long BYTES_OF_AN_EXAMPLE = 20;

  private record Read(Optional<Loader.Loaded> loaded, List<Problem> problems) {}

  private final Loader loader;
  private final CheckRunner checks;
  private final boolean runsSessions;
  private final Set<SourceFile> begun = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<SourceFile, FutureTask<Read>> held = new IdentityHashMap<>();
  private final IdentityHashMap<SourceFile, Long> weights = new IdentityHashMap<>();
  private long heldBytes;
  private boolean closed;

  private ReadAhead(Loader loader, CheckRunner checks, boolean runsSessions) {
    this.runsSessions = runsSessions;
    this.checks = checks;
    this.loader = loader;
  }

  /** The consoles and the checks are told of what is to come. */
  public static ReadAhead start(List<SourceFile> files, Loader loader, CheckRunner checks) {
    return new ReadAhead(loader, checks, true).reading(files);
  }

  /** For a run of no example, so only the checks are told. */
  public static ReadAhead forChecks(List<SourceFile> files, Loader loader, CheckRunner checks) {
    return new ReadAhead(loader, checks, false).reading(files);
  }

  private ReadAhead reading(List<SourceFile> files) {
    Lanes.newThread(() -> readAll(files)).start();
    return this;
  }

  private void readAll(List<SourceFile> files) {
    try {
      for (SourceFile file : files) {
        if (file.size() < MAX_BYTES / 2
            && !loader.settings().formats().of(file.name()).asksConsoles()) {
          hold(file)
              .ifPresent(
                  task -> {
                    task.run();
                    weigh(file, await(task));
                  });
        }
      }
    } catch (InterruptedException e) {
      // The rest is read in its turn.
    }
  }

  private synchronized Optional<FutureTask<Read>> hold(SourceFile file)
      throws InterruptedException {
    while (heldBytes > MAX_BYTES && !closed) {
      wait();
    }
    if (closed || !begun.add(file)) {
      return Optional.empty();
    }
    held.put(file, new FutureTask<>(() -> read(file)));
    return Optional.of(held.get(file));
  }

  /** A file that is full of examples counts in full, and one with none not at all. */
  private synchronized void weigh(SourceFile file, Optional<Read> read) {
    if (held.containsKey(file)) {
      long weight =
          read.flatMap(Read::loaded)
              .map(loaded -> file.size() / 5 + BYTES_OF_AN_EXAMPLE * countIn(loaded))
              .orElse(0L);
      weights.put(file, weight);
      heldBytes += weight;
    }
  }

  private static long countIn(Loader.Loaded loaded) {
    return loaded.page().blocks().size()
        + loaded.page().mentions().size()
        + loaded.sessions().stream().mapToLong(each -> each.examples().size()).sum();
  }

  private synchronized Optional<FutureTask<Read>> release(SourceFile file) {
    begun.add(file);
    if (weights.containsKey(file)) {
      heldBytes -= weights.remove(file);
      notifyAll();
    }
    return Optional.ofNullable(held.remove(file));
  }

  /** As {@link Loader#load}, once for each file. */
  public Optional<Loader.Loaded> load(SourceFile file, List<Problem> problems) {
    Read read = release(file).flatMap(ReadAhead::await).orElseGet(() -> read(file));
    problems.addAll(read.problems());
    return read.loaded();
  }

  /** Empty after a fault, which will then show again where it is reported. */
  private static Optional<Read> await(FutureTask<Read> task) {
    try {
      return Optional.of(task.get());
    } catch (ExecutionException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private Read read(SourceFile file) {
    List<Problem> problems = new ArrayList<>();
    Optional<Loader.Loaded> loaded = loader.load(file, problems);
    if (loaded.isPresent()) {
      SessionRunner.announce(runsSessions ? loaded.get().sessions() : List.of(), loader.consoles());
      checks.announce(loaded.get().page());
    }
    return new Read(loaded, problems);
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
