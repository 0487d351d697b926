package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;

/**
 * A mistake in the syntax of a listing that no sketch would make on purpose.
 *
 * @param firstLine that of the statement which it spoils
 * @param candidates the edits that may mend it
 */
public record Slip(
    Token place, String message, int firstLine, int lastLine, List<Candidate> candidates) {
  static Slip in(Statement statement, Token place, String message, List<Candidate> candidates) {
    return new Slip(
        place, message, statement.first().line(), statement.last().lastLine(), candidates);
  }
}
