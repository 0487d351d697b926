package io.github.doctestmaven.process.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.Isolated;

/** On Windows an orphan keeps the id of its parent, and that id is given to a later process. */
@EnabledOnOs(OS.WINDOWS)
@Isolated("Other tests would take the ids that this one waits for")
class StraysTest {
  private static final int PARENTS = 20;
  private static final int TRIES = 500;

  private final List<ProcessHandle> orphans = new ArrayList<>();

  /** An orphan lives while its input is open. */
  private final List<OutputStream> inputs = new ArrayList<>();

  @AfterEach
  void endOrphans() throws IOException {
    for (OutputStream input : inputs) {
      input.close();
    }
    orphans.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void whatADeadWorkerLeftIsEnded() throws Exception {
    Strays.end(leaveAnOrphan(), "none");
    assertThat(orphans).isNotEmpty();
    for (ProcessHandle orphan : orphans) {
      assertThat(orphan.onExit()).succeedsWithin(Duration.ofMinutes(1));
    }
  }

  @Test
  void whatAnEarlierHolderOfItsIdLeftIsSpared() throws Exception {
    Set<Long> parents = new HashSet<>();
    for (int i = 0; i < PARENTS; i++) {
      parents.add(leaveAnOrphan().pid());
    }
    Strays.end(deadProcessWithOneOf(parents).toHandle(), "none");
    assertThat(orphans).hasSizeGreaterThanOrEqualTo(PARENTS).allMatch(ProcessHandle::isAlive);
  }

  /** Gives the parent, which has ended. */
  private ProcessHandle leaveAnOrphan() throws Exception {
    Process parent = new ProcessBuilder("cmd", "/c", "cmd").start();
    inputs.add(parent.getOutputStream());
    assertThat(parent.getInputStream().read()).as("the greeting of its child").isPositive();
    parent
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("cmd.exe"))
        .forEach(orphans::add);
    parent.toHandle().destroyForcibly();
    parent.waitFor();
    return parent.toHandle();
  }

  private static Process deadProcessWithOneOf(Set<Long> ids) throws Exception {
    for (int i = 0; i < TRIES; i++) {
      System.gc(); // An id is free only once its Process has been collected.
      Process process = new ProcessBuilder("cmd").start();
      process.getOutputStream().close();
      process.waitFor();
      if (ids.contains(process.pid())) {
        return process;
      }
    }
    return abort("No id was given out again");
  }
}
