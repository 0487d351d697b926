package io.github.doctestmaven.run;

import io.github.doctestmaven.check.Result;
import io.github.doctestmaven.check.Status;
import io.github.doctestmaven.language.OwnNotation;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives the verdicts on the steps of one session. */
public record Judge(Settings settings, Session session) {
  /** A mismatch of a lenient example is a skip where it may be no fault. */
  public Result verdict(SessionRunner.Step step, Consumer<Problem> warnings) {
    Example example = step.example();
    Result result =
        step.verdict()
            .orElseGet(
                () -> settings.checker().check(example, step.outcome().orElseThrow(), warnings));
    if (result.status() != Status.FAILED || !example.syntax().isLenient()) {
      return result;
    }
    return Optional.ofNullable(settings.language(session.language()).doubts(session).get(example))
        .or(() -> OwnNotation.doubt(example, step.outcome().orElseThrow()))
        .map(why -> Result.unchecked(example, Status.SKIPPED, why, result.actual()))
        .orElse(result);
  }
}
