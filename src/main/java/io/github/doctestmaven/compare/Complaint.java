package io.github.doctestmaven.compare;

import io.github.doctestmaven.transcript.Syntax;
import java.util.Optional;

/**
 * What a console that only reads code has to say about one word in it.
 *
 * @param code the line that the word is in
 * @param isFault false for a warning
 */
public record Complaint(
    int line, String code, int column, int length, String message, boolean isFault) {
  /** A failed example of its own, which shows its line with the word marked. */
  Result asFailure(Syntax syntax) {
    int indentation = code.length() - code.stripLeading().length();
    String pointer =
        code.substring(indentation, column).replaceAll("[^\t]", " ") + "^".repeat(length);
    return new Result(
        line,
        syntax,
        Status.FAILED,
        code.strip() + "\n",
        "",
        pointer + "\n",
        message,
        Optional.empty(),
        false,
        0);
  }
}
