package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.Futures;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/**
 * Has sessions compiled before their turn. All that arrive while the compiler is busy go to it
 * together, since a task of its own for each would cost many times more.
 */
final class CompileQueue {
  /** Enough to make the cost of a task vanish, and few enough that consoles need not wait long. */
  private static final int MAX_BATCH_CHARACTERS = 64 << 10;

  /** With less, the compiler waits for more to come, or for a console to need one. */
  private static final int MIN_BATCH_CHARACTERS = MAX_BATCH_CHARACTERS / 2;

  /** A request that waits for the compiler. */
  static final class Job {
    private final String text;
    private final CompletableFuture<String> answer = new CompletableFuture<>();
    private boolean isNeeded;

    private Job(Message request) {
      this.text = request.toText();
    }
  }

  private final UnaryOperator<Message> compiler;
  private final Object asking = new Object();

  private final Deque<Job> waiting = new ArrayDeque<>();
  private int waitingCharacters;
  private boolean hasBegun;
  private boolean busy;

  CompileQueue(UnaryOperator<Message> compiler) {
    this.compiler = compiler;
  }

  /** An urgent request goes before those that wait. */
  Job add(Message request, boolean isUrgent) {
    Job job = new Job(request);
    synchronized (this) {
      if (isUrgent) {
        waiting.addFirst(job);
      } else {
        waiting.addLast(job);
      }
      waitingCharacters += job.text.length();
      wake();
    }
    return job;
  }

  /** Waits for the compiler. The answer is empty if it has none, or has crashed. */
  String answerTo(Job job) {
    synchronized (this) {
      job.isNeeded = true;
      wake();
    }
    return Futures.await(job.answer);
  }

  private boolean isDue() {
    // The first goes at once, so that the compiler warms up.
    return !hasBegun
        || waitingCharacters >= MIN_BATCH_CHARACTERS
        || waiting.stream().anyMatch(job -> job.isNeeded);
  }

  private void wake() {
    if (!busy && isDue()) {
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
        batch.forEach(job -> job.answer.completeExceptionally(e));
      }
    }
  }

  private synchronized List<Job> nextBatch() {
    List<Job> batch = new ArrayList<>();
    int left = isDue() ? Math.max(0, waitingCharacters - MAX_BATCH_CHARACTERS) : waitingCharacters;
    while (waitingCharacters > left) {
      Job job = waiting.removeFirst();
      waitingCharacters -= job.text.length();
      batch.add(job);
    }
    hasBegun = true;
    busy = !batch.isEmpty();
    return batch;
  }

  private void compile(List<Job> batch) {
    Message request = new Message("compile");
    batch.forEach(job -> request.put("session", job.text));
    Message reply = ask(request);
    if (reply.is("answer")) {
      Iterator<String> answers = reply.all("compiled").iterator();
      batch.forEach(job -> job.answer.complete(answers.next()));
    } else if (batch.size() == 1) {
      batch.get(0).answer.complete("");
    } else {
      batch.forEach(job -> compile(List.of(job))); // So that only the cause is lost.
    }
  }

  /** Waits for its turn. The answer is empty if the compiler fails. */
  Message ask(Message request) {
    synchronized (asking) {
      return compiler.apply(request);
    }
  }
}
