package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.process.wire.Link;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.time.Duration;

/**
 * Names the listing that the compiler is stuck on. Nothing can stop the compiler, so the JVM ends.
 */
final class Watchdog {
  private record Watched(Sketch sketch, long since) {}

  private volatile Watched current;

  static Watchdog start(Link link, Duration patience) {
    Watchdog watchdog = new Watchdog();
    Thread thread = new Thread(() -> watchdog.guard(link, patience), "doctest-watchdog");
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  void watch(Sketch sketch) {
    current = new Watched(sketch, System.nanoTime());
  }

  void rest() {
    current = null;
  }

  private void guard(Link link, Duration patience) {
    try {
      Watched seen = null;
      while (seen == null || System.nanoTime() - seen.since < patience.toNanos()) {
        Thread.sleep(250);
        seen = current;
      }
      link.send(new Message("stuck").put("code", seen.sketch.text()));
    } catch (IOException | InterruptedException e) {
      // The plugin sees that the worker has ended.
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}
