package io.github.doctestmaven.language;

import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.transcript.Session;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntSupplier;

/**
 * Lends the consoles of one language. Where a console is slow to start, another is started only
 * when the work that waits would repay that.
 */
public final class Pool {
  private final ConsoleSource source;
  private final IntSupplier backlog;

  private final Deque<Console> idle = new ArrayDeque<>();
  private final AtomicBoolean hasBegun = new AtomicBoolean();
  private final Map<Thread, Console> own;
  private int started;
  private long busyNanos;
  private int loans;
  private long lastReturn = System.nanoTime();
  private ConsoleException broken;

  /** The backlog is the number of loans that are still to come, as far as is known. */
  public Pool(ConsoleSource source, IntSupplier backlog, boolean oneForEachThread) {
    this.own = oneForEachThread ? new HashMap<>() : null;
    this.source = source;
    this.backlog = backlog;
  }

  public ConsoleSource source() {
    return source;
  }

  /** As {@link #use}, once the sessions are prepared. The first console starts meanwhile. */
  public <T> T useFor(List<Session> sessions, Function<Console, T> work) {
    if (!hasBegun.getAndSet(true)) {
      use(Console::identity);
    }
    sessions.forEach(source::prepare);
    return use(work);
  }

  /** Throws {@link ConsoleException} if no console can start, and from then on at once. */
  public <T> T use(Function<Console, T> work) {
    Console console = borrow();
    long began = System.nanoTime();
    try {
      start(console);
      began = System.nanoTime();
      return work.apply(console);
    } finally {
      giveBack(console, System.nanoTime() - began);
    }
  }

  private void start(Console console) {
    try {
      console.identity();
    } catch (ConsoleException e) {
      synchronized (this) {
        broken = broken == null ? e : broken;
        throw broken;
      }
    }
  }

  private synchronized Console borrow() {
    while (broken == null && own == null && idle.isEmpty() && started > 0 && !isWorthAnother()) {
      try {
        wait(100);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw ConsoleException.ofSettings("the build was interrupted");
      }
    }
    if (broken != null) {
      throw broken;
    }
    if (own != null) {
      return own.computeIfAbsent(Thread.currentThread(), any -> source.newConsole());
    }
    if (!idle.isEmpty()) {
      return idle.pop();
    }
    started++;
    lastReturn = System.nanoTime();
    return source.newConsole();
  }

  private synchronized boolean isWorthAnother() {
    long cost = source.startUp().toNanos();
    long expected = loans == 0 ? 0 : busyNanos / loans * backlog.getAsInt() / started;
    // The first loans are slower than the rest. Long ones show only in that no console comes back.
    return Math.min(busyNanos, expected) >= 2 * cost || System.nanoTime() - lastReturn > 4 * cost;
  }

  private synchronized void giveBack(Console console, long nanos) {
    if (own == null) {
      idle.push(console);
    }
    busyNanos += nanos;
    loans++;
    lastReturn = System.nanoTime();
    notifyAll();
  }
}
