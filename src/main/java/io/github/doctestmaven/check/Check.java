package io.github.doctestmaven.check;

import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.BlockReader;
import java.util.List;
import java.util.Optional;

/** Holds the blocks of a page against something that is known, and runs none of their code. */
public interface Check extends BlockReader {
  /** A check at work. Several threads use it at once. */
  interface Run {
    /** Throws {@link ConsoleException} if the build's settings keep it from working. */
    List<Inspection> inspect(Page page);

    /** Says that a page will be inspected, so that work on it can start. */
    default void expect(Page page) {}

    /** How much of the project's API the pages so far have used, if it can tell. */
    default Optional<Coverage> coverage() {
      return Optional.empty();
    }
  }

  /** Starts no process yet. Those that it starts later belong to the workspace. */
  Run start(ConsoleSettings surroundings, Workspace workspace);

  /**
   * Whether a text may have a code span, a link or an include that it looks at. They are read only
   * for a check that does.
   */
  default boolean mayLookAtMentionsIn(String text) {
    return false;
  }

  /** Whether regenerating applies its safe repairs too. */
  default boolean isRegenerated() {
    return false;
  }
}
