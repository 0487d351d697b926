package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import io.github.doctestmaven.language.java.javac.CompileErrors;
import io.github.doctestmaven.language.java.javac.Javac;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compiles many sessions in each task of the compiler. A task with an error generates nothing, so
 * the sessions without one wait until the others have been mended.
 */
final class Batch {
  private final Javac javac;
  private final List<SessionCompiler> changed = new ArrayList<>();
  private final List<SessionCompiler> waiting = new ArrayList<>();
  private boolean generated;
  private String firstError;

  private Batch(Javac javac) {
    this.javac = javac;
  }

  static void compile(List<SessionCompiler> sessions, Javac javac) throws IOException {
    UnitClassifier.classify(
        sessions.stream().flatMap(each -> each.units().stream()).toList(), javac);
    Batch batch = new Batch(javac);
    sessions.stream().filter(each -> !each.needsShell()).forEach(batch.waiting::add);
    while (!batch.changed.isEmpty() || !batch.waiting.isEmpty()) {
      List<SessionCompiler> from = batch.changed.isEmpty() ? batch.waiting : batch.changed;
      List<SessionCompiler> next = List.copyOf(from);
      from.clear();
      batch.round(next);
    }
  }

  private void round(List<SessionCompiler> sessions) throws IOException {
    List<Javac.Source> sources = sessions.stream().map(SessionCompiler::nextSource).toList();
    Map<String, byte[]> classes =
        javac.run(sources, (task, errors) -> review(sessions, task, errors));
    if (!generated && sessions.stream().noneMatch(SessionCompiler::isChanged)) {
      if (sessions.size() == 1) {
        sessions.get(0).giveUp(firstError);
        sessions.get(0).finish(Map.of());
        return;
      }
      // An error with no place may name any source, so each must show whether it is its own.
      for (SessionCompiler session : sessions) {
        round(List.of(session));
      }
      return;
    }
    Map<String, Map<String, byte[]>> byOwner = new HashMap<>();
    classes.forEach(
        (name, code) ->
            byOwner
                .computeIfAbsent(SessionCompiler.ownerOf(name), any -> new HashMap<>())
                .put(name, code));
    for (SessionCompiler session : sessions) {
      if (session.isChanged()) {
        if (!session.needsShell()) {
          changed.add(session);
        }
      } else if (generated) {
        session.finish(byOwner.getOrDefault(session.name(), Map.of()));
      } else {
        waiting.add(session);
      }
    }
  }

  private void review(List<SessionCompiler> sessions, JavacTask task, CompileErrors errors)
      throws IOException {
    List<CompilationUnitTree> files = new ArrayList<>();
    task.parse().forEach(files::add);
    boolean isAttributed = errors.isEmpty();
    if (isAttributed) {
      task.analyze();
      for (int i = 0; i < files.size(); i++) {
        sessions.get(i).infer(files.get(i), task);
      }
    }
    generated = errors.isEmpty() && !sessions.stream().allMatch(SessionCompiler::isChanged);
    if (generated) {
      task.generate();
      generated = errors.isEmpty();
      if (!generated) {
        javac.forgetTasks();
      }
      isAttributed = false; // The task is over, and can be asked no more.
    }
    firstError = errors.isEmpty() ? "" : errors.all().get(0).message();
    for (int i = 0; i < files.size(); i++) {
      if (!errors.in(files.get(i)).isEmpty()) {
        sessions
            .get(i)
            .review(errors, files.get(i), isAttributed ? Optional.of(task) : Optional.empty());
      }
    }
  }
}
