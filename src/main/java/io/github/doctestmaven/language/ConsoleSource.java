package io.github.doctestmaven.language;

import io.github.doctestmaven.compare.Coverage;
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

  /** How much of the project's API the sessions so far have used, if it can tell. */
  default Optional<Coverage> coverage() {
    return Optional.empty();
  }

  /** Says that no session will follow. */
  default void finish() {}

  /** Waits until a console could start on the session at once. */
  default void prepare(Session session) {}
}
