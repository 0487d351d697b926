package io.github.doctestmaven.language.java;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.Replay;
import io.github.doctestmaven.language.java.listing.ListingTexts;
import io.github.doctestmaven.language.java.output.JavaRules;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.listing.ListingOutcomes;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.nio.file.Path;
import java.security.Identity;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Runs Java sessions in a warm worker JVM, and replaces the worker when it is spent. */
final class JavaConsole implements Console {
  private static final int MAX_AHEAD = 32;

  private final JavaLauncher launcher;
  private final SessionRequests requests;
  private final Compilations compiler;
  private final ConsoleSettings surroundings;
  private final Deque<Compilations.Compiled> ahead = new ArrayDeque<>();
  private int sent;
  private boolean hasCheckedClasses;
  private JavaConsole spare;
  private Worker worker;
  private Identity identity;
  private Optional<Path> scratch = Optional.empty();

  JavaConsole(JavaLauncher launcher, SessionRequests requests, Compilations compiler) {
    this.launcher = launcher;
    this.requests = requests;
    this.compiler = compiler;
    this.surroundings = launcher.surroundings();
  }

  @Override
  public Identity identity() {
    if (identity == null) {
      worker();
    }
    return identity;
  }

  private Worker worker() {
    if (worker != null && worker.isOpen()) {
      return worker;
    }
    close();
    if (surroundings.scratch()) {
      // A JVM cannot change its directory, so each worker has one that is emptied.
      scratch = Optional.of(launcher.workspace().newScratch());
    }
    JavaLauncher.Started started = launcher.runner(scratch);
    worker = started.worker();
    Message hello = started.hello();
    identity = new Identity(Java.NAME, hello.get("name"), hello.get("version"), List.of());
    return worker;
  }

  @Override
  public List<Outcome> replay(Session session, Path file, List<Session> following) {
    List<Outcome> outcomes = play(session, following);
    if (!hasCheckedClasses && outcomes.stream().anyMatch(JavaConsole::mayLackClasses)) {
      String why =
          launcher.whyClassesAreUnusable(Integer.parseInt(identity().version().split("\\.", 2)[0]));
      if (!why.isEmpty()) {
        throw ConsoleException.ofSettings(why);
      }
      hasCheckedClasses = true;
    }
    return outcomes;
  }

  /** Classes that the JDK cannot read show as anything from a skip to a crash. */
  private static boolean mayLackClasses(Outcome outcome) {
    return outcome.kind() != Outcome.Kind.RAN
        || outcome.thrown().isPresent()
        || !outcome.faults().isEmpty();
  }

  private List<Outcome> play(Session session, List<Session> following) {
    if (!requests.isCompiled(session)) {
      return inShell(session);
    }
    if (ahead.isEmpty() || !session.equals(ahead.getFirst().session())) {
      takeAhead(session, following);
    }
    if (!ahead.getFirst().hasBytecode()) {
      ahead.removeFirst();
      return SessionRequests.isTranscript(session)
          ? inShell(session)
          : Replay.lost(
              session.examples().size(),
              "the compiler crashed or hung on the code of this session; simplify it");
    }
    if (sent == 0 || worker.isClosed()) {
      sendAhead();
    }
    sent--;
    List<Outcome> outcomes = outcomes(ahead.removeFirst().request(), session);
    if (!failsShowingGeneratedClass(session, outcomes)) {
      return outcomes;
    }
    // This one's worker may be running the sessions after it.
    spare = spare == null ? new JavaConsole(launcher, requests, compiler) : spare;
    return spare.inShell(session);
  }

  /** What is reported and recorded then must have jshell's own numbers in it. */
  private static boolean failsShowingGeneratedClass(Session session, List<Outcome> outcomes) {
    for (int i = 0; i < outcomes.size() && SessionRequests.isTranscript(session); i++) {
      Outcome outcome = outcomes.get(i);
      Example example = session.examples().get(i);
      String shown = outcome.output() + outcome.thrown().map(Outcome.Thrown::traceback).orElse("");
      if (SessionRequests.namesShell(shown)
          && !new JavaRules()
              .accepts(example.recorded().text(), outcome, example.runOptions().flags())) {
        return true;
      }
    }
    return false;
  }

  private List<Outcome> inShell(Session session) {
    Message request = requests.forShell(session);
    worker().send(request);
    return outcomes(request, session);
  }

  private void takeAhead(Session session, List<Session> following) {
    ahead.clear();
    if (sent > 0) { // A fault has kept their outcomes from being taken.
      sent = 0;
      close();
    }
    ahead.add(compiler.take(session));
    for (Session next : following) {
      if (scratch.isPresent() || ahead.size() == MAX_AHEAD || !requests.isCompiled(next)) {
        break;
      }
      ahead.add(compiler.take(next));
    }
  }

  /** Most sessions take less time than asking for each in turn would. */
  private void sendAhead() {
    sent = 0;
    Worker runner = worker();
    for (Compilations.Compiled next : ahead) {
      if (!next.hasBytecode()) {
        return;
      }
      runner.send(next.request());
      sent++;
    }
  }

  private List<Outcome> outcomes(Message request, Session session) {
    // The first session of a JVM also loads jshell, which is no example's doing.
    Duration toStart = surroundings.timeout().plusSeconds(60);
    try {
      List<Outcome> outcomes =
          Replay.run(
              worker,
              request,
              session.examples().size(),
              toStart,
              surroundings.timeout(),
              UnaryOperator.identity(),
              reply -> {});
      return ListingOutcomes.completed(
          session.examples(), ListingTexts.asRead(session.examples(), outcomes));
    } finally {
      scratch.ifPresent(directory -> Workspace.deleteContents(directory.toFile()));
    }
  }

  @Override
  public List<Statement> split(String source) {
    return Replay.statements(
        Replay.answer(
            worker(),
            new Message("statements").put("source", source),
            surroundings.startTimeout()));
  }

  @Override
  public void close() {
    if (spare != null) {
      spare.close();
    }
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }
}
