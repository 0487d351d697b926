package io.github.doctestmaven.run;

import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.text.Problem;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Works on files side by side, and hands on the results in order, holding only so many. */
public final class Pipeline {
  private static final int WINDOW = 64;
  private static final int MAX_AHEAD = 16 * WINDOW;
  private static final long PROGRESS_NANOS = Duration.ofSeconds(10).toNanos();

  /**
   * A document that may need much of the heap runs alone, so that it alone fails for want of it.
   */
  private static final int HEAP_FOR_A_BYTE = 64;

  private static final int HEAP_MEBIBYTES =
      (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() >> 20);
  private static final Semaphore MEMORY = new Semaphore(HEAP_MEBIBYTES, true);
  private static final String TOO_LARGE =
      "this document needs more than the heap of "
          + HEAP_MEBIBYTES
          + " MiB; split it, or raise -Xmx (for Maven, in MAVEN_OPTS)";

  /** Takes the results. */
  public interface Sink<T> {
    void accept(T result) throws IOException;
  }

  private final List<SourceFile> files;
  private final int threads;
  private final boolean inFixedOrder;
  private final MainThreadQueue mainThread;
  private final Log log;
  private final AtomicInteger done = new AtomicInteger();
  private long lastProgress = System.nanoTime();

  public Pipeline(List<SourceFile> files, Settings settings, Log log) {
    this.files = files;
    this.threads = settings.threads();
    this.inFixedOrder = settings.languages().stream().anyMatch(Language::carriesState);
    this.mainThread = settings.mainThread();
    this.log = log;
  }

  public int remaining() {
    return files.size() - done.get();
  }

  /** A fault of the plugin's own fails the file where it shows, and the others still run. */
  public <T> void run(
      Function<SourceFile, T> task, BiFunction<SourceFile, Problem, T> onFault, Sink<T> sink)
      throws IOException {
    Function<SourceFile, T> work =
        file -> {
          int share = (int) Math.min(HEAP_MEBIBYTES, (file.size() * HEAP_FOR_A_BYTE) >> 20);
          MEMORY.acquireUninterruptibly(Math.max(1, share));
          try {
            return task.apply(file);
          } catch (OutOfMemoryError e) {
            return onFault.apply(file, Problem.error(1, TOO_LARGE));
          } catch (RuntimeException | StackOverflowError e) {
            String place =
                Stream.of(e.getStackTrace()).findFirst().map(frame -> " at " + frame).orElse("");
            return onFault.apply(
                file,
                Problem.error(
                    1,
                    "the plugin failed on this file ("
                        + e
                        + place
                        + "); exclude it, and report this"));
          } finally {
            MEMORY.release(Math.max(1, share));
          }
        };
    try (Lanes lanes = new Lanes(threads, inFixedOrder)) {
      Deque<Future<T>> pending = new ArrayDeque<>();
      int submitted = 0;
      for (SourceFile file : files) {
        while (submitted < files.size() && pending.size() < MAX_AHEAD) {
          List<SourceFile> window =
              files.subList(submitted, Math.min(files.size(), submitted + WINDOW));
          pending.addAll(submit(window, work, lanes));
          submitted += window.size();
        }
        sink.accept(await(pending.removeFirst(), file));
      }
    }
  }

  private <T> List<FutureTask<T>> submit(
      List<SourceFile> window, Function<SourceFile, T> work, Lanes lanes) {
    List<FutureTask<T>> results = new ArrayList<>();
    List<Lanes.Task> tasks = new ArrayList<>();
    for (SourceFile file : window) {
      FutureTask<T> task =
          new FutureTask<>(
              () -> {
                T result = work.apply(file);
                done.incrementAndGet();
                return result;
              });
      results.add(task);
      tasks.add(new Lanes.Task(file, task));
    }
    lanes.submit(tasks);
    return results;
  }

  private <T> T await(Future<T> result, SourceFile file) throws IOException {
    while (true) {
      try {
        if (!result.isDone()) {
          showProgress(file);
        }
        mainThread.runWaiting();
        return result.get(20, TimeUnit.MILLISECONDS);
      } catch (TimeoutException | OutOfMemoryError notYet) {
        // Time to look at the clock and the queue. A full heap is the document's to report.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the build was interrupted");
      } catch (ExecutionException e) {
        throw new IllegalStateException("a fault of the plugin, at " + file.name(), e.getCause());
      }
    }
  }

  private void showProgress(SourceFile file) {
    String line =
        done.get() + " of " + files.size() + " files done; now at " + Visible.line(file.name());
    if (!log.progress(line) && System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      log.info(line);
    }
  }
}
