package io.github.doctestmaven.goal.regenerate;

import io.github.doctestmaven.compare.Checker;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Hints;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.compare.UnfitOutput;
import io.github.doctestmaven.rewrite.Rewriter;
import io.github.doctestmaven.run.Judge;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.SessionRunner;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Decides which stale outputs of one document may be recorded anew. */
final class Corrector {

  private final Settings settings;
  private final Regeneration.Options options;
  private final List<Problem> problems;
  private final Loader.Loaded loaded;
  private final Checker checker;
  private final OldExamples old;
  private final Predicate<Result> isKept;
  private final IdentityHashMap<Example, Correction> corrections = new IdentityHashMap<>();
  private final IdentityHashMap<Example, List<Outcome>> witnesses = new IdentityHashMap<>();
  private final IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
  private final Set<Example> leftAlone = Collections.newSetFromMap(new IdentityHashMap<>());

  Corrector(
      Settings settings,
      Regeneration.Options options,
      Loader.Loaded loaded,
      Predicate<Result> isKept,
      List<Problem> problems) {
    this.isKept = isKept;
    this.old =
        new OldExamples(loaded.page().name(), loaded.transcript().reading(), settings.history());
    this.loaded = loaded;
    this.settings = settings;
    this.options = options;
    this.problems = problems;
    this.checker = settings.checker();
  }

  /** The second runner must use other processes than the first. */
  List<Correction> correct(SessionRunner first, SessionRunner second) {
    List<Session> changed = new ArrayList<>();
    first.play(
        loaded.sessions(),
        (session, steps) -> {
          Judge judge = new Judge(settings, session);
          doubts.putAll(judge.doubts());
          if (options.staleClasses().isPresent()
              && settings.language(session.language()).usesClasses(session)) {
            session
                .examples()
                .forEach(example -> doubts.put(example, options.staleClasses().get()));
          }
          if (propose(steps, judge)) {
            changed.add(session);
          }
        });
    Set<Example> confirmed = Collections.newSetFromMap(new IdentityHashMap<>());
    IdentityHashMap<Example, String> unconfirmed = new IdentityHashMap<>();
    second.play(
        changed,
        (session, steps) -> {
          for (SessionRunner.Step step : steps) {
            step.outcome().ifPresent(outcome -> witness(step.example(), outcome));
            step.outcome().ifPresent(outcome -> confirmed.add(step.example()));
            step.verdict()
                .filter(verdict -> verdict.status() == Status.SKIPPED)
                .ifPresent(verdict -> unconfirmed.put(step.example(), verdict.message()));
          }
        });
    List<Correction> stable = new ArrayList<>();
    for (Example example : loaded.transcript().examples()) {
      Correction correction = corrections.get(example);
      if (correction == null || leftAlone.contains(example)) {
        continue;
      }
      if (confirmed.contains(example)
          && witnesses.get(example).stream()
              .allMatch(outcome -> checker.confirms(correction, outcome))) {
        stable.add(correction);
      } else if (unconfirmed.containsKey(example)) {
        refuse(example, unconfirmed.get(example));
      } else if (!isSample(example)) {
        refuse(
            example,
            "the output differs from one run to the next; "
                + Hints.useWildcard(example)
                + ", or +IGNORE_OUTPUT");
      }
    }
    return stable;
  }

  /** Verifying skips such an example, so it is not stale. */
  private boolean isSample(Example example) {
    List<Outcome> runs = witnesses.get(example);
    return example.syntax().isLenient()
        && runs.stream().anyMatch(each -> each.showsOtherThan(runs.get(0)));
  }

  /** Says whether the session has anything to record. */
  private boolean propose(List<SessionRunner.Step> steps, Judge judge) {
    boolean broken = false;
    for (SessionRunner.Step step : steps) {
      if (broken) {
        leftAlone.add(step.example());
      } else {
        broken = !propose(step, judge);
      }
    }
    return steps.stream()
        .map(SessionRunner.Step::example)
        .anyMatch(example -> corrections.containsKey(example) && !leftAlone.contains(example));
  }

  /** Says whether what follows in the session can still be trusted. */
  private boolean propose(SessionRunner.Step step, Judge judge) {
    Example example = step.example();
    Result result = judge.verdict(step, problems::add);
    step.outcome().ifPresent(outcome -> witness(example, outcome));
    if (result.status() == Status.ERROR) {
      if (!result.isConsequence()) {
        refuse(
            example,
            result.message()
                + (example.purpose() == Example.Purpose.TEST ? "" : "\n" + result.actual()));
      }
      return false;
    }
    boolean isWanted = loaded.isWanted().test(example);
    if (result.status() == Status.FAILED
        && settings.language(example.syntax().language()).showsState()
        && isKept.test(result)) {
      return true;
    }
    if (result.mismatch().isEmpty()) {
      if (result.status() == Status.FAILED && isWanted) {
        refuse(example, "only output is rewritten, and " + result.message());
      }
      return true;
    }
    Outcome outcome = step.outcome().orElseThrow();
    Correction correction = checker.correct(example, outcome);
    Optional<String> exception = checker.unrecordedException(correction, outcome);
    if (!isWanted && exception.isEmpty()) {
      return true;
    }
    Optional<String> doubt =
        old.whyToKeep(example).or(() -> Optional.ofNullable(doubts.get(example)));
    if (doubt.isPresent()) {
      refuse(example, doubt.get());
      return exception.isEmpty();
    }
    if (exception.isPresent() && !options.acceptExceptions()) {
      String detail =
          outcome.thrown().map(Outcome.Thrown::summary).orElse(outcome.output()).strip();
      refuse(
          example,
          "unexpected "
              + exception.get()
              + ", so the rest of its session is left alone too. Mend it, or record it by"
              + " setting 'acceptExceptions'\n"
              + detail.lines().limit(10).collect(Collectors.joining("\n")).indent(4));
      return false;
    }
    if (!isWanted) {
      return true;
    }
    Optional<String> unfit =
        checker.confirms(correction, outcome)
            ? UnfitOutput.whatVaries(
                    checker.unfiltered(correction.added()), settings.localDirectories())
                .map(what -> what + "; " + Hints.useWildcard(example))
                .or(() -> UnfitOutput.whatWouldBeLost(correction, outcome))
                .or(() -> checker.whyNotToWrite(correction, outcome))
            : Optional.of("no recorded output would pass: " + result.message());
    unfit.ifPresentOrElse(
        why -> refuse(example, why), () -> corrections.putIfAbsent(example, correction));
    return true;
  }

  private void witness(Example example, Outcome outcome) {
    witnesses.computeIfAbsent(example, unused -> new ArrayList<>()).add(outcome);
  }

  private void refuse(Example example, String why) {
    leftAlone.add(example);
    problems.add(Rewriter.refusal(example.line(), why));
  }
}
