package io.github.doctestmaven.settings;

import io.github.doctestmaven.text.Misspellings;
import java.util.stream.Stream;

/** What a run can be asked to do. */
public enum Goal {
  VERIFY("verify", "Checks the examples, and fails if one is not true."),
  REGENERATE("regenerate-transcripts", "Rewrites stale results in place, where that is safe."),
  FIX("fix", "Mends the stale names and slips that have one repair."),
  BASELINE("baseline", "Accepts today's failures, so that only new ones fail."),
  RECORD("record", "Turns a script into the transcript that typing it would give.");

  public final String id;
  public final String help;

  Goal(String id, String help) {
    this.id = id;
    this.help = help;
  }

  public static Goal named(String id) {
    return Stream.of(values())
        .filter(each -> each.id.equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                GoalFailure.ofWrongCall(
                    "There is no goal '"
                        + id
                        + "'"
                        + Misspellings.advice(
                            id, Stream.of(values()).map(each -> each.id).toList())));
  }
}
