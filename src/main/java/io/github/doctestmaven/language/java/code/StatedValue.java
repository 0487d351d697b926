package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.language.java.read.JavaText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.Spliterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A literal, a constant or a list of those, which is compared as a value and not as text. */
public sealed interface StatedValue {
  Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d[\\d_]{0,400}+(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)[LlFfDd]?");
  Pattern HEXADECIMAL = Pattern.compile("-?0[xX][\\p{XDigit}_]{1,20}+[Ll]?");
  Pattern QUOTED =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.[0-9a-fA-F]{0,4})'");
  Pattern CONSTANT = Pattern.compile("(?:[\\w$]++\\.)*[A-Z][A-Z\\d_]*+|[\\w$.]+\\.(?:class|NaN)");

  /**
   * A number is a {@code BigDecimal}, so that 1 is the int, the long and the double; but for -0.0.
   */
  record Literal(Object value) implements StatedValue {}

  record Constant(String name) implements StatedValue {}

  record Items(List<StatedValue> items) implements StatedValue {
    private boolean matches(
        List<Object> actual, boolean inAnyOrder, Map<String, Object> constants) {
      List<Object> rest = new ArrayList<>(actual);
      for (StatedValue item : items) {
        OptionalInt match =
            IntStream.range(0, inAnyOrder ? rest.size() : Math.min(1, rest.size()))
                .filter(i -> item.matches(rest.get(i), constants))
                .findFirst();
        if (match.isEmpty()) {
          return false;
        }
        rest.remove(match.getAsInt());
      }
      return rest.isEmpty();
    }
  }

  static Optional<StatedValue> parse(String source) {
    String text = source.strip();
    Matcher number = NUMBER.matcher(text);
    try {
      if (number.matches()) {
        BigDecimal value = new BigDecimal(number.group(1).replace("_", ""));
        boolean isNegativeZero = value.signum() == 0 && text.startsWith("-") && text.contains(".");
        return Optional.of(new Literal(isNegativeZero ? (Object) (-0.0) : value));
      } else if (HEXADECIMAL.matcher(text).matches()) {
        return Optional.of(
            new Literal(new BigDecimal(new BigInteger(text.replaceAll("0[xX]|[_Ll]", ""), 16))));
      } else if (QUOTED.matcher(text).matches()) {
        String value = unescaped(text.substring(1, text.length() - 1));
        return Optional.of(new Literal(text.startsWith("'") ? (Object) value.charAt(0) : value));
      }
    } catch (IllegalArgumentException notJava) {
      return Optional.empty();
    }
    if (List.of("true", "false", "null").contains(text)) {
      return Optional.of(new Literal(text.equals("null") ? null : Boolean.valueOf(text)));
    }
    if (text.startsWith("[") && text.endsWith("]")) {
      return items(text.substring(1, text.length() - 1));
    }
    return CONSTANT.matcher(text).matches() ? Optional.of(new Constant(text)) : Optional.empty();
  }

  private static String unescaped(String text) {
    return Pattern.compile("\\\\(?:\\\\|u++(\\p{XDigit}{4}))")
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group()
                        : Character.toString(Integer.parseInt(escape.group(1), 16))))
        .translateEscapes();
  }

  private static Optional<StatedValue> items(String text) {
    String flat = JavaText.flatten(JavaText.blankOut(text)) + ",";
    List<StatedValue> items = new ArrayList<>();
    for (int start = 0;
        start < flat.length() && !text.isBlank();
        start = flat.indexOf(',', start) + 1) {
      Optional<StatedValue> item = parse(text.substring(start, flat.indexOf(',', start)));
      if (item.isEmpty()) {
        return item;
      }
      items.add(item.get());
    }
    return Optional.of(new Items(items));
  }

  default Stream<String> constants() {
    return this instanceof Items list
        ? list.items().stream().flatMap(StatedValue::constants)
        : this instanceof Constant constant ? Stream.of(constant.name()) : Stream.empty();
  }

  default boolean isLiteral() {
    return this instanceof Literal || constants().findAny().isEmpty();
  }

  /** A literal as {@code toString()} would show it inside another value. */
  default String literalText() {
    return String.valueOf(((Literal) this).value());
  }

  /** The constants must all be among those given. */
  default boolean matches(Object actual, Map<String, Object> constants) {
    if (this instanceof Constant constant) {
      Object value = constants.get(constant.name());
      return Objects.deepEquals(value, actual)
          || (value instanceof Number
              && actual instanceof Number
              && value.toString().equals(actual.toString()));
    }
    if (this instanceof Items list) {
      return ValueText.itemsOf(actual)
          .map(items -> list.matches(items, hasNoOrder(actual), constants))
          .orElseGet(() -> !(actual instanceof CharSequence) && isSpelledBy(list, actual));
    }
    Object value = ((Literal) this).value();
    if (value == null
        || actual == null
        || value instanceof Character
        || actual instanceof Character) {
      return Objects.equals(value, actual);
    }
    if (value instanceof String || actual instanceof CharSequence) {
      return actual instanceof CharSequence && value.equals(actual.toString());
    }
    if (actual instanceof BigDecimal) {
      return actual.equals(value); // Its scale is part of it.
    }
    if (value instanceof BigDecimal stated
        && stated.scale() > 0
        && (actual instanceof Integer || actual instanceof Long)) {
      return false;
    }
    return parse(String.valueOf(actual))
        .filter(Literal.class::isInstance)
        .map(other -> ((Literal) other).value())
        .filter(
            other ->
                (value instanceof BigDecimal number && other instanceof BigDecimal same)
                    ? number.compareTo(same) == 0
                    : value.equals(other))
        .isPresent();
  }

  private static boolean hasNoOrder(Object actual) {
    return actual instanceof Set<?> set
        && !(set instanceof EnumSet)
        && !set.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  /** A library's own list may be no collection, and still show itself as one. */
  private static boolean isSpelledBy(Items list, Object actual) {
    return list.items().stream().allMatch(Literal.class::isInstance)
        && list.items().stream()
            .map(StatedValue::literalText)
            .toList()
            .toString()
            .equals(String.valueOf(actual));
  }
}
