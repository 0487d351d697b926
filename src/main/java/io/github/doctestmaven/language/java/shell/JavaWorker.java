package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.names.SessionImports;
import io.github.doctestmaven.language.java.runner.CompiledSession;
import io.github.doctestmaven.language.java.runner.IterationOrder;
import io.github.doctestmaven.language.java.runner.Sandbox;
import io.github.doctestmaven.language.java.runner.SourceLauncher;
import io.github.doctestmaven.language.jvm.JdkStatics;
import io.github.doctestmaven.language.jvm.JvmState;
import io.github.doctestmaven.process.wire.Link;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.function.Supplier;

/** The main class of a JVM that runs Java sessions, one after another. */
public final class JavaWorker {
  private static Instrumentation instrumentation;
  private static Javac javac;
  private static ClassIndex classes;

  private JavaWorker() {}

  /** As an agent, the worker can redefine classes, which jshell reports as "modified". */
  public static void agentmain(String arguments, Instrumentation given) {
    instrumentation = given;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Link(arguments[0]).runAndHalt(JavaWorker::serve);
  }

  private static void serve(Link link) throws IOException, InterruptedException {
    Runtime.Version version = Runtime.version();
    link.send(
        new Message("hello")
            .put("name", "JDK")
            .put("version", version.feature() + "." + version.interim() + "." + version.update()));
    EnglishMessages.ensure(instrumentation);
    JdkStatics.open(instrumentation);
    IterationOrder.pin(instrumentation);
    JvmState state = new JvmState();
    ModulePath paths = ModulePath.of(link.settings().all("path"), link.settings().has("modules"));
    Javac.Lazy compiler =
        () -> {
          if (javac == null) {
            javac = new Javac(paths, link.settings().has("preview"), instrumentation, List.of());
          }
          return javac;
        };
    for (boolean isFit = true; isFit; ) {
      Message request = link.nextRequest();
      Sandbox sandbox = new Sandbox(instrumentation, request.has("bytecode"));
      Supplier<SessionImports> imports = () -> new SessionImports(request, classesOf(link));
      SourceLauncher launcher =
          new SourceLauncher(compiler, imports, sandbox, paths, !request.has("bytecode"));
      if (request.is("statements")) {
        LocalExecutionProvider.use(sandbox);
        link.send(
            Snippets.split(request.get("source"), link.settings().has("preview"), compiler.get()));
      } else if (request.has("bytecode")) {
        new CompiledSession(link, sandbox, paths, launcher).replay(request);
      } else {
        LocalExecutionProvider.use(sandbox);
        new JavaSession(link, sandbox, paths, compiler, launcher).replay(request, imports.get());
      }
      state.restore();
      isFit = sandbox.closeCleanly();
      link.send(new Message("exit").put("status", "0").flag("spent", !isFit));
    }
    while (true) {
      link.nextRequest(); // What was sent ahead goes to the next worker.
    }
  }

  private static ClassIndex classesOf(Link link) {
    classes = classes == null ? new ClassIndex(link.settings()) : classes;
    return classes;
  }
}
