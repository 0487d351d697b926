package io.github.doctestmaven.language;

import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Session;
import java.time.Duration;
import java.util.Optional;

/** Where the consoles of one language come from, and what can be done for sessions without one. */
public interface ConsoleSource {
  /** Starts nothing yet. */
  Console newConsole();

  /** About what one more console costs. */
  Duration startUp();

  /** Says that a session will be replayed. */
  default void expect(Session session) {}

  /** Answers a reader's question about a source file, if that needs no console. */
  default Optional<Message> answer(Message question) {
    return Optional.empty();
  }

  /** Says that no session will follow. */
  default void finish() {}

  /** Waits until a console could start on the session at once. */
  default void prepare(Session session) {}
}
