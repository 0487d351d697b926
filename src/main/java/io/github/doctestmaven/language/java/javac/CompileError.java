package io.github.doctestmaven.language.java.javac;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** One of the compiler's errors. Its key tells what it is; its wording is only for showing. */
public record CompileError(Diagnostic<? extends JavaFileObject> diagnostic) {
  private static final String PREFIX = "compiler.err.";

  /** As in the compiler's own list, without {@code compiler.err.} before it. */
  public String key() {
    return Objects.requireNonNullElse(diagnostic.getCode(), "").replace(PREFIX, "");
  }

  public boolean is(ErrorKey... kinds) {
    String key = key();
    return Stream.of(kinds).anyMatch(kind -> kind.covers(key));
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
