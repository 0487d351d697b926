package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.StatedValue;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.code.ValueText;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.io.FileNotFoundException;
import java.lang.reflect.InvocationTargetException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the examples of listings, on either engine, and says what came of each. */
public final class ListingRunner {
  /** What makes units run. Either may find a fault in a unit only then. */
  public interface Engine {
    /** Gives the unit's value, which counts only if it has one. */
    Object run(Unit unit) throws InvocationTargetException, InterruptedException;

    void compile(ListingInput input) throws InterruptedException;

    /** Those constants of the stated value that exist. */
    Map<String, Object> constants(Unit unit) throws InterruptedException;
  }

  private final Engine engine;
  private final Sandbox sandbox;
  private final LostNames lost = new LostNames();

  public ListingRunner(Engine engine, Sandbox sandbox) {
    this.engine = engine;
    this.sandbox = sandbox;
  }

  public void enter(ListingInput input, Message result) throws InterruptedException {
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
      if (input.claim == Claim.OUTPUT) {
        sandbox.awaitThreads();
      }
      return;
    }
    Optional<String> dependency =
        faulty.flatMap(lost::whyLost).filter(any -> faulty.get().kind != Unit.Kind.NOT_CODE);
    input.units.subList(done, input.units.size()).forEach(lost::lose);
    input.firstFaulty().ifPresent(unit -> report(unit, dependency, result));
  }

  private static void report(Unit unit, Optional<String> dependency, Message result) {
    ListingInput input = unit.input;
    if (dependency.isPresent()
        || input.claim == Claim.DECLARES
        || input.isLenient
        || (unit.isSketch && !input.isStrict)) {
      result.put("skipped", dependency.orElse("a sketch: " + unit.fault.replaceAll("\\s++", " ")));
    } else {
      result
          .put("type", Throwables.COMPILE_ERROR)
          .put("summary", unit.fault + "\n")
          .put("traceback", unit.fault + "\n");
    }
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
    if (!runs) {
      if (unit.kind == Unit.Kind.VARIABLES) {
        lost.lose(unit);
      }
      return true;
    }
    try {
      Object value = engine.run(unit);
      if (unit.fault.isEmpty() && unit.hasValue && unit.input.claim == Claim.VALUE) {
        describe(unit, value, result);
      }
      return unit.fault.isEmpty();
    } catch (InvocationTargetException e) {
      Optional<Throwable> lack =
          lackIn(e.getCause())
              .filter(
                  any ->
                      unit.input.isLenient
                          && unit.input.claim != Claim.THROWS
                          && !unit.input.statedText.contains(
                              e.getCause().getClass().getSimpleName()));
      if (lack.isPresent()) {
        result.put("skipped", "a sketch: " + lack.get());
      } else {
        Throwables.describeWithTypes(e.getCause(), result);
      }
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
