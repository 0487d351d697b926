package io.github.doctestmaven.run;

import io.github.doctestmaven.compare.Checker;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.language.OwnNotation;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives the verdicts on the steps of one session. */
public final class Judge {
  private final Checker checker;
  private final Language language;
  private final Session session;
  private IdentityHashMap<Example, String> doubts;

  public Judge(Settings settings, Session session) {
    this.checker = settings.checker();
    this.language = settings.language(session.language());
    this.session = session;
  }

  /** As {@link Language#doubts}, which reads the whole session, so it is asked once. */
  public IdentityHashMap<Example, String> doubts() {
    doubts = doubts == null ? language.doubts(session) : doubts;
    return doubts;
  }

  /** A mismatch of a lenient example is a skip where it may be no fault. */
  public Result verdict(SessionRunner.Step step, Consumer<Problem> warnings) {
    Example example = step.example();
    Result result =
        step.verdict()
            .orElseGet(() -> checker.check(example, step.outcome().orElseThrow(), warnings));
    if (result.status() != Status.FAILED || !example.syntax().isLenient()) {
      return result;
    }
    return Optional.ofNullable(doubts().get(example))
        .or(() -> OwnNotation.doubt(example, step.outcome().orElseThrow()))
        .map(why -> Result.unchecked(example, Status.SKIPPED, why, result.actual()))
        .orElse(result);
  }
}
