package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.java.code.Fault;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.StatedValue;
import io.github.doctestmaven.language.java.code.Throwables;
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

/** Puts what came of an example into the message that reports it. */
final class Results {
  private Results() {}

  static void addFault(Fault fault, Message result) {
    result
        .put("type", Throwables.COMPILE_ERROR)
        .put("summary", fault.message() + "\n")
        .put("traceback", fault.message() + "\n");
  }

  static void addThrown(Throwable thrown, ListingInput input, Message result) {
    Optional<Throwable> lack = lackIn(thrown);
    boolean isStated =
        input.claim == Claim.THROWS || input.statedText.contains(thrown.getClass().getSimpleName());
    if (lack.isPresent() && input.isLenient && !isStated) {
      result.put("skipped", "a sketch: " + lack.get());
    } else {
      Throwables.describeWithTypes(thrown, result);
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

  /**
   * The value's own methods run in the sandbox. The constants are those of the stated result that
   * exist.
   */
  static void addValue(
      Object value,
      Map<String, Object> constants,
      ListingInput input,
      Sandbox sandbox,
      Message result)
      throws InvocationTargetException, InterruptedException {
    Optional<StatedValue> stated =
        input.stated.filter(
            each -> each.isLiteral() || each.constants().allMatch(constants::containsKey));
    sandbox.call(
        () -> {
          spell(value, result.put("stated", input.statedText));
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
