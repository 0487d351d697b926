package io.github.doctestmaven.language.java.javac;

import java.util.Locale;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** One of the compiler's errors. Its key tells what it is; its wording is only for showing. */
public record CompileError(Diagnostic<? extends JavaFileObject> diagnostic) {
  private static final String PREFIX = "compiler.err.";

  /** As in the compiler's own list, without {@code compiler.err.} before it. */
  public String key() {
    return Objects.requireNonNullElse(diagnostic.getCode(), "").replace(PREFIX, "");
  }

  /**
   * Whether its key is one of some, or a variant of one, as cant.resolve.location is of
   * cant.resolve.
   */
  public boolean is(String... keys) {
    String code = Objects.requireNonNullElse(diagnostic.getCode(), "");
    for (String key : keys) {
      int end = PREFIX.length() + key.length();
      if (code.startsWith(key, PREFIX.length())
          && (code.length() == end || code.charAt(end) == '.')) {
        return true;
      }
    }
    return false;
  }

  /** The offset that the compiler points at. */
  public int position() {
    return (int) diagnostic.getPosition();
  }

  public int start() {
    return (int) diagnostic.getStartPosition();
  }

  public int end() {
    return (int) diagnostic.getEndPosition();
  }

  public String message() {
    return diagnostic.getMessage(Locale.ROOT);
  }
}
