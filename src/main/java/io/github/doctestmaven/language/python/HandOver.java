package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The workers of one console. A session starts on the plain one. Where it stops at the import of a
 * slow library, it is run again on one that holds just the libraries that it has imported so far.
 * The inputs before that import keep the outcomes that they had without it.
 */
final class HandOver implements AutoCloseable {
  /** Each takes as much memory as its libraries do. */
  private static final int MAX_HOSTS = 4;

  /** One run of a session on a worker. */
  interface Attempt {
    /**
     * It may stop at the import of any of the slow libraries, and tells the listener all that the
     * worker says.
     */
    List<Outcome> run(Worker worker, List<String> slow, Consumer<Message> listener);
  }

  private final PythonLauncher launcher;
  private final Host plain;
  private final Map<List<String>, Host> byLibraries = new HashMap<>();

  HandOver(PythonLauncher launcher, Host plain) {
    this.launcher = launcher;
    this.plain = plain;
  }

  /** The first function makes a host ready for this session. */
  List<Outcome> replay(Function<Host, Worker> enter, Attempt attempt) {
    List<Outcome> kept = new ArrayList<>();
    List<LateImport> held = List.of();
    Worker worker = enter.apply(plain);
    for (boolean mayStop = plain.hasParents(); ; ) {
      List<Message> replies = new ArrayList<>();
      List<Outcome> outcomes =
          attempt.run(worker, mayStop ? slowAfter(held) : List.of(), replies::add);
      replies.forEach(launcher.slowImports()::note);
      Optional<Message> stop = replies.stream().filter(reply -> reply.is("hand-over")).findFirst();
      int done =
          stop.isEmpty()
              ? outcomes.size()
              : (int) replies.stream().filter(reply -> reply.is("result")).count();
      kept.addAll(outcomes.subList(kept.size(), Math.max(kept.size(), done)));
      if (stop.isEmpty()) {
        return kept;
      }

      List<LateImport> more =
          Stream.concat(
                  held.stream(),
                  Stream.of(new LateImport(stop.get().get("name"), stop.get().get("state"))))
              .toList();
      Host next = byLibraries.computeIfAbsent(namesOf(more), any -> new Host(launcher));
      Worker other = enter.apply(next);
      mayStop = next.hold(more);
      if (mayStop) {
        launcher.slowImports().noteShared(stop.get().get("name"));
        held = more;
        worker = other;
      }
    }
  }

  /** Those that there is a host for, or room for one. */
  private List<String> slowAfter(List<LateImport> held) {
    List<String> names = namesOf(held);
    return launcher.shareable().stream()
        .filter(
            name ->
                !names.contains(name)
                    && (byLibraries.size() < MAX_HOSTS
                        || byLibraries.containsKey(
                            Stream.concat(names.stream(), Stream.of(name)).toList())))
        .toList();
  }

  private static List<String> namesOf(List<LateImport> imports) {
    return imports.stream().map(LateImport::name).toList();
  }

  @Override
  public void close() {
    byLibraries.values().forEach(Host::close);
  }
}
