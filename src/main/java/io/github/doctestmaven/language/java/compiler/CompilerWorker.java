package io.github.doctestmaven.language.java.compiler;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.process.wire.Link;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.List;

/** The main class of the JVM that compiles sessions. It runs none, so none can end it. */
public final class CompilerWorker {
  private static Instrumentation instrumentation;

  private CompilerWorker() {}

  /** As an agent, the worker can keep the compiler warm. */
  public static void agentmain(String arguments, Instrumentation given) {
    instrumentation = given;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Link(arguments[0]).runAndHalt(CompilerWorker::serve);
  }

  private static void serve(Link link) throws IOException, InterruptedException {
    ModulePath paths = ModulePath.of(link.settings().all("path"), link.settings().has("modules"));
    Javac javac = new Javac(paths, link.settings().has("preview"), instrumentation, List.of());
    ClassIndex classes = new ClassIndex(link.settings());
    link.send(new Message("hello"));
    while (true) {
      List<SessionCompiler> sessions = new ArrayList<>();
      for (Message request : link.nextRequest().inner("session")) {
        sessions.add(SessionCompiler.of(request, paths.isModular(), classes));
      }
      Batch.compile(sessions, javac);
      Message answer = new Message("answer");
      for (SessionCompiler session : sessions) {
        answer.put("compiled", session.bytecode().map(Message::toText).orElse(""));
      }
      link.send(answer);
    }
  }
}
