package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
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
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.read.Token;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Notes whether each value that a member gives fits the variable or the method that takes it. */
final class ValueScanner extends TreePathScanner<Void, Void> {
  private final Attributed listing;
  private final KnownTypes known;
  private final Observations findings;

  ValueScanner(Attributed listing, Observations findings) {
    this.listing = listing;
    this.known = listing.known();
    this.findings = findings;
  }

  @Override
  public Void visitVariable(VariableTree variable, Void unused) {
    if (variable.getInitializer() != null && isWritten(variable.getType())) {
      check(new TreePath(getCurrentPath(), variable.getType()), variable.getInitializer());
    }
    return super.visitVariable(variable, null);
  }

  @Override
  public Void visitAssignment(AssignmentTree assignment, Void unused) {
    TreePath target = new TreePath(getCurrentPath(), assignment.getVariable());
    if (!(target.getLeaf() instanceof MethodInvocationTree)
        && !known.isCarried(target)
        && !known.namesType(target)) {
      check(target, assignment.getExpression());
    }
    if (target.getLeaf() instanceof MemberSelectTree field) {
      ownerOf(target)
          .ifPresent(
              owner -> checkGiven(owner, field, known.of(target), assignment.getExpression()));
    }
    return super.visitAssignment(assignment, null);
  }

  @Override
  public Void visitReturn(ReturnTree statement, Void unused) {
    TreePath around = getCurrentPath();
    while (around.getParentPath() != null
        && !(around.getLeaf() instanceof MethodTree
            || around.getLeaf() instanceof LambdaExpressionTree)) {
      around = around.getParentPath();
    }
    if (statement.getExpression() != null
        && around.getLeaf() instanceof MethodTree method
        && isWritten(method.getReturnType())) {
      check(new TreePath(around, method.getReturnType()), statement.getExpression());
    }
    return super.visitReturn(statement, null);
  }

  @Override
  public Void visitAnnotation(AnnotationTree annotation, Void unused) {
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree pair) {
        known
            .classOf(getCurrentPath(), annotation.getAnnotationType())
            .ifPresent(
                owner ->
                    checkGiven(
                        owner,
                        pair.getVariable(),
                        listing.members().methods(owner, pair.getVariable().toString()).stream()
                            .findFirst()
                            .map(ExecutableElement::getReturnType)
                            .filter(type -> type.getKind() != TypeKind.ARRAY),
                        pair.getExpression()));
      }
    }
    return null;
  }

  @Override
  public Void visitIf(IfTree choice, Void unused) {
    check(
        Optional.of(listing.members().types.getPrimitiveType(TypeKind.BOOLEAN)),
        ((ParenthesizedTree) choice.getCondition()).getExpression());
    return super.visitIf(choice, null);
  }

  @Override
  public Void visitEnhancedForLoop(EnhancedForLoopTree loop, Void unused) {
    TreePath path = new TreePath(getCurrentPath(), loop.getExpression());
    Members members = listing.members();
    Optional<TypeMirror> wanted =
        Optional.ofNullable(loop.getVariable().getType())
            .filter(this::isWritten)
            .flatMap(type -> known.of(getCurrentPath(), type))
            .filter(known::isComplete);
    Optional<TypeMirror> item =
        known.asArgument(path).type().flatMap(members::itemOf).filter(known::isComplete);
    if (wanted.isPresent() && item.isPresent()) {
      ownerOf(path)
          .ifPresent(
              owner ->
                  nameOf(loop.getExpression())
                      .ifPresent(
                          name ->
                              findings.ofValue(
                                  name,
                                  owner,
                                  Argument.of(item).mayFit(wanted.get(), members)
                                      ? ""
                                      : fault(
                                          name,
                                          "items of " + members.spelled(item.get()),
                                          members.spelled(wanted.get())))));
    }
    return super.visitEnhancedForLoop(loop, null);
  }

  /**
   * A value for a field or an annotation's element. A number may be a constant, which fits a
   * narrower type.
   */
  private void checkGiven(
      TypeElement owner, Tree member, Optional<TypeMirror> wanted, ExpressionTree value) {
    Argument given = known.asArgument(new TreePath(getCurrentPath(), value));
    Members members = listing.members();
    if (wanted.isPresent()
        && given
            .type()
            .filter(type -> type.getKind() != TypeKind.INT || !wanted.get().getKind().isPrimitive())
            .isPresent()) {
      listing
          .nameOf(member)
          .ifPresent(
              name ->
                  findings.ofValue(
                      name,
                      owner,
                      given.mayFit(wanted.get(), members)
                          ? ""
                          : name.text()
                              + " takes "
                              + members.spelled(wanted.get())
                              + ", not "
                              + members.spelled(given.type().get())));
    }
  }

  private Optional<Token> nameOf(ExpressionTree value) {
    return listing.nameOf(
        value instanceof MethodInvocationTree call
            ? call.getMethodSelect()
            : value instanceof NewClassTree creation ? creation.getIdentifier() : value);
  }

  private boolean isWritten(Tree type) {
    return type != null
        && listing
            .file()
            .code
            .endingAt(listing.endOf(type))
            .filter(last -> !last.is("var", "void"))
            .isPresent();
  }

  private void check(TreePath target, ExpressionTree value) {
    check(known.of(target), value);
  }

  private void check(Optional<TypeMirror> target, ExpressionTree value) {
    TreePath path = new TreePath(getCurrentPath(), value);
    Optional<TypeMirror> wanted =
        target.filter(
            type ->
                type.getKind() != TypeKind.TYPEVAR
                    && known.isComplete(type)
                    && Members.classOf(type)
                        .filter(each -> each.getKind() == ElementKind.ANNOTATION_TYPE)
                        .isEmpty());
    Argument given = known.asArgument(path);
    Optional<Token> name = nameOf(value);
    Optional<TypeElement> owner = ownerOf(path);
    if (wanted.isEmpty() || given.type().isEmpty() || name.isEmpty() || owner.isEmpty()) {
      return;
    }
    Members members = listing.members();
    String fault = "";
    if (!given.mayFit(wanted.get(), members)) {
      fault = fault(name.get(), members.spelled(given.type().get()), members.spelled(wanted.get()));
    } else if (listing.errors().isCertain("prob.found.req", value, getCurrentPath())) {
      String inFull = Members.spelledInFull(given.type().get());
      fault =
          fault(
              name.get(),
              inFull.contains("<") ? inFull : inFull + " of other type arguments",
              Members.spelledInFull(wanted.get()));
    }
    findings.ofValue(name.get(), owner.get(), fault);
  }

  private static String fault(Token name, String given, String wanted) {
    return name.text()
        + " gives "
        + (given.equals("void") ? "no value" : given)
        + ", where "
        + (given.equals(wanted) ? "another " : "")
        + wanted
        + " is needed";
  }

  /** The type whose member gives a value. A constant may fit a narrower type than its own. */
  private Optional<TypeElement> ownerOf(TreePath value) {
    Tree tree = value.getLeaf();
    if (tree instanceof MemberSelectTree select) {
      return known
          .classOf(value, select.getExpression())
          .filter(
              owner ->
                  known
                      .fieldOrType(owner, select.getIdentifier().toString())
                      .filter(
                          field ->
                              field instanceof VariableElement variable
                                  && !(variable.getConstantValue() instanceof Integer))
                      .isPresent());
    }
    boolean isQualified =
        tree instanceof NewClassTree
            || (tree instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree);
    return isQualified ? known.call(value).map(KnownTypes.Call::owner) : Optional.empty();
  }
}
