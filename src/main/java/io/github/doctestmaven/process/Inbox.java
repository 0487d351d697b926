package io.github.doctestmaven.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.doctestmaven.process.wire.Message;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * Receives a worker's messages with the output that came before each. A marker in the output
 * announces each message, which keeps the two in order although they travel apart.
 */
public final class Inbox {
  static final int MAX_OUTPUT = 8 << 20;
  static final int MAX_SESSION_OUTPUT = 64 << 20;

  private static final long POLL_MILLIS = 100;
  private static final int SMALL_READ = 4096;
  private static final long NAP_NANOS = 400_000;

  /** How waiting ended. */
  public enum Ending {
    ANSWERED,
    TIMED_OUT,
    FLOODED,
    DIED
  }

  /** A message, and the output since the one before. */
  public record Reply(Message message, ByteBuffer output) {}

  /** The replies up to the last that was awaited or, failing that, with the output so far. */
  public record Exchange(List<Reply> replies, Ending ending, ByteBuffer rest) {}

  private final byte[] marker;
  private final List<Reply> replies = new ArrayList<>();
  private byte[] pending = new byte[1 << 12];
  private int length;
  private long total;
  private long lastProgress;
  private Ending failure;
  private boolean answered;

  Inbox(String marker) {
    this.marker = marker.getBytes(US_ASCII);
  }

  /** Reads until the worker's end closes or floods. Runs on a thread of its own. */
  void pump(InputStream output, Callable<InputStream> frames) {
    byte[] chunk = new byte[1 << 16];
    try {
      for (int count = output.read(chunk); count >= 0; count = output.read(chunk)) {
        for (int at = append(chunk, count); at >= 0; at = find(0)) {
          deliver(Message.read(frames.call()), at);
        }
        if (isFlooded()) {
          return;
        }
        if (count < SMALL_READ && !isAnswered()) {
          // Waking for each of a session's small writes would cost more than making them does.
          LockSupport.parkNanos(NAP_NANOS);
        }
      }
    } catch (Exception closedOrCorrupt) {
      // Either way the worker is of no more use.
    } finally {
      end();
    }
  }

  private synchronized int append(byte[] chunk, int count) {
    if (length + count > pending.length) {
      pending = Arrays.copyOf(pending, Math.max(length + count, 2 * pending.length));
    }
    System.arraycopy(chunk, 0, pending, length, count);
    length += count;
    return find(Math.max(0, length - count - marker.length));
  }

  private synchronized int find(int from) {
    for (int at = from; at + marker.length <= length && at <= MAX_OUTPUT; at++) {
      if (pending[at] == marker[0]
          && Arrays.equals(pending, at, at + marker.length, marker, 0, marker.length)) {
        return at;
      }
    }
    return -1;
  }

  private synchronized void deliver(Message message, int at) {
    replies.add(new Reply(message, ByteBuffer.wrap(Arrays.copyOf(pending, at))));
    total += at;
    length -= at + marker.length;
    System.arraycopy(pending, at + marker.length, pending, 0, length);
    lastProgress = System.nanoTime();
    answered = !message.is("result") && !message.is("ready");
    if (answered) {
      notifyAll();
    }
  }

  private synchronized boolean isAnswered() {
    return answered;
  }

  private synchronized boolean isFlooded() {
    if (length > MAX_OUTPUT + marker.length || total > MAX_SESSION_OUTPUT) {
      failure = Ending.FLOODED;
    }
    return failure != null;
  }

  private synchronized void end() {
    failure = failure == null ? Ending.DIED : failure;
    notifyAll();
  }

  /**
   * Waits for a message of one of the kinds.
   *
   * @param patience how long the next message may take, given how many have come
   */
  synchronized Exchange await(
      Set<String> kinds, IntFunction<Duration> patience, BooleanSupplier isAlive) {
    lastProgress = System.nanoTime();
    int checked = 0;
    for (int pollsSinceDeath = 0; ; pollsSinceDeath += isAlive.getAsBoolean() ? 0 : 1) {
      for (; checked < replies.size(); checked++) {
        if (kinds.contains(replies.get(checked).message().kind())) {
          return take(checked + 1, Ending.ANSWERED);
        }
      }
      // A grandchild may hold the pipe open, so its end is not the only sign of death.
      if (failure != null || pollsSinceDeath > 3) {
        return take(checked, failure == null ? Ending.DIED : failure);
      }
      if (System.nanoTime() - lastProgress > patience.apply(checked).toNanos()) {
        return take(checked, Ending.TIMED_OUT);
      }
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return take(checked, Ending.DIED);
      }
    }
  }

  private synchronized Exchange take(int count, Ending ending) {
    List<Reply> taken = List.copyOf(replies.subList(0, count));
    replies.subList(0, count).clear();
    total = 0;
    int rest = ending == Ending.ANSWERED ? 0 : Math.min(length, 1 << 16);
    return new Exchange(taken, ending, ByteBuffer.wrap(Arrays.copyOf(pending, rest)));
  }
}
