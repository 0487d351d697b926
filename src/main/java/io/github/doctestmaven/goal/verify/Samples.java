package io.github.doctestmaven.goal.verify;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.run.SessionRunner;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finds the stated results that are samples: what the code gives differs from one run to the next.
 */
final class Samples {
  static final String REASON = "its value differs between two runs, so the comment is a sample";

  /** A value with few choices may come twice in a row. */
  private static final int MORE_RUNS = 2;

  private final List<Session> sessions = new ArrayList<>();
  private final IdentityHashMap<Example, Outcome> suspects = new IdentityHashMap<>();

  /** Notes an example that has failed. Only a lenient one can be a sample. */
  void suspect(Session session, SessionRunner.Step step) {
    if (step.example().syntax().isLenient()
        && step.outcome().filter(outcome -> outcome.thrown().isEmpty()).isPresent()) {
      suspects.put(step.example(), step.outcome().orElseThrow());
      if (sessions.isEmpty() || !sessions.get(sessions.size() - 1).equals(session)) {
        sessions.add(session);
      }
    }
  }

  List<Example> find(SessionRunner runner) {
    List<Example> found = new ArrayList<>();
    for (int run = 0; run < MORE_RUNS && !suspects.isEmpty(); run++) {
      runner.play(
          sessions,
          (session, steps) -> {
            for (SessionRunner.Step step : steps) {
              Outcome first = suspects.get(step.example());
              if (first != null
                  && step.outcome().filter(again -> again.showsOtherThan(first)).isPresent()) {
                suspects.remove(step.example());
                found.add(step.example());
              }
            }
          });
    }
    return found;
  }
}
