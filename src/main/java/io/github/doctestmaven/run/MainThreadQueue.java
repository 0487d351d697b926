package io.github.doctestmaven.run;

import io.github.doctestmaven.process.Futures;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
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

  void runWaiting() {
    for (Runnable errand = waiting.poll(); errand != null; errand = waiting.poll()) {
      errand.run();
    }
  }
}
