package io.github.doctestmaven.console;

import java.util.List;

/** A real interpreter that runs scripts one after another, each in a fresh session. */
public interface Console extends AutoCloseable {
  /**
   * The interpreter behind a console.
   *
   * @param features the names that its {@code __future__} module knows
   */
  record Identity(String name, String version, List<String> features) {
    /** What to say of a future feature that it does not know. */
    public String unknownFeature(String feature) {
      return "unknown future feature '"
          + feature
          + "'; Python "
          + version
          + " knows "
          + String.join(", ", features);
    }
  }

  /** Starts the interpreter if need be; throws {@link ConsoleException} if that fails. */
  Identity identity();

  /** Gives one outcome for each input. Throws {@link ConsoleException} if no session can start. */
  List<Outcome> replay(Script script);

  /** Splits the text of a script into the inputs that someone would type. */
  List<Statement> split(String source);

  @Override
  void close();

  /** One input of a script, and the line where it starts. */
  record Statement(int line, String typed) {}
}
