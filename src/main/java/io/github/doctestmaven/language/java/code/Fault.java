package io.github.doctestmaven.language.java.code;

/**
 * Why code does not compile.
 *
 * @param line that of the error, which the message names too
 * @param isSketch whether that shows only that the code was never meant to run as it stands
 */
public record Fault(int line, String message, boolean isSketch) {
  public static Fault ofCompiler(int line, String message, boolean isSketch) {
    return new Fault(
        line, "line " + line + ": " + Throwables.withoutGeneratedCode(message), isSketch);
  }
}
