package io.github.doctestmaven.language.java.api.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.javac.CompileError;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Says which of the compiler's errors in a sketch the reader would get too, whatever its unknown
 * names stand for.
 */
public final class Certainty {
  private final IdentityHashMap<Tree, List<CompileError>> errors = new IdentityHashMap<>();
  private final KnownTypes known;

  Certainty(Map<CompileError, TreePath> places, KnownTypes known) {
    places.forEach(
        (error, place) ->
            errors.computeIfAbsent(place.getLeaf(), any -> new ArrayList<>()).add(error));
    this.known = known;
  }

  public List<CompileError> at(Tree tree) {
    return errors.getOrDefault(tree, List.of());
  }

  /** Whether there is an error with a key at a tree, and all is known of the code around it. */
  public boolean isCertain(String key, Tree tree, TreePath around) {
    return at(tree).stream().anyMatch(error -> error.is(key)) && isAllKnown(around);
  }

  /**
   * Only then are the compiler's types, and its type arguments, those that the reader would get.
   */
  public boolean isAllKnown(TreePath code) {
    return !Boolean.FALSE.equals(
        new TreePathScanner<Boolean, Void>() {
          @Override
          public Boolean visitIdentifier(IdentifierTree name, Void unused) {
            return !known.variables().isCarried(getCurrentPath())
                && !known.variables().restsOnGuess(getCurrentPath())
                && known.of(getCurrentPath()).filter(Certainty.this::isWhole).isPresent();
          }

          @Override
          public Boolean visitMethodInvocation(MethodInvocationTree call, Void unused) {
            return known
                    .calls()
                    .at(getCurrentPath())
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
        && known.calls().at(path.getParentPath()).stream()
            .flatMap(each -> each.fitting().stream())
            .allMatch(
                method ->
                    index < method.getParameters().size()
                        && Members.classOf(method.getParameters().get(index).asType())
                            .filter(Certainty::givesNothing)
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
