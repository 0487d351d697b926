package io.github.doctestmaven.language.java.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** The errors of one task so far. */
public final class CompileErrors {
  private final List<CompileError> all = new ArrayList<>();
  private final Map<URI, List<CompileError>> bySource = new HashMap<>();

  CompileErrors() {}

  void add(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
      return;
    }
    CompileError error = new CompileError(diagnostic);
    all.add(error);
    if (diagnostic.getSource() != null) {
      bySource.computeIfAbsent(diagnostic.getSource().toUri(), any -> new ArrayList<>()).add(error);
    }
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public List<CompileError> all() {
    return all;
  }

  public List<CompileError> in(CompilationUnitTree file) {
    return bySource.getOrDefault(file.getSourceFile().toUri(), List.of());
  }

  /** For each error of a file that is about a tree, the innermost such tree. */
  public Map<CompileError, TreePath> treesIn(CompilationUnitTree file, Trees trees) {
    Map<Integer, List<CompileError>> byEnd =
        in(file).stream().collect(Collectors.groupingBy(CompileError::end));
    Map<CompileError, TreePath> found = new HashMap<>();
    SourcePositions positions = trees.getSourcePositions();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree == null || byEnd.isEmpty()) {
          return null;
        }
        for (CompileError error :
            byEnd.getOrDefault((int) positions.getEndPosition(file, tree), List.of())) {
          if (error.start() == positions.getStartPosition(file, tree)) {
            found.put(error, new TreePath(getCurrentPath(), tree));
          }
        }
        return super.scan(tree, null);
      }
    }.scan(new TreePath(file), null);
    return found;
  }
}
