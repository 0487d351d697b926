package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Argument;
import io.github.doctestmaven.language.java.api.model.Call;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.read.Token;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The value that a member gives fits the variable, the result or the condition that it is for. */
final class ValueRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    Tree tree = path.getLeaf();
    if (tree instanceof VariableTree variable
        && variable.getInitializer() != null
        && inquiry.listing.spellsOut(variable.getType())) {
      inspectValue(
          inquiry.known.of(path, variable.getType()),
          new TreePath(path, variable.getInitializer()),
          inquiry);
    } else if (tree instanceof AssignmentTree assignment
        && !(path.getParentPath().getLeaf() instanceof AnnotationTree)) {
      inspectAssignment(
          new TreePath(path, assignment.getVariable()),
          new TreePath(path, assignment.getExpression()),
          inquiry);
    } else if (tree instanceof ReturnTree exit && exit.getExpression() != null) {
      inspectValue(
          resultTypeAround(path, inquiry)
              .flatMap(inquiry.known::of)
              .filter(type -> type.getKind() != TypeKind.VOID),
          new TreePath(path, exit.getExpression()),
          inquiry);
    } else if (tree instanceof IfTree choice) {
      inspectValue(
          Optional.of(inquiry.members.types.getPrimitiveType(TypeKind.BOOLEAN)),
          new TreePath(path, ((ParenthesizedTree) choice.getCondition()).getExpression()),
          inquiry);
    }
  }

  private static void inspectAssignment(TreePath target, TreePath value, Inquiry inquiry) {
    if (target.getLeaf() instanceof MethodInvocationTree
        || inquiry.known.variables().isCarried(target)
        || inquiry.known.namesType(target)) {
      return;
    }
    Optional<TypeMirror> wanted = inquiry.known.of(target);
    inspectValue(wanted, value, inquiry);
    if (wanted.isPresent()) {
      giverOf(target, inquiry)
          .ifPresent(owner -> inspectGiven(owner, target, wanted.get(), value, inquiry));
    }
  }

  /** The result type of the method that a statement returns from, if the listing spells it out. */
  static Optional<TreePath> resultTypeAround(TreePath statement, Inquiry inquiry) {
    for (TreePath around = statement;
        around != null && !(around.getLeaf() instanceof LambdaExpressionTree);
        around = around.getParentPath()) {
      if (around.getLeaf() instanceof MethodTree method) {
        return inquiry.listing.spellsOut(method.getReturnType())
            ? Optional.of(new TreePath(around, method.getReturnType()))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static void inspectValue(Optional<TypeMirror> target, TreePath value, Inquiry inquiry) {
    Optional<TypeMirror> wanted = target.filter(type -> isPlainTarget(type, inquiry));
    Optional<TypeElement> giver = wanted.isPresent() ? giverOf(value, inquiry) : Optional.empty();
    Optional<Token> name = inquiry.listing.nameOf(value.getLeaf());
    if (giver.isEmpty() || name.isEmpty()) {
      return;
    }
    Argument given = inquiry.calls.asArgument(value);
    // A helper of the reader's, such as read(), may share its name with a static method.
    boolean mayBeHelper =
        inquiry.calls.isAssumed(value)
            && Members.classOf(wanted.get()).filter(inquiry.members::isOwn).isEmpty();
    if (given.type().isEmpty() || mayBeHelper) {
      return;
    }
    Optional<String> fault = Optional.empty();
    if (!given.mayFit(wanted.get(), inquiry.members)) {
      fault =
          Optional.of(
              misfit(
                  name.get(),
                  inquiry.members.spelled(given.type().get()),
                  inquiry.members.spelled(wanted.get())));
    } else if (inquiry
        .listing
        .certainty()
        .isCertain(ErrorKey.PROB_FOUND_REQ, value.getLeaf(), value.getParentPath())) {
      String inFull = Members.spelledInFull(given.type().get());
      fault =
          Optional.of(
              misfit(
                  name.get(),
                  inFull.contains("<") ? inFull : inFull + " of other type arguments",
                  Members.spelledInFull(wanted.get())));
    }
    inquiry.noteValue(value, giver.get(), fault);
  }

  private static boolean isPlainTarget(TypeMirror type, Inquiry inquiry) {
    return type.getKind() != TypeKind.TYPEVAR
        && inquiry.known.isComplete(type)
        && Members.classOf(type)
            .filter(each -> each.getKind() == ElementKind.ANNOTATION_TYPE)
            .isEmpty();
  }

  /**
   * A value for a field or an annotation's element. A number may be a constant, which fits a
   * narrower type.
   */
  static void inspectGiven(
      TypeElement owner, TreePath member, TypeMirror wanted, TreePath value, Inquiry inquiry) {
    Argument given = inquiry.calls.asArgument(value);
    Optional<Token> name = inquiry.listing.nameOf(member.getLeaf());
    if (name.isEmpty()
        || given.type().isEmpty()
        || (given.type().get().getKind() == TypeKind.INT && wanted.getKind().isPrimitive())) {
      return;
    }
    Members members = inquiry.members;
    inquiry.noteValue(
        member,
        owner,
        given.mayFit(wanted, members)
            ? Optional.empty()
            : Optional.of(
                name.get().text()
                    + " takes "
                    + members.spelled(wanted)
                    + ", not "
                    + members.spelled(given.type().get())));
  }

  static String misfit(Token name, String given, String wanted) {
    return name.text()
        + " gives "
        + (given.equals("void") ? "no value" : given)
        + ", where "
        + (given.equals(wanted) ? "another " : "")
        + wanted
        + " is needed";
  }

  /** The type whose member gives a value. A constant may fit a narrower type than its own. */
  static Optional<TypeElement> giverOf(TreePath value, Inquiry inquiry) {
    if (value.getLeaf() instanceof MemberSelectTree select) {
      Optional<TypeElement> owner = inquiry.known.classOf(value, select.getExpression());
      Optional<Element> member =
          owner.flatMap(
              type -> inquiry.members.fieldOrType(type, select.getIdentifier().toString()));
      return member.orElse(null) instanceof VariableElement field
              && !(field.getConstantValue() instanceof Integer)
          ? owner
          : Optional.empty();
    }
    boolean isCall =
        value.getLeaf() instanceof NewClassTree || value.getLeaf() instanceof MethodInvocationTree;
    return isCall ? inquiry.calls.at(value).map(Call::owner) : Optional.empty();
  }
}
