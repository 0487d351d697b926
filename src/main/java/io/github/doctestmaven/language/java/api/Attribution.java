package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.compiler.Javac;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Has the compiler attribute many listings in each task. One that crashes it costs only itself. */
final class Attribution {
  /** The compiler goes on after errors, and stops before it would generate or analyse flow. */
  static final List<String> OPTIONS =
      List.of("-XDshould-stop.ifError=ATTR", "-XDshould-stop.ifNoError=ATTR", "-Xdiags:verbose");

  private final Javac javac;
  private final ClassIndex classes;
  private final Watchdog watchdog;

  Attribution(Javac javac, ClassIndex classes, Watchdog watchdog) {
    this.javac = javac;
    this.classes = classes;
    this.watchdog = watchdog;
  }

  /** What is made of each file. One that crashes the compiler is left out. */
  <T> Map<SketchFile, T> map(List<SketchFile> files, Function<Attributed, T> reader) {
    Map<SketchFile, T> results = new HashMap<>();
    if (files.isEmpty()) {
      return results;
    }
    Map<URI, SketchFile> byUri = new HashMap<>();
    List<Javac.Source> sources = new ArrayList<>();
    for (SketchFile file : files) {
      Javac.Source source = new Javac.Source("S" + sources.size(), file.code.toString());
      sources.add(source);
      byUri.put(source.toUri(), file);
    }
    try {
      javac.run(
          sources,
          (task, errors) ->
              attribute(task, errors, byUri, each -> results.put(each.file(), reader.apply(each))));
    } catch (IOException
        | RuntimeException
        | AssertionError
        | StackOverflowError
        | OutOfMemoryError crash) {
      javac.forgetTasks();
      List<SketchFile> left = files.stream().filter(file -> !results.containsKey(file)).toList();
      if (files.size() > 1) {
        results.putAll(map(left.subList(0, left.size() / 2), reader));
        results.putAll(map(left.subList(left.size() / 2, left.size()), reader));
      }
    } finally {
      watchdog.rest();
    }
    return results;
  }

  private void attribute(
      JavacTask task,
      List<Diagnostic<? extends JavaFileObject>> errors,
      Map<URI, SketchFile> files,
      Consumer<Attributed> reader)
      throws IOException {
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void started(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE) {
              watchdog.watch(files.get(event.getSourceFile().toUri()).scope.sketch());
            }
          }
        });
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    Map<URI, List<Diagnostic<? extends JavaFileObject>>> bySource =
        errors.stream()
            .filter(error -> error.getSource() != null)
            .collect(Collectors.groupingBy(error -> error.getSource().toUri()));
    Trees trees = Trees.instance(task);
    Members members = new Members(task, classes);
    for (CompilationUnitTree unit : units) {
      URI uri = unit.getSourceFile().toUri();
      SketchFile file = files.get(uri);
      watchdog.watch(file.scope.sketch());
      KnownTypes known = new KnownTypes(file, unit, trees, members);
      reader.accept(
          new Attributed(
              file,
              unit,
              trees,
              members,
              known,
              new SketchErrors(bySource.getOrDefault(uri, List.of()), trees, known)));
    }
  }
}
