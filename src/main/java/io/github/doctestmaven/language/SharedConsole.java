package io.github.doctestmaven.language;

import java.time.Duration;

/** A console that all sessions use at once, and so is its own source. */
public interface SharedConsole extends Console, ConsoleSource {
  @Override
  default Console newConsole() {
    return this;
  }

  @Override
  default Duration startUp() {
    return Duration.ZERO;
  }
}
