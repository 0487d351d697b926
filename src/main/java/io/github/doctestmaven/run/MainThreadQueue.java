package io.github.doctestmaven.run;

import io.github.doctestmaven.process.Futures;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Work that only the thread which started the run may do, as some of Maven's lookups are. */
public final class MainThreadQueue {
  private final Thread owner = Thread.currentThread();
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

  /** The calling thread becomes the one that does them. */
  public MainThreadQueue() {}

  /** Waits for the owner to do the work. */
  public <T> T call(Supplier<T> work) {
    if (Thread.currentThread().equals(owner)) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    waiting.add(task);
    return Futures.await(task);
  }

  /** For work that always has the same result. It is done on first need. */
  public <T> Supplier<T> once(Supplier<T> work) {
    AtomicReference<T> known = new AtomicReference<>();
    return () ->
        Objects.requireNonNullElseGet(
            known.get(),
            () -> call(() -> known.updateAndGet(old -> Objects.requireNonNullElseGet(old, work))));
  }

  void runWaiting() {
    for (Runnable errand = waiting.poll(); errand != null; errand = waiting.poll()) {
      errand.run();
    }
  }
}
