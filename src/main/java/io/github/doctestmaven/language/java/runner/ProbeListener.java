package io.github.doctestmaven.language.java.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.language.java.code.Fault;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.ProbeSite;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.compiler.Probes;
import io.github.doctestmaven.language.jvm.Capture;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Listens to the {@link Probes} of the block or program that is running, and then reports on its
 * inner statements. Only one that has run exactly once has a result to compare.
 */
final class ProbeListener implements BiConsumer<String, Object> {
  static final String UNWATCHED = "the result is stated inside another statement or a declaration";

  /** What is known of one inner statement. */
  private static final class Watch {
    final Unit unit;
    final Message value = new Message("value");
    final Map<String, Object> constants = new HashMap<>();
    int runs;
    boolean ranElsewhere;
    boolean isLostToCaughtException;

    /** Offsets in what has been printed: the end of the last result, and its own start. */
    int earlierStart;

    int ownStart;
    Optional<String> printedUpToEnd = Optional.empty();
    Optional<Throwable> thrown = Optional.empty();
    Optional<Fault> fault = Optional.empty();

    Watch(Unit unit) {
      this.unit = unit;
    }
  }

  private final Capture capture;
  private final OutputStream screen;
  private final Sandbox sandbox;

  /** By the numbers of their inputs, in order. */
  private volatile Map<Integer, Watch> watches = Map.of();

  private Optional<Watch> lastInMain = Optional.empty();
  private Optional<String> whyNoneRan = Optional.empty();
  private Optional<Watch> endedBy = Optional.empty();
  private int endOfLastResult;

  ProbeListener(Capture capture, OutputStream screen, Sandbox sandbox) {
    this.capture = capture;
    this.screen = screen;
    this.sandbox = sandbox;
  }

  /** Hands this listener to the probes among some classes, if they have any. */
  void listenTo(ClassLoader loader, Set<String> classNames) {
    for (String name : classNames.stream().filter(each -> each.endsWith(Probes.HOLDER)).toList()) {
      try {
        Field field = loader.loadClass(name).getDeclaredField(Probes.LISTENER);
        field.setAccessible(true);
        field.set(null, this);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("the probes cannot be reached", e);
      }
    }
  }

  /** Says which input runs next. One with no code of its own may stand among the inner ones. */
  void expect(ListingInput input) {
    if (input.units.isEmpty()) {
      return;
    }
    Map<Integer, Watch> fresh = new LinkedHashMap<>();
    input.inner().forEach(unit -> fresh.put(unit.input().number, new Watch(unit)));
    watches = fresh;
    lastInMain = Optional.empty();
    whyNoneRan = Optional.empty();
    endedBy = Optional.empty();
    endOfLastResult = 0;
  }

  /** An event is the number of an input, a word for what happens, and perhaps a constant's name. */
  @Override
  public void accept(String event, Object value) {
    String[] words = event.split(" ", 3);
    Watch watch = watches.get(Integer.valueOf(words[0]));
    if (watch == null) {
      return; // A later listing has called a method of an earlier one.
    }
    if (!sandbox.isOnItsThread()) {
      watch.ranElsewhere = true;
    } else if (words[1].equals("starts")) {
      start(watch);
    } else if (watch.runs == 1) {
      switch (words[1]) {
        case "constant" -> watch.constants.put(words[2], value);
        case "gives" -> describe(watch, value);
        case "throws" -> watch.thrown = Optional.of((Throwable) value);
        default -> end(watch);
      }
    }
  }

  private void start(Watch watch) {
    if (watch.unit.site().filter(ProbeSite::isDirectlyInMain).isPresent()) {
      lastInMain = Optional.of(watch);
    }
    if (++watch.runs == 1 && !watch.unit.input().isStep) {
      watch.earlierStart = endOfLastResult;
      watch.ownStart = capture.printed().length();
    }
  }

  private void end(Watch watch) {
    String printed = capture.printed();
    watch.printedUpToEnd = Optional.of(printed.substring(watch.earlierStart));
    // What a helper prints is still among what the statements of main have printed.
    if (lastInMain.isEmpty() || lastInMain.get().equals(watch)) {
      endOfLastResult = printed.length();
    }
  }

  /** A value is described at once, since it may change. */
  private void describe(Watch watch, Object value) {
    if (watch.unit.input().claim != Claim.VALUE) {
      return;
    }
    try {
      Results.addValue(value, watch.constants, watch.unit.input(), sandbox, watch.value);
    } catch (InvocationTargetException e) {
      watch.thrown = Optional.of(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The first reason stands. */
  void skipAll(String why) {
    whyNoneRan = whyNoneRan.or(() -> Optional.of(why));
  }

  /**
   * Gives a compile error to the innermost statement on its line, and says whether there is one.
   */
  boolean blame(Fault fault) {
    Optional<Watch> there =
        watches.values().stream()
            .filter(watch -> watch.unit.hasLine(fault.line()))
            .reduce((outer, inner) -> inner);
    there.ifPresent(watch -> watch.fault = Optional.of(fault));
    return there.isPresent();
  }

  /**
   * Gives the exception that has ended the code to the statement that threw it, if one is known.
   */
  boolean blame(Throwable thrown) {
    endedBy =
        watches.values().stream()
            .filter(watch -> watch.runs == 1 && watch.thrown.filter(thrown::equals).isPresent())
            .findFirst();
    if (endedBy.isEmpty() && lastInMain.isPresent() && lastInMain.get().printedUpToEnd.isEmpty()) {
      endedBy = lastInMain;
      lastInMain.get().thrown = Optional.of(thrown);
      end(lastInMain.get());
    }
    return endedBy.isPresent();
  }

  /** Code that ran to its end has caught whatever kept a statement from running. */
  void noteNormalEnd() {
    boolean hasThrown = false;
    for (Watch watch :
        watches.values().stream().filter(each -> !each.unit.input().isStep).toList()) {
      boolean hasNotFinished = watch.runs == 1 && watch.printedUpToEnd.isEmpty();
      boolean wasPassedOver =
          watch.runs == 0
              && watch
                  .unit
                  .site()
                  .filter(site -> site.isUnconditional() && !site.isDirectlyInMain())
                  .isPresent();
      hasThrown |=
          watch.thrown.isPresent() || (hasNotFinished && watch.unit.input().claim == Claim.THROWS);
      watch.isLostToCaughtException =
          !hasThrown
              && whyNoneRan.isEmpty()
              && !watch.ranElsewhere
              && (hasNotFinished || wasPassedOver);
    }
  }

  /** Shows again what the statement printed, as its own. */
  void report(ListingInput input, Message result) throws IOException {
    Watch watch = watches.get(input.number);
    if (watch == null) {
      result.put("skipped", whyNoneRan.orElse(UNWATCHED));
    } else if (watch.fault.isPresent()) {
      Results.addFault(watch.fault.get(), result);
    } else if (watch.isLostToCaughtException) {
      result.put(
          "lost",
          "an exception that no line states kept this from its result; mend the lines above it");
    } else if (input.isStep) {
      watch.thrown.ifPresent(thrown -> Results.addThrown(thrown, input, result));
    } else if (watch.runs != 1 || watch.ranElsewhere || watch.printedUpToEnd.isEmpty()) {
      result.put("skipped", whyNoResult(watch));
    } else {
      String printed = watch.printedUpToEnd.get();
      int earlier = watch.ownStart - watch.earlierStart;
      screen.write(printed.substring(earlier).getBytes(UTF_8));
      // This key has the wider output that a result may show: here, from the end of the last
      // result.
      result.put("with-errors", earlier > 0 ? printed : "");
      watch.thrown.ifPresentOrElse(
          thrown -> Results.addThrown(thrown, input, result), () -> result.putAll(watch.value));
    }
  }

  private String whyNoResult(Watch watch) {
    if (whyNoneRan.isPresent()) {
      return whyNoneRan.get();
    }
    if (watch.unit.site().isEmpty()) {
      return UNWATCHED;
    }
    if (watch.ranElsewhere) {
      return "its statement ran on another thread, whose output cannot be told apart";
    }
    if (watch.runs > 1) {
      return "its statement ran " + watch.runs + " times, so it has no one result";
    }
    return endedBy
        .map(
            last ->
                "its statement did not run, since line " + last.unit.line() + " threw an exception")
        .orElse("its statement did not run to its end");
  }
}
