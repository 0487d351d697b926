package io.github.doctestmaven.language.java.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.jvm.Capture;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Watches the statements inside a block that state results. Only one that runs exactly once has a
 * result to compare.
 */
public final class InnerResults {
  public static final String UNWATCHED =
      "the result is stated inside another statement or a declaration";

  private static final class Seen {
    final Message result = new Message("result");
    int runs;
    int outputStart;
    String output;
    Throwable thrown;
    boolean isCutOff;
  }

  private final Map<Unit, Seen> seen = new HashMap<>();
  private final Capture capture;
  private final ListingRunner runner;

  InnerResults(Capture capture, ListingRunner runner) {
    this.capture = capture;
    this.runner = runner;
  }

  /** What the method of a block calls. A value is described at once, since it may change. */
  BiConsumer<String, Object> watcherOf(Unit block) {
    return (event, value) -> {
      Unit unit = block.inner.get(Integer.parseInt(event.substring(0, event.indexOf(' '))));
      Seen run = seen.computeIfAbsent(unit, any -> new Seen());
      if (event.endsWith("starts")) {
        run.outputStart = ++run.runs == 1 ? capture.printed().length() : 0;
      } else if (run.runs == 1) {
        run.output = capture.printed().substring(run.outputStart);
        run.thrown = event.endsWith("throws") ? (Throwable) value : null;
        if (run.thrown == null && unit.hasValue && unit.input.claim == Claim.VALUE) {
          describe(unit, value, run);
        }
      }
    };
  }

  private void describe(Unit unit, Object value, Seen run) {
    try {
      runner.describe(unit, value, run.result);
    } catch (InvocationTargetException e) {
      run.thrown = e.getCause();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      run.output = null;
    }
  }

  /** Whether an exception is the result of one of the statements, and so not the block's fault. */
  boolean accountFor(Throwable thrown) {
    return seen.values().stream().anyMatch(run -> run.runs == 1 && thrown.equals(run.thrown));
  }

  /** A block that ran to its end has caught whatever kept a statement from running. */
  void ranToItsEnd(Unit block) {
    boolean hasThrown = false;
    for (Unit unit : block.inner) {
      Seen run = seen.computeIfAbsent(unit, any -> new Seen());
      boolean isCutShort = run.runs == 1 && run.output == null;
      hasThrown |= run.thrown != null || (isCutShort && unit.input.claim == Claim.THROWS);
      run.isCutOff = !hasThrown && (isCutShort || (run.runs == 0 && unit.isUnconditional));
    }
  }

  /** Shows again what the statement printed, as its own. */
  Message resultOf(Unit unit, OutputStream screen) throws IOException {
    Seen run = seen.getOrDefault(unit, new Seen());
    if (run.isCutOff) {
      return new Message("result")
          .put(
              "lost",
              "an exception that no line states kept this from its result; mend the lines above it");
    }
    if (run.runs != 1 || run.output == null) {
      return new Message("result").put("skipped", whyNot(unit, run));
    }
    screen.write(run.output.getBytes(UTF_8));
    if (run.thrown != null) {
      Throwables.describeWithTypes(run.thrown, run.result);
    }
    return run.result;
  }

  private static String whyNot(Unit unit, Seen run) {
    if (unit.offsetInBlock < 0) {
      return UNWATCHED;
    }
    return run.runs > 1
        ? "its statement ran " + run.runs + " times, so it has no one result"
        : "its statement did not run to its end, or the one around it is a sketch";
  }
}
