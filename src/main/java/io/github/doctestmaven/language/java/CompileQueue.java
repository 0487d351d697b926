package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.wire.Message;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/**
 * Has sessions compiled before their turn. All that arrive while the compiler is busy go to it
 * together, since a task of its own for each would cost many times more.
 */
final class CompileQueue {
  /** Enough to make the cost of a task vanish, and few enough that consoles need not wait long. */
  private static final int MAX_BATCH_CHARACTERS = 256 << 10;

  private record Job(String request, CompletableFuture<Optional<String>> program) {}

  private final JavaLauncher launcher;
  private final Map<String, Deque<Job>> expected = new HashMap<>();
  private final Deque<Job> waiting = new ArrayDeque<>();
  private boolean busy;
  private Worker worker;
  private ConsoleException broken;

  CompileQueue(JavaLauncher launcher) {
    this.launcher = launcher;
  }

  void expect(Message request) {
    Job job = new Job(request.toText(), new CompletableFuture<>());
    synchronized (this) {
      expected.computeIfAbsent(job.request(), any -> new ArrayDeque<>(1)).add(job);
      waiting.addLast(job);
      wake();
    }
  }

  /** Waits for a session's program. There is none if the compiler hung or crashed on it. */
  Optional<String> programOf(Message request) {
    try {
      return claim(request.toText()).program().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw ConsoleException.ofSettings("the build was interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  private synchronized Job claim(String request) {
    Deque<Job> alike = expected.get(request);
    if (alike == null) {
      Job job = new Job(request, new CompletableFuture<>());
      waiting.addFirst(job);
      wake();
      return job;
    }
    if (alike.size() == 1) {
      expected.remove(request);
    }
    return alike.removeFirst();
  }

  private void wake() {
    if (!busy) {
      busy = true;
      Thread thread = new Thread(this::work, "doctest-compiler");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void work() {
    for (List<Job> batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
      try {
        compile(batch);
      } catch (RuntimeException | OutOfMemoryError e) {
        batch.forEach(job -> job.program().completeExceptionally(e));
      }
    }
  }

  private synchronized List<Job> nextBatch() {
    List<Job> batch = new ArrayList<>();
    for (int size = 0; size < MAX_BATCH_CHARACTERS && !waiting.isEmpty(); ) {
      size += waiting.getFirst().request().length();
      batch.add(waiting.removeFirst());
    }
    busy = !batch.isEmpty();
    return batch;
  }

  private void compile(List<Job> batch) {
    Message request = new Message("compile");
    batch.forEach(job -> request.put("session", job.request()));
    // The first task also loads the compiler, which is no example's doing.
    Duration patience = launcher.surroundings().timeout().plusSeconds(60);
    List<Message> replies = worker().ask(request, Set.of("answer"), patience);
    if (!replies.isEmpty()) {
      Iterator<String> programs = replies.get(0).all("program").iterator();
      batch.forEach(job -> job.program().complete(Optional.of(programs.next())));
    } else if (batch.size() == 1) {
      batch.get(0).program().complete(Optional.empty());
    } else {
      batch.forEach(job -> compile(List.of(job))); // So that only the cause is lost.
    }
  }

  private Worker worker() {
    if (broken == null && (worker == null || !worker.isOpen())) {
      try {
        worker = launcher.compiler().worker();
      } catch (ConsoleException e) {
        broken = e;
      }
    }
    if (broken != null) {
      throw broken;
    }
    return worker;
  }
}
