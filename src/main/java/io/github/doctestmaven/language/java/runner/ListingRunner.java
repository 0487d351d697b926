package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.java.code.Fault;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.compiler.CompiledProgram;
import io.github.doctestmaven.language.java.names.ProcessedAnnotations;
import io.github.doctestmaven.language.jvm.Capture;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Optional;

/** Runs the examples of listings, on either engine, and says what came of each. */
public final class ListingRunner {
  /**
   * Runs units: from compiled classes, or by typing them into jshell. jshell finds that a unit does
   * not compile only when it is typed.
   */
  public interface Engine {
    /** Gives the unit's value, if it has one. */
    Object run(Unit unit) throws InvocationTargetException, InterruptedException;

    /** Calls the main method of a unit that has run. */
    void runMain(Unit unit) throws InvocationTargetException, InterruptedException;

    void compile(ListingInput input) throws InterruptedException;

    /** Whether the units that it runs report on the statements inside them. */
    boolean hasProbes();

    /** Those constants of the stated value that exist. */
    Map<String, Object> constants(Unit unit) throws InterruptedException;
  }

  private final Engine engine;
  private final Sandbox sandbox;
  private final SourceLauncher launcher;
  private final LostNames lost = new LostNames();
  private final ProbeListener probes;

  public ListingRunner(
      Engine engine,
      Sandbox sandbox,
      SourceLauncher launcher,
      Capture capture,
      OutputStream screen) {
    this.probes = new ProbeListener(capture, screen, sandbox);
    this.launcher = launcher;
    this.engine = engine;
    this.sandbox = sandbox;
  }

  ProbeListener probes() {
    return probes;
  }

  public void enter(ListingInput input, Message result) throws InterruptedException, IOException {
    if (input.isInner) {
      probes.report(input, result);
      return;
    }
    probes.expect(input);
    enterOuter(input, result);
    if (result.has("skipped")) {
      probes.skipAll(result.get("skipped"));
    }
  }

  private void enterOuter(ListingInput input, Message result)
      throws InterruptedException, IOException {
    Optional<String> annotation = launcher.processedAnnotationIn(input);
    if (annotation.isPresent()) {
      String why = ProcessedAnnotations.need(annotation.get());
      result.put("skipped", "it " + why);
      input.units.stream()
          .filter(unit -> !unit.is(Shape.Kind.IMPORT))
          .forEach(unit -> lost.lose(unit, why));
      return;
    }

    Optional<CompiledProgram> program = launcher.compile(input);
    input.units.forEach(launcher::forgetNamesakesOf);
    if (program.isPresent()) {
      enterProgram(program.get(), input, result);
    } else {
      enterUnits(input, result);
    }
  }

  private void enterProgram(CompiledProgram program, ListingInput input, Message result)
      throws InterruptedException {
    if (program.fault().isPresent()) {
      reportFault(program.fault().get(), input.isLenient, input, result);
    } else if (input.claim != Claim.COMPILES) {
      runToEnd(() -> launcher.run(program, input, probes), input, result);
    }
    // Later listings see its declarations, but none of the state that it has left in its own copy
    // of them.
    input.units.stream()
        .filter(unit -> !SourceLauncher.hasNoState(unit))
        .forEach(unit -> lost.lose(unit, "keeps its state in a program of its own"));
    for (Unit unit : input.units.stream().filter(SourceLauncher::hasNoState).toList()) {
      if (unit.fault().isPresent()
          || lost.whyLost(unit).isPresent()
          || !run(unit, new Message("unused"))) {
        lost.lose(unit);
      }
    }
  }

  private interface Work {
    void run() throws InvocationTargetException, InterruptedException;
  }

  private void runToEnd(Work work, ListingInput input, Message result) throws InterruptedException {
    try {
      work.run();
      if (input.claim == Claim.OUTPUT) {
        sandbox.awaitThreads();
      }
      probes.noteNormalEnd();
    } catch (InvocationTargetException e) {
      reportThrown(e.getCause(), input, result);
    }
  }

  private void enterUnits(ListingInput input, Message result) throws InterruptedException {
    if (input.claim == Claim.COMPILES) {
      engine.compile(input);
    }
    if (!engine.hasProbes() && !input.inner().isEmpty()) {
      probes.skipAll(ProbeListener.UNWATCHED + ", and the session has transcripts too");
    }
    // Nothing of an example runs unless all of it compiles.
    Optional<Unit> faulty = input.firstFaulty();
    int done = 0;
    while (faulty.isEmpty() && done < input.units.size() && run(input.units.get(done), result)) {
      done++;
    }
    if (done == input.units.size() && input.firstFaulty().isEmpty()) {
      // With no probes, an exception that a comment states would end the program.
      Optional<Unit> main =
          engine.hasProbes() || input.inner().isEmpty() ? input.mainUnit() : Optional.empty();
      if (main.isEmpty() && input.mainUnit().isPresent()) {
        result.put("skipped", "the program is no whole file, and the session has transcripts too");
      }
      runToEnd(
          () -> {
            if (main.isPresent()) {
              engine.runMain(main.get());
            }
          },
          input,
          result);
      if (input.firstFaulty().isEmpty()) {
        return;
      }
    }
    Optional<String> dependency =
        faulty.filter(unit -> !unit.is(Shape.Kind.NOT_CODE)).flatMap(lost::whyLost);
    input.units.subList(done, input.units.size()).forEach(lost::lose);
    input.firstFaulty().ifPresent(unit -> report(unit, dependency, result));
  }

  private void report(Unit unit, Optional<String> dependency, Message result) {
    ListingInput input = unit.input();
    Fault fault = unit.fault().orElseThrow();
    if (dependency.isPresent()) {
      result.put("skipped", dependency.get());
    } else {
      reportFault(
          fault,
          input.claim == Claim.DECLARES || input.isLenient || (fault.isSketch() && !input.isStrict),
          input,
          result);
    }
  }

  private void reportFault(Fault fault, boolean isSketch, ListingInput input, Message result) {
    if (isSketch) {
      result.put("skipped", "a sketch: " + fault.message().replaceAll("\\s++", " "));
      return;
    }
    String why = "line " + fault.line() + " does not compile";
    probes.skipAll(why);
    if (input.claim == Claim.PROGRAM && probes.blame(fault)) {
      result.put("skipped", why);
    } else {
      Results.addFault(fault, result);
    }
  }

  private void reportThrown(Throwable thrown, ListingInput input, Message result) {
    if (!probes.blame(thrown) || !input.isStep) {
      Results.addThrown(thrown, input, result);
    }
  }

  /** Says whether the example goes on. */
  private boolean run(Unit unit, Message result) throws InterruptedException {
    boolean runs = unit.input().claim != Claim.COMPILES;
    Optional<String> dependency = lost.whyLost(unit);
    if (unit.isWithheld() || (runs && dependency.isPresent())) {
      result.put("skipped", dependency.orElse("it depends on a line that does not compile"));
      return false;
    }
    lost.keep(unit);
    launcher.follow(unit);
    if (!runs) {
      if (unit.is(Shape.Kind.VARIABLES)) {
        lost.lose(unit);
      }
      return true;
    }
    try {
      Object value = engine.run(unit);

      if (unit.fault().isEmpty() && unit.hasValue() && unit.input().claim == Claim.VALUE) {
        Results.addValue(value, engine.constants(unit), unit.input(), sandbox, result);
      }
      return unit.fault().isEmpty();
    } catch (InvocationTargetException e) {
      reportThrown(e.getCause(), unit.input(), result);
      return false;
    }
  }
}
