package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The compiler is silent on a method that does not exist, if an argument is at fault too. */
final class MissingMethods {
  private MissingMethods() {}

  /** A message for each call of a name that its receiver lacks, by position. */
  static Map<Long, String> in(CompilationUnitTree file, JavacTask task) {
    Trees trees = Trees.instance(task);
    Map<Long, String> missing = new TreeMap<>();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        if (call.getMethodSelect() instanceof MemberSelectTree method) {
          TypeMirror owner =
              trees.getTypeMirror(
                  new TreePath(new TreePath(getCurrentPath(), method), method.getExpression()));
          if (owner != null
              && owner.getKind() == TypeKind.DECLARED
              && lacks((DeclaredType) owner, method, task)) {
            missing.put(
                trees.getSourcePositions().getEndPosition(file, method),
                owner + " has no method " + method.getIdentifier());
          }
        }
        return super.visitMethodInvocation(call, null);
      }
    }.scan(file, null);
    return missing;
  }

  private static boolean lacks(DeclaredType owner, MemberSelectTree method, JavacTask task) {
    return !method.getIdentifier().contentEquals("super")
        && !has((TypeElement) owner.asElement(), method.getIdentifier(), task);
  }

  static boolean has(TypeElement type, CharSequence name, JavacTask task) {
    return task.getElements().getAllMembers(type).stream()
        .anyMatch(member -> member.getSimpleName().contentEquals(name));
  }
}
