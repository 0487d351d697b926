package io.github.doctestmaven.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The threads that documents run on. Where a console carries state from one document to the next,
 * each thread has its own queue, so that no verdict depends on which thread was free.
 */
final class Lanes implements AutoCloseable {
  /** What a document costs beside its length, in bytes. */
  private static final int OVERHEAD = 2000;

  /** A file and the work on it. */
  record Task(SourceFile file, Runnable work) {}

  private final List<ExecutorService> lanes = new ArrayList<>();
  private final long[] loads;
  private final boolean longestFirst;

  Lanes(int threads, boolean fixed) {
    loads = new long[fixed ? threads : 1];
    longestFirst = !fixed && threads > 1;
    while (lanes.size() < loads.length) {
      lanes.add(Executors.newFixedThreadPool(fixed ? 1 : threads, Lanes::newThread));
    }
  }

  /** In one queue the longest go first, so that none of them is left to run alone at the end. */
  void submit(List<Task> window) {
    List<Task> tasks = new ArrayList<>(window);
    if (longestFirst) {
      tasks.sort((one, other) -> Long.compare(other.file().size(), one.file().size()));
    }
    for (Task task : tasks) {
      int lightest = 0;
      for (int lane = 1; lane < loads.length; lane++) {
        lightest = loads[lane] < loads[lightest] ? lane : lightest;
      }
      loads[lightest] += OVERHEAD + task.file().size();
      lanes.get(lightest).execute(task.work());
    }
  }

  /** Regular expressions recurse, and a line may be long. */
  static Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "doctest", 64L << 20);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    lanes.forEach(ExecutorService::shutdownNow);
  }
}
