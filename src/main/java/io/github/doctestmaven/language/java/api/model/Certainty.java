package io.github.doctestmaven.language.java.api.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.javac.CompileError;
import io.github.doctestmaven.language.java.javac.ErrorKey;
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
  public boolean isCertain(ErrorKey key, Tree tree, TreePath around) {
    return at(tree).stream().anyMatch(error -> error.is(key)) && isAllKnown(around);
  }

  /**
   * Whether every name in some code has a type that is fully known, and is no guess. If one has
   * not, the compiler may have inferred other types than it would for the reader.
   */
  public boolean isAllKnown(TreePath code) {
    return !Boolean.FALSE.equals(new KnownNames().scan(code, null));
  }

  /** Gives false for a tree that depends on anything unknown. */
  private final class KnownNames extends TreePathScanner<Boolean, Void> {
    /** Those of the lambdas around the tree. Their types follow from the rest of the code. */
    private final List<String> parameters = new ArrayList<>();

    @Override
    public Boolean visitIdentifier(IdentifierTree name, Void unused) {
      return parameters.contains(name.toString())
          || (!known.variables().isCarried(getCurrentPath())
              && !known.variables().restsOnGuess(getCurrentPath())
              && known.of(getCurrentPath()).filter(Certainty.this::isWhole).isPresent());
    }

    @Override
    public Boolean visitMemberSelect(MemberSelectTree select, Void unused) {
      return isResolved(select) && reduce(super.visitMemberSelect(select, null), true);
    }

    /**
     * Where the compiler refuses a call, it may no longer say what the calls in its lambda mean.
     */
    @Override
    public Boolean visitMethodInvocation(MethodInvocationTree call, Void unused) {
      boolean fits =
          known
              .calls()
              .at(getCurrentPath())
              .map(each -> !each.fitting().isEmpty())
              .orElse(!parameters.isEmpty());
      return fits && reduce(super.visitMethodInvocation(call, null), true);
    }

    /** A block may leave out statements, such as its return. */
    @Override
    public Boolean visitLambdaExpression(LambdaExpressionTree lambda, Void unused) {
      if (lambda.getBodyKind() == LambdaExpressionTree.BodyKind.STATEMENT) {
        return isDecidedByItsParameters(getCurrentPath())
            && reduce(scan(lambda.getParameters(), null), true);
      }
      int outer = parameters.size();
      boolean isKnown = true;
      for (VariableTree parameter : lambda.getParameters()) {
        parameters.add(parameter.getName().toString());
        if (known.isWritten(parameter.getType(), getCurrentPath())) {
          isKnown = reduce(isKnown, scan(parameter, null));
        }
      }
      isKnown = reduce(isKnown, scan(lambda.getBody(), null));
      parameters.subList(outer, parameters.size()).clear();
      return isKnown;
    }

    @Override
    public Boolean visitMemberReference(MemberReferenceTree reference, Void unused) {
      return known.calls().hasMethodFor(getCurrentPath())
          && reduce(super.visitMemberReference(reference, null), true);
    }

    @Override
    public Boolean visitClass(ClassTree anonymous, Void unused) {
      return false;
    }

    @Override
    public Boolean reduce(Boolean one, Boolean other) {
      return !Boolean.FALSE.equals(one) && !Boolean.FALSE.equals(other);
    }
  }

  private boolean isResolved(Tree name) {
    return at(name).stream()
        .noneMatch(
            error -> error.is(ErrorKey.CANT_RESOLVE, ErrorKey.CANT_ACCESS, ErrorKey.DOESNT_EXIST));
  }

  /** Whether a lambda names the types of its parameters, and no result is asked of its body. */
  private boolean isDecidedByItsParameters(TreePath path) {
    LambdaExpressionTree lambda = (LambdaExpressionTree) path.getLeaf();
    if (!(path.getParentPath().getLeaf() instanceof MethodInvocationTree call)
        || lambda.getParameters().isEmpty()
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
