package io.github.doctestmaven.run;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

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

  private boolean importFailed;

  public SessionRunner(Consoles consoles, Path file, List<Problem> problems) {
    this.consoles = consoles;
    this.file = file;
    this.problems = problems;
  }

  /** Tells the consoles of each session whose inputs are known without asking one. */
  static void announce(List<Session> sessions, Consoles consoles) {
    for (Session session : sessions) {
      List<Example> typed = session.examples().stream().filter(Example::runs).toList();
      if (isWorthRunning(typed, session)
          && typed.stream().allMatch(example -> example.runOptions().conditions().isEmpty())) {
        consoles.of(session.language()).source().expect(session.with(typed));
      }
    }
  }

  /** A session, the verdicts that need no run, and the rest of it, which is to be typed. */
  private record Plan(Session session, IdentityHashMap<Example, Result> decided, Session typed) {
    boolean runs() {
      return !typed.examples().isEmpty();
    }
  }

  /** Hands on the steps of each session in turn. Those of one language in a row share a console. */
  public void play(List<Session> sessions, BiConsumer<Session, List<Step>> sink) {
    for (int start = 0, end = 0; start < sessions.size(); start = end) {
      String language = sessions.get(start).language();
      while (end < sessions.size() && sessions.get(end).language().equals(language)) {
        end++;
      }
      Deque<Plan> plans = new ArrayDeque<>();
      for (Session session : sessions.subList(start, end)) {
        plan(session, sink).ifPresent(plans::add);
      }
      try {
        List<Session> typed = typed(plans);
        if (!typed.isEmpty()) {
          consoles.of(language).useFor(typed, console -> playOn(console, plans, sink));
        }
        plans.forEach(plan -> sink.accept(plan.session(), steps(plan, List.of())));
      } catch (ConsoleException e) {
        plans.forEach(plan -> sink.accept(plan.session(), unplayed(plan, e)));
      }
    }
  }

  private Optional<Plan> plan(Session session, BiConsumer<Session, List<Step>> sink) {
    IdentityHashMap<Example, Result> decided = new IdentityHashMap<>();
    List<Example> typed = new ArrayList<>();
    try {
      for (Example example : session.examples()) {
        decide(example)
            .ifPresentOrElse(verdict -> decided.put(example, verdict), () -> typed.add(example));
      }
    } catch (ConsoleException e) {
      sink.accept(session, unplayed(new Plan(session, decided, session), e));
      return Optional.empty();
    }
    return Optional.of(
        new Plan(
            session, decided, session.with(isWorthRunning(typed, session) ? typed : List.of())));
  }

  private static List<Session> typed(Deque<Plan> plans) {
    List<Session> typed = new ArrayList<>();
    for (Plan plan : plans) {
      if (plan.runs()) {
        typed.add(plan.typed());
      }
    }
    return typed;
  }

  private Void playOn(Console console, Deque<Plan> plans, BiConsumer<Session, List<Step>> sink) {
    List<Session> following = typed(plans);
    while (!plans.isEmpty()) {
      Plan plan = plans.removeFirst();
      following = following.subList(plan.runs() ? 1 : 0, following.size());
      if (!plan.session().isInOwnSource() || !importFailed) {
        sink.accept(plan.session(), replay(console, plan, following));
      }
    }
    return null;
  }

  private List<Step> replay(Console console, Plan plan, List<Session> following) {
    try {
      return steps(plan, plan.runs() ? console.replay(plan.typed(), file, following) : List.of());
    } catch (ConsoleException e) {
      return unplayed(plan, e);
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
    for (Example example : examples) {
      if (example.purpose() == purpose) {
        return true;
      }
    }
    return false;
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
    Optional<String> unmet = consoles.unmetCondition(example.runOptions());
    if (unmet.isPresent()) {
      return Optional.of(Result.unchecked(example, Status.SKIPPED, unmet.get(), ""));
    }
    for (String feature : example.runOptions().futures()) {
      Console.Identity console = consoles.identity(consoles.withFutureFeatures());
      if (!console.features().contains(feature)) {
        return Optional.of(
            Result.unchecked(example, Status.ERROR, console.unknownFeature(feature), ""));
      }
    }
    return Optional.empty();
  }

  private static List<Step> steps(Plan plan, List<Outcome> outcomes) {
    List<Step> steps = new ArrayList<>();
    int next = 0;
    int lastRun = 0;
    for (Example example : plan.session().examples()) {
      if (plan.decided().containsKey(example)) {
        steps.add(Step.decided(example, plan.decided().get(example)));
      } else if (next < outcomes.size()) {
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

  private List<Step> unplayed(Plan plan, ConsoleException failure) {
    if (plan.typed().examples().isEmpty()) {
      return steps(plan, List.of());
    }
    Session session = plan.session();
    IdentityHashMap<Example, Result> decided = plan.decided();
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
