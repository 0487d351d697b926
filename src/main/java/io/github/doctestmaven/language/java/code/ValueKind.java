package io.github.doctestmaven.language.java.code;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of value that a comment can state with no word or arrow before it. */
public enum ValueKind {
  BOOLEAN("java.lang.Boolean", "true|false"),
  NUMBER(
      "java.lang.Number",
      "-?(?:0[xX]\\p{XDigit}++|(?!0\\d)\\d[\\d_]*+(?:\\.\\d++)?(?:[eE]-?\\d++)?)[LlFfDd]?"),
  CHARACTER("java.lang.Character", "'(?:[^'\\\\]|\\\\[^']++|\\\\')'"),
  TEXT("java.lang.CharSequence", "\"(?:[^\"\\\\]|\\\\.)*+\""),
  LIST("java.lang.Iterable", "\\[.*\\]"),
  NULL("java.lang.Object", "null");

  private final String type;
  private final Pattern spelling;

  ValueKind(String type, String spelling) {
    this.type = type;
    this.spelling = Pattern.compile(spelling);
  }

  /** The class that its values are of. */
  public String type() {
    return type;
  }

  public static Optional<ValueKind> of(String text) {
    return Stream.of(values()).filter(kind -> kind.spelling.matcher(text).matches()).findFirst();
  }
}
