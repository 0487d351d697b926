package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.StatedValue;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.code.ValueText;
import io.github.doctestmaven.language.java.compiler.SourceFileProgram;
import io.github.doctestmaven.language.java.names.ProcessedAnnotations;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the examples of listings, on either engine, and says what came of each. */
public final class ListingRunner {
  /** What makes units run. Either may find a fault in a unit only then. */
  public interface Engine {
    /** Gives the unit's value, if it has one. A statement has one only if it has returned. */
    Object run(Unit unit) throws InvocationTargetException, InterruptedException;

    /** Calls the main method of a unit that has run. */
    void runMain(Unit unit) throws InvocationTargetException, InterruptedException;

    void compile(ListingInput input) throws InterruptedException;

    /** Those constants of the stated value that exist. */
    Map<String, Object> constants(Unit unit) throws InterruptedException;
  }

  private static final Pattern STATIC_FIELD = Pattern.compile("\\bstatic\\b[^(){};]*[=;]");

  private final Engine engine;
  private final Sandbox sandbox;
  private final SourceLauncher launcher;
  private final LostNames lost = new LostNames();
  private boolean isInMain;
  private int lineOfReturn;

  public ListingRunner(Engine engine, Sandbox sandbox, SourceLauncher launcher) {
    this.launcher = launcher;
    this.engine = engine;
    this.sandbox = sandbox;
  }

  public void enter(ListingInput input, Message result) throws InterruptedException, IOException {
    if (input.claim == Claim.MAIN_STARTS || input.claim == Claim.MAIN_ENDS) {
      isInMain = input.claim == Claim.MAIN_STARTS;
      lineOfReturn = 0;
      return;
    }
    if (lineOfReturn > 0) {
      result.put("skipped", "main has returned, in the statement on line " + lineOfReturn);
      input.units.forEach(lost::lose);
      return;
    }
    Optional<String> annotation = launcher.processedAnnotationIn(input);
    if (annotation.isPresent()) {
      String why = ProcessedAnnotations.need(annotation.get());
      result.put("skipped", "it " + why);
      input.units.stream()
          .filter(unit -> unit.kind != Unit.Kind.IMPORT)
          .forEach(unit -> lost.lose(unit, why));
      return;
    }
    if (input.file.isPresent()) {
      launcher.flowFaultIn(input.file.get()).ifPresent(fault -> reportFault(fault, false, result));
      return;
    }
    Optional<SourceFileProgram> program = launcher.compile(input);
    if (program.isPresent()) {
      enterProgram(program.get(), input, result);
    } else {
      enterUnits(input, result);
    }
  }

  private void enterProgram(SourceFileProgram program, ListingInput input, Message result)
      throws InterruptedException {
    if (!program.fault().isEmpty()) {
      reportFault(program.fault(), input.isLenient, result);
    } else if (input.claim != Claim.COMPILES) {
      runToEnd(() -> launcher.run(program, input), input, result);
    }
    // Later listings see its declarations, but none of the state that it has left in its own copy
    // of them.
    input.units.stream().filter(unit -> !hasNoState(unit)).forEach(lost::lose);
    for (Unit unit : input.units) {
      boolean isKept =
          unit.fault.isEmpty()
              && hasNoState(unit)
              && lost.whyLost(unit).isEmpty()
              && run(unit, new Message("unused"));
      if (!isKept) {
        lost.lose(unit);
      }
    }
  }

  private static boolean hasNoState(Unit unit) {
    return unit.kind == Unit.Kind.IMPORT
        || (unit.kind == Unit.Kind.MEMBER && !STATIC_FIELD.matcher(unit.code).find());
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
    } catch (InvocationTargetException e) {
      reportThrown(e.getCause(), input, result);
    }
  }

  private void enterUnits(ListingInput input, Message result) throws InterruptedException {
    if (input.claim == Claim.COMPILES) {
      engine.compile(input);
    }
    // Nothing of an example runs unless all of it compiles.
    Optional<Unit> faulty = input.firstFaulty();
    int done = 0;
    while (faulty.isEmpty() && done < input.units.size() && run(input.units.get(done), result)) {
      done++;
    }
    if (done == input.units.size() && input.firstFaulty().isEmpty()) {
      Optional<Unit> main = input.mainUnit();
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
        faulty.flatMap(lost::whyLost).filter(any -> faulty.get().kind != Unit.Kind.NOT_CODE);
    input.units.subList(done, input.units.size()).forEach(lost::lose);
    input.firstFaulty().ifPresent(unit -> report(unit, dependency, result));
  }

  private static void report(Unit unit, Optional<String> dependency, Message result) {
    ListingInput input = unit.input;
    if (dependency.isPresent()) {
      result.put("skipped", dependency.get());
    } else {
      reportFault(
          unit.fault,
          input.claim == Claim.DECLARES || input.isLenient || (unit.isSketch && !input.isStrict),
          result);
    }
  }

  private static void reportFault(String fault, boolean isSketch, Message result) {
    if (isSketch) {
      result.put("skipped", "a sketch: " + fault.replaceAll("\\s++", " "));
    } else {
      result
          .put("type", Throwables.COMPILE_ERROR)
          .put("summary", fault + "\n")
          .put("traceback", fault + "\n");
    }
  }

  private static void reportThrown(Throwable thrown, ListingInput input, Message result) {
    lackIn(thrown)
        .filter(
            any ->
                input.isLenient
                    && input.claim != Claim.THROWS
                    && !input.statedText.contains(thrown.getClass().getSimpleName()))
        .ifPresentOrElse(
            lack -> result.put("skipped", "a sketch: " + lack),
            () -> Throwables.describeWithTypes(thrown, result));
  }

  /** Says whether the example goes on. */
  private boolean run(Unit unit, Message result) throws InterruptedException {
    boolean runs = unit.input.claim != Claim.COMPILES;
    Optional<String> dependency = lost.whyLost(unit);
    if (unit.isWithheld || (runs && dependency.isPresent())) {
      result.put("skipped", dependency.orElse("it depends on a line that does not compile"));
      return false;
    }
    lost.keep(unit);
    launcher.follow(unit);
    if (!runs) {
      if (unit.kind == Unit.Kind.VARIABLES) {
        lost.lose(unit);
      }
      return true;
    }
    try {
      Object value = engine.run(unit);
      if (isInMain && unit.kind == Unit.Kind.STATEMENT && value != null) {
        lineOfReturn = unit.line;
      }
      if (unit.fault.isEmpty() && unit.hasValue && unit.input.claim == Claim.VALUE) {
        describe(unit, value, result);
      }
      return unit.fault.isEmpty();
    } catch (InvocationTargetException e) {
      reportThrown(e.getCause(), unit.input, result);
      return false;
    }
  }

  /** A file or a host that only the reader has. */
  private static Optional<Throwable> lackIn(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .limit(10)
        .filter(
            each ->
                each instanceof FileNotFoundException
                    || each instanceof NoSuchFileException
                    || each instanceof UnknownHostException
                    || each instanceof SocketException)
        .findFirst();
  }

  void describe(Unit unit, Object value, Message result)
      throws InvocationTargetException, InterruptedException {
    Map<String, Object> constants = engine.constants(unit);
    Optional<StatedValue> stated =
        unit.input.stated.filter(
            each -> each.isLiteral() || each.constants().allMatch(constants::containsKey));
    sandbox.call(
        () -> {
          spell(value, result.put("stated", unit.input.statedText));
          stated.ifPresent(
              each -> result.put("equal", Boolean.toString(each.matches(value, constants))));
          return result;
        });
  }

  private static void spell(Object value, Message result) {
    String source = ValueText.asSource(value);
    String qualified =
        value instanceof Enum<?> constant
            ? constant.getDeclaringClass().getSimpleName() + "." + constant.name()
            : value instanceof Boolean ? "Boolean." + source.toUpperCase(Locale.ROOT) : source;
    result
        .flag("value", true)
        .put("source", Throwables.unwrapped(source))
        .put("shown", Throwables.unwrapped(LocalExecution.shown(value)))
        .put("text", Throwables.unwrapped(String.valueOf(value)))
        .put("qualified", qualified);
  }
}
