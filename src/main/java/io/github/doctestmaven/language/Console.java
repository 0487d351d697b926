package io.github.doctestmaven.language;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Session;
import java.nio.file.Path;
import java.util.List;

/** A real interpreter that runs sessions one after another, each afresh. */
public interface Console extends AutoCloseable {
  /**
   * The interpreter behind a console.
   *
   * @param features the names that its {@code __future__} module knows
   */
  record Identity(String language, String name, String version, List<String> features) {
    /** What to say of a future feature that it does not know. */
    public String unknownFeature(String feature) {
      return "unknown future feature '"
          + feature
          + "'; "
          + language
          + " "
          + version
          + " knows "
          + String.join(", ", features);
    }
  }

  /** Starts the interpreter if need be; throws {@link ConsoleException} if that fails. */
  Identity identity();

  /**
   * Gives one outcome for each example. Throws {@link ConsoleException} if no session can start.
   *
   * @param file where the session stands
   * @param following the sessions of that file which this console is to replay next
   */
  List<Outcome> replay(Session session, Path file, List<Session> following);

  /** Answers a format's question about a source file, as the worker words it. */
  default Message inspect(Message question, Path file) {
    throw new UnsupportedOperationException(question.kind());
  }

  /** Splits the text of a script into the inputs that someone would type. */
  default List<Statement> split(String source) {
    throw new UnsupportedOperationException("it records no scripts");
  }

  @Override
  void close();

  /** One input of a script, and the line where it starts. */
  record Statement(int line, String typed) {}
}
