package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.javac.CompileError;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The compiler's errors in one listing, by their keys and places. Their wording plays no part. */
final class SketchErrors {
  private final List<CompileError> errors;
  private final Trees trees;
  private final KnownTypes known;

  SketchErrors(List<CompileError> errors, Trees trees, KnownTypes known) {
    this.errors = errors;
    this.trees = trees;
    this.known = known;
  }

  /**
   * Whether there is an error of a kind at a tree, and all is known of the code around it. Only
   * then are the compiler's type arguments those that the reader would get.
   */
  boolean isCertain(String kind, Tree tree, TreePath around) {
    CompilationUnitTree unit = around.getCompilationUnit();
    long start = trees.getSourcePositions().getStartPosition(unit, tree);
    long end = trees.getSourcePositions().getEndPosition(unit, tree);
    return errors.stream()
            .anyMatch(error -> error.is(kind) && error.start() == start && error.end() == end)
        && isAllKnown(around);
  }

  private boolean isAllKnown(TreePath code) {
    return !Boolean.FALSE.equals(
        new TreePathScanner<Boolean, Void>() {
          @Override
          public Boolean visitIdentifier(IdentifierTree name, Void unused) {
            return !known.isCarried(getCurrentPath())
                && known.of(getCurrentPath()).filter(SketchErrors.this::isWhole).isPresent();
          }

          @Override
          public Boolean visitMethodInvocation(MethodInvocationTree call, Void unused) {
            return known
                    .call(getCurrentPath())
                    .filter(each -> !each.fitting().isEmpty())
                    .isPresent()
                && reduce(super.visitMethodInvocation(call, null), true);
          }

          @Override
          public Boolean visitLambdaExpression(LambdaExpressionTree lambda, Void unused) {
            return isDecidedByItsParameters(getCurrentPath())
                && reduce(scan(lambda.getParameters(), null), true);
          }

          @Override
          public Boolean visitMemberReference(MemberReferenceTree reference, Void unused) {
            return false;
          }

          @Override
          public Boolean visitClass(ClassTree anonymous, Void unused) {
            return false;
          }

          @Override
          public Boolean reduce(Boolean one, Boolean other) {
            return !Boolean.FALSE.equals(one) && !Boolean.FALSE.equals(other);
          }
        }.scan(code, null));
  }

  /** Whether a lambda names the types of its parameters, and no result is asked of its body. */
  private boolean isDecidedByItsParameters(TreePath path) {
    LambdaExpressionTree lambda = (LambdaExpressionTree) path.getLeaf();
    if (!(path.getParentPath().getLeaf() instanceof MethodInvocationTree call)
        || lambda.getParameters().isEmpty()
        || lambda.getBodyKind() != LambdaExpressionTree.BodyKind.STATEMENT
        || lambda.getBody().toString().contains("return")) {
      return false;
    }
    Tree type = lambda.getParameters().get(0).getType();
    int index = call.getArguments().indexOf(lambda);
    return known.isWritten(type, path)
        && known.call(path.getParentPath()).stream()
            .flatMap(each -> each.fitting().stream())
            .allMatch(
                method ->
                    index < method.getParameters().size()
                        && Members.classOf(method.getParameters().get(index).asType())
                            .filter(SketchErrors::givesNothing)
                            .isPresent());
  }

  private static boolean givesNothing(TypeElement function) {
    return ElementFilter.methodsIn(function.getEnclosedElements()).stream()
        .anyMatch(
            each ->
                each.getModifiers().contains(Modifier.ABSTRACT)
                    && each.getReturnType().getKind() == TypeKind.VOID);
  }

  private boolean isWhole(TypeMirror type) {
    return Members.isKnown(type)
        && type.getKind() != TypeKind.TYPEVAR
        && (type.getKind() == TypeKind.WILDCARD || known.isComplete(type))
        && (type.getKind() != TypeKind.DECLARED
            || ((DeclaredType) type).getTypeArguments().stream().allMatch(this::isWhole));
  }
}
