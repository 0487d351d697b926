package io.github.doctestmaven.run;

import io.github.doctestmaven.check.Outcome;
import io.github.doctestmaven.check.Result;
import io.github.doctestmaven.check.Status;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Condition;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Transcript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Replays the sessions of one document, and accounts for each of their examples. */
public final class SessionRunner {
  /** An example, and either its outcome or, if it has none to compare, its verdict. */
  public record Step(Example example, Optional<Outcome> outcome, Optional<Result> verdict) {
    static Step decided(Example example, Result verdict) {
      return new Step(example, Optional.empty(), Optional.of(verdict));
    }
  }

  private final Consoles consoles;
  private final Path file;
  private final List<Problem> problems;
  private final boolean manySessions;
  private boolean importFailed;

  public SessionRunner(
      Consoles consoles, Path file, Transcript transcript, List<Problem> problems) {
    this.consoles = consoles;
    this.file = file;
    this.problems = problems;
    this.manySessions = transcript.sessions().size() > 1;
  }

  /** Tells the consoles of each session whose inputs are known without asking one. */
  static void announce(Transcript transcript, Consoles consoles) {
    for (Session session : transcript.sessions()) {
      List<Example> typed = session.examples().stream().filter(Example::runs).toList();
      if (isWorthRunning(typed, session)
          && typed.stream().allMatch(example -> example.runOptions().conditions().isEmpty())) {
        consoles.of(session.language()).expect(session.with(typed));
      }
    }
  }

  public List<Step> play(Session session) {
    if (session.isInOwnSource() && importFailed) {
      return List.of();
    }
    IdentityHashMap<Example, Result> decided = new IdentityHashMap<>();
    try {
      List<Example> typed = new ArrayList<>();
      for (Example example : session.examples()) {
        decide(example)
            .ifPresentOrElse(verdict -> decided.put(example, verdict), () -> typed.add(example));
      }
      if (!isWorthRunning(typed, session)) {
        typed.clear();
      }
      return steps(session, decided, typed, replay(session.with(typed)));
    } catch (ConsoleException e) {
      return unplayed(session, decided, e);
    }
  }

  /**
   * Set-up is not worth running for nothing. But the steps of a listing must run though its results
   * are skipped, and hidden code with no example after it may be a check of its own.
   */
  private static boolean isWorthRunning(List<Example> typed, Session session) {
    return has(typed, Example.Purpose.TEST)
        || has(
            typed,
            has(session.examples(), Example.Purpose.TEST)
                ? Example.Purpose.STEP
                : Example.Purpose.SETUP);
  }

  private static boolean has(List<Example> examples, Example.Purpose purpose) {
    return examples.stream().anyMatch(example -> example.purpose() == purpose);
  }

  private Optional<Result> decide(Example example) {
    if (!example.fault().isEmpty()) {
      return Optional.of(
          Result.unchecked(example, Status.ERROR, "malformed example: " + example.fault(), ""));
    }
    if (!example.runs()) {
      return Optional.of(
          Result.unchecked(example, Status.SKIPPED, example.runOptions().skipReason(), ""));
    }
    for (Condition condition : example.runOptions().conditions()) {
      String version = identity(condition.language()).version();
      if (!condition.holdsFor(version)) {
        return Optional.of(
            Result.unchecked(
                example, Status.SKIPPED, "needs " + condition + ", not " + version, ""));
      }
    }
    for (String feature : example.runOptions().futures()) {
      Console.Identity console = identity(consoles.withFutureFeatures());
      if (!console.features().contains(feature)) {
        return Optional.of(
            Result.unchecked(example, Status.ERROR, console.unknownFeature(feature), ""));
      }
    }
    return Optional.empty();
  }

  private Console.Identity identity(String language) {
    return consoles.of(language).use(Console::identity);
  }

  private List<Outcome> replay(Session session) {
    return session.examples().isEmpty()
        ? List.of()
        : consoles
            .of(session.language())
            .use(console -> console.replay(session, file, manySessions));
  }

  private static List<Step> steps(
      Session session,
      IdentityHashMap<Example, Result> decided,
      List<Example> typed,
      List<Outcome> outcomes) {
    List<Step> steps = new ArrayList<>();
    int next = 0;
    int lastRun = 0;
    for (Example example : session.examples()) {
      if (decided.containsKey(example)) {
        steps.add(Step.decided(example, decided.get(example)));
      } else if (next < typed.size()) {
        Outcome outcome = outcomes.get(next++);
        steps.add(step(example, outcome, lastRun));
        lastRun = outcome.kind() == Outcome.Kind.NOT_RUN ? lastRun : example.line();
      }
    }
    return steps;
  }

  private static Step step(Example example, Outcome outcome, int lastRun) {
    return switch (outcome.kind()) {
      case RAN -> new Step(example, Optional.of(outcome), Optional.empty());
      case SKIPPED ->
          Step.decided(example, Result.unchecked(example, Status.SKIPPED, outcome.note(), ""));
      case LOST ->
          Step.decided(
              example, Result.unchecked(example, Status.ERROR, outcome.note(), outcome.output()));
      case NOT_RUN ->
          Step.decided(example, Result.notRun(example, "its session ended on line " + lastRun));
    };
  }

  private List<Step> unplayed(
      Session session, IdentityHashMap<Example, Result> decided, ConsoleException failure) {
    Example first =
        session.examples().stream()
            .filter(example -> !decided.containsKey(example))
            .min(Comparator.comparing(Example::purpose))
            .orElseThrow();
    if (failure.fault() == ConsoleException.Fault.SOURCE) {
      importFailed = true;
      return List.of(
          Step.decided(first, Result.unchecked(first, Status.ERROR, failure.getMessage(), "")));
    }
    problems.add(Problem.ofSettings(first.line(), failure.getMessage()));
    List<Step> steps = new ArrayList<>();
    for (Example example : session.examples()) {
      Result notRun = Result.notRun(example, "no " + session.language() + " session could start");
      steps.add(Step.decided(example, decided.getOrDefault(example, notRun)));
    }
    return steps;
  }
}
