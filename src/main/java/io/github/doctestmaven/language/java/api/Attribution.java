package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.api.model.Attributed;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.javac.CompileErrors;
import io.github.doctestmaven.language.java.javac.Javac;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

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
    Map<SketchFile, T> results = new LinkedHashMap<>();
    javac.runIsolatingCrashes(
        files,
        some ->
            attribute(
                some.stream().filter(file -> !results.containsKey(file)).toList(),
                each -> results.put(each.file(), reader.apply(each))));
    watchdog.rest();
    return results;
  }

  private void attribute(List<SketchFile> files, Consumer<Attributed> reader) throws IOException {
    Map<URI, SketchFile> byUri = new HashMap<>();
    List<Javac.Source> sources = new ArrayList<>();
    for (SketchFile file : files) {
      Javac.Source source = new Javac.Source("S" + sources.size(), file.code.toString());
      sources.add(source);
      byUri.put(source.toUri(), file);
    }
    if (!sources.isEmpty()) {
      javac.run(sources, (task, errors) -> attribute(task, errors, byUri, reader));
    }
  }

  private void attribute(
      JavacTask task, CompileErrors errors, Map<URI, SketchFile> files, Consumer<Attributed> reader)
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

    Trees trees = Trees.instance(task);
    Members members = new Members(task, classes, units.iterator().next());
    for (CompilationUnitTree unit : units) {
      URI uri = unit.getSourceFile().toUri();
      SketchFile file = files.get(uri);
      watchdog.watch(file.scope.sketch());
      reader.accept(Attributed.of(file, unit, trees, members, errors));
    }
  }
}
