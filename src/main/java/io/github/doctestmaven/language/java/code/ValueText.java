package io.github.doctestmaven.language.java.code;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Spells values. */
public final class ValueText {
  private static final int MAX_DEPTH = 20;

  private ValueText() {}

  /** A literal or a list of them where the value is one, and otherwise its own text. */
  public static String asSource(Object value) {
    return asSource(value, 0);
  }

  private static String asSource(Object value, int depth) {
    if (value instanceof CharSequence || value instanceof Character) {
      return quoted(value.toString(), value instanceof Character ? '\'' : '"');
    }
    if (depth == MAX_DEPTH) {
      return String.valueOf(value);
    }
    return itemsOf(value)
        .map(items -> items.stream().map(item -> asSource(item, depth + 1)).toList().toString())
        .orElseGet(() -> String.valueOf(value));
  }

  private static String quoted(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\n\r\t\\".indexOf(c);
      if (escape >= 0 || c == quote) {
        literal.append('\\').append(escape < 0 ? c : "nrt\\".charAt(escape));
      } else {
        literal.append(Character.isISOControl(c) ? String.format("\\%03o", (int) c) : c);
      }
    }
    return literal.append(quote).toString();
  }

  /** Those of an array or a collection. */
  static Optional<List<Object>> itemsOf(Object value) {
    if (value != null && value.getClass().isArray()) {
      return Optional.of(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    }
    return value instanceof Collection<?> items
        ? Optional.of(new ArrayList<>(items))
        : Optional.empty();
  }
}
