package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Session;
import java.time.Duration;
import java.util.Optional;

/** The Java consoles of a run, and the compiler that they share. */
final class JavaConsoles implements ConsoleSource {
  /** Of processor time, until a JVM runs short sessions at full speed. */
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  private final JavaLauncher launcher;
  private final SessionRequests requests;
  private final Compilations compiler;
  private volatile boolean usesShell;

  JavaConsoles(JavaLauncher launcher) {
    this.launcher = launcher;
    this.requests =
        new SessionRequests(launcher.settings(), launcher.surroundings().strictPrompts());
    this.compiler = new Compilations(launcher, requests);
  }

  @Override
  public Console newConsole() {
    return new JavaConsole(launcher, requests, compiler);
  }

  /** Maven's JVM, the compiler's and one more keep three cores busy. */
  @Override
  public Duration startUp() {
    return usesShell || Runtime.getRuntime().availableProcessors() > 3 ? Duration.ZERO : WARM_UP;
  }

  @Override
  public void expect(Session session) {
    if (requests.isCompiled(session)) {
      compiler.expect(session);
    }
  }

  @Override
  public void prepare(Session session) {
    if (!requests.isCompiled(session) || !compiler.hasBytecode(session)) {
      usesShell = true;
    }
  }

  @Override
  public Optional<Message> answer(Message question) {
    return Optional.of(ApiWorkerClient.of(launcher).statementKinds(question));
  }
}
