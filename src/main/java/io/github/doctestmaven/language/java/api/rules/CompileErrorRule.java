package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Certainty;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.javac.CompileError;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.javac.TreePlaces;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * What else the compiler refuses, where nothing that it depends on is unknown.
 *
 * <p>Each of its errors on names, calls, access and supertypes has a rule of its own, which needs
 * less to be known. These are not held against a sketch: flow (unset variables, missing returns,
 * unhandled exceptions), abstract methods that are left out, names that are declared twice, static
 * contexts outside a class, weaker access in an override, and where an annotation may stand.
 */
final class CompileErrorRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    Tree tree = path.getLeaf();
    for (CompileError error : inquiry.listing.certainty().at(tree)) {
      Optional<TreePath> basis = basisOf(error, path);
      Optional<Token> place =
          inquiry
              .listing
              .file()
              .code
              .after(
                  tree instanceof MethodTree || tree instanceof BinaryTree
                      ? error.position()
                      : error.start())
              .map(inquiry.scope.sketch()::asWritten);
      if (place.isPresent()
          && error.is(ErrorKey.OPERATOR_CANT_BE_APPLIED)
          && isNoOperator(place.get(), inquiry)) {
        continue;
      }
      if (basis.isPresent()
          && place.isPresent()
          && !inquiry.scope.sketch().hasGapOn(place.get().line())
          && isCertain(basis.get(), inquiry)) {
        List<TypeElement> subjects = subjectsOf(basis.get(), inquiry);
        if (subjects.stream().noneMatch(inquiry.namesakes::mayBeAnother)) {
          inquiry.noteCompileError(
              place.get(), subjects.stream().anyMatch(inquiry.members::isOwn), worded(error));
        }
      }
    }
  }

  /**
   * At the margin it is the sign of a diff. With no semicolon, it may rule a table of output, or be
   * of another language.
   */
  private static boolean isNoOperator(Token sign, Inquiry inquiry) {
    return (sign.is("+", "-") && sign.column() == 0)
        || !inquiry.scope.sketch().statementHasAnyOf(sign, ";");
  }

  /** The code that an error follows from; empty for an error that a sketch may have. */
  private static Optional<TreePath> basisOf(CompileError error, TreePath path) {
    TreePath parent = path.getParentPath();
    if (error.is(ErrorKey.CANT_DEREF)
        && path.getLeaf() instanceof MemberSelectTree select
        && select.getExpression() instanceof MethodInvocationTree) {
      return Optional.empty(); // ChainRule says it better, and at the right line.
    }
    if (error.is(
        ErrorKey.OPERATOR_CANT_BE_APPLIED,
        ErrorKey.INCOMPARABLE_TYPES,
        ErrorKey.ARRAY_REQ_BUT_FOUND,
        ErrorKey.GENERIC_ARRAY_CREATION,
        ErrorKey.ILLEGAL_INITIALIZER_FOR_TYPE,
        ErrorKey.ANNOTATION_LACKS_ELEMENT,
        ErrorKey.CANT_DEREF,
        ErrorKey.OVERRIDE_INCOMPATIBLE_RET,
        ErrorKey.OVERRIDE_METH,
        ErrorKey.OVERRIDE_STATIC)) {
      return Optional.of(path);
    }
    if (error.is(
        ErrorKey.NOT_WITHIN_BOUNDS,
        ErrorKey.TYPE_FOUND_REQ,
        ErrorKey.FOREACH_NOT_APPLICABLE_TO_TYPE,
        ErrorKey.NOT_ANNOTATION_TYPE)) {
      return Optional.of(parent.getLeaf() instanceof ParameterizedTypeTree ? parent : path);
    }
    if (error.is(ErrorKey.CANT_ASSIGN_TO_FINAL)) {
      // A listing's own field may be set in a constructor whose class is not shown.
      boolean isOfAnother =
          path.getLeaf() instanceof MemberSelectTree field
              && !field.getExpression().toString().equals("this");
      return isOfAnother ? Optional.of(path) : Optional.empty();
    }
    if (error.is(ErrorKey.NON_STATIC_CANT_BE_REF) && isMemberOfWrittenClass(path)) {
      return Optional.of(path);
    }
    if (error.is(ErrorKey.CANT_INFER_LOCAL_VAR_TYPE)
        && path.getLeaf() instanceof VariableTree variable
        && variable.getInitializer() instanceof MethodInvocationTree call) {
      return Optional.of(new TreePath(path, call));
    }
    if (!error.is(ErrorKey.PROB_FOUND_REQ)) {
      return Optional.empty();
    }
    if (path.getLeaf() instanceof ThrowTree) {
      return Optional.of(path);
    }
    return switch (parent.getLeaf().getKind()) {
      // Each takes the type that is wanted of it from the code around it.
      case LAMBDA_EXPRESSION, CONDITIONAL_EXPRESSION -> basisOf(error, parent);
      case VARIABLE, ASSIGNMENT, TYPE_CAST, INSTANCE_OF, RETURN, NEW_ARRAY, ARRAY_ACCESS ->
          Optional.of(parent);
      case TRY, IF, WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ASSERT, PARENTHESIZED -> Optional.of(path);
      default -> Optional.empty();
    };
  }

  /** Members with no class around them may be of any class, and static or not. */
  private static boolean isMemberOfWrittenClass(TreePath name) {
    for (Tree around : name) {
      if (around instanceof ClassTree type) {
        return name.getLeaf() instanceof IdentifierTree
            && !type.getSimpleName().toString().startsWith("$")
            && type.getMembers().stream()
                .anyMatch(member -> isNamed(member, name.getLeaf().toString()));
      }
    }
    return false;
  }

  private static boolean isNamed(Tree member, String name) {
    return (member instanceof VariableTree field && field.getName().contentEquals(name))
        || (member instanceof MethodTree method && method.getName().contentEquals(name));
  }

  private static boolean isCertain(TreePath basis, Inquiry inquiry) {
    Certainty errors = inquiry.listing.certainty();
    Tree tree = basis.getLeaf();
    if (errors.at(tree).stream().anyMatch(error -> error.is(ErrorKey.NON_STATIC_CANT_BE_REF))) {
      return true;
    }
    if (tree instanceof MethodTree method) {
      return inquiry.listing.spellsOut(method.getReturnType())
          && Stream.of(List.of(method.getReturnType()), method.getParameters(), method.getThrows())
              .flatMap(List::stream)
              .allMatch(part -> errors.isAllKnown(new TreePath(basis, part)));
    }
    if (tree instanceof ReturnTree) {
      Optional<TreePath> type = ValueRule.resultTypeAround(basis, inquiry);
      return type.isPresent()
          && (type.get().getLeaf().toString().equals("void")
              || (errors.isAllKnown(type.get()) && errors.isAllKnown(basis)));
    }
    if (tree instanceof AnnotationTree annotation) {
      // Prose names an annotation with no parentheses, and a sketch may leave out its elements.
      return annotation.getArguments().stream().anyMatch(AssignmentTree.class::isInstance)
          && errors.isAllKnown(new TreePath(basis, annotation.getAnnotationType()));
    }
    return !(tree instanceof AssignmentTree row
            && row.getVariable() instanceof MethodInvocationTree)
        && errors.isAllKnown(basis);
  }

  /** The types that the code speaks of. */
  private static List<TypeElement> subjectsOf(TreePath basis, Inquiry inquiry) {
    List<TypeElement> types = new ArrayList<>();
    if (basis.getLeaf() instanceof MethodTree) {
      types.addAll(OverrideRule.knownParentsOf(basis.getParentPath(), inquiry));
    } else if (!(basis.getLeaf() instanceof ReturnTree)) {
      List<Tree> parts = new ArrayList<>(List.of(basis.getLeaf()));
      parts.addAll(TreePlaces.childrenOf(basis.getLeaf()));
      parts.forEach(
          part ->
              inquiry
                  .known
                  .of(part.equals(basis.getLeaf()) ? basis : new TreePath(basis, part))
                  .flatMap(Members::classOf)
                  .ifPresent(types::add));
    }
    return types;
  }

  /** On one line, and without packages. */
  private static String worded(CompileError error) {
    return SketchFile.withoutItsNames(error.message())
        .replaceAll("\\b(?:[a-z]\\w*+\\.)++(?=[A-Z])", "")
        .replaceAll(" in (?= |\\n)|capture#\\d++ of ", "")
        .lines()
        .limit(3)
        .map(String::strip)
        .collect(Collectors.joining("; "))
        .replaceAll("\\s++", " ");
  }
}
