package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The sessions that have been handed to the compiler, and have not run yet. */
final class Compilations {
  /** A session's request, which holds its bytecode unless it needs jshell or broke the compiler. */
  record Compiled(Session session, Message request) {
    boolean hasBytecode() {
      return request.has("bytecode");
    }
  }

  /** Stands for these very examples. Comparing what they hold would be slow. */
  private record Key(List<Example> examples) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(Object other) {
      return other instanceof Key key
          && key.examples.size() == examples.size()
          && IntStream.range(0, examples.size())
              .allMatch(i -> key.examples.get(i) == examples.get(i));
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(examples.get(examples.size() / 2));
    }
  }

  private record Pending(Message request, CompileQueue.Job job) {}

  private final CompileQueue queue;
  private final SessionRequests requests;
  private final Map<Key, Pending> pending = new ConcurrentHashMap<>();

  Compilations(JavaLauncher launcher, SessionRequests requests) {
    this.queue =
        new CompileQueue(
            new CompilerProcess(launcher::compiler, launcher.surroundings().timeout()));
    this.requests = requests;
  }

  void expect(Session session) {
    start(session, false);
  }

  /** Waits for the compiler. */
  boolean hasBytecode(Session session) {
    return !queue.answerTo(start(session, true).job()).isEmpty();
  }

  /** Waits for the compiler, and forgets the session. */
  Compiled take(Session session) {
    Pending own = start(session, true);
    pending.remove(new Key(session.examples()));
    return new Compiled(session, own.request().put("bytecode", queue.answerTo(own.job())));
  }

  private Pending start(Session session, boolean isUrgent) {
    return pending.computeIfAbsent(
        new Key(session.examples()),
        any -> {
          Message request = requests.forCompiler(session);
          return new Pending(request, queue.add(request, isUrgent));
        });
  }
}
