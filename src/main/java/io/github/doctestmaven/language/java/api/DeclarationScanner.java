package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Notes the members that a listing names with no dot: in annotations, cases and overrides. */
final class DeclarationScanner extends TreePathScanner<Void, Void> {
  private final Attributed listing;
  private final KnownTypes known;
  private final Members members;
  private final MemberCheck check;
  private final Observations findings;

  DeclarationScanner(Attributed listing, MemberCheck check, Observations findings) {
    this.listing = listing;
    this.known = listing.known();
    this.members = listing.members();
    this.check = check;
    this.findings = findings;
  }

  @Override
  public Void visitAnnotation(AnnotationTree annotation, Void unused) {
    Optional<TypeElement> owner =
        known
            .classOf(getCurrentPath(), annotation.getAnnotationType())
            .filter(type -> type.getKind() == ElementKind.ANNOTATION_TYPE);
    for (ExpressionTree argument : annotation.getArguments()) {
      if (owner.isPresent() && argument instanceof AssignmentTree pair) {
        listing
            .nameOf(pair.getVariable())
            .ifPresent(
                name -> {
                  List<ExecutableElement> named = members.methods(owner.get(), name.text());
                  findings.ofMember(
                      name,
                      owner.get(),
                      named,
                      named.isEmpty()
                          ? check
                              .missing(owner.get(), name.text(), true)
                              .replace(" method ", " element ")
                          : "");
                });
      }
    }
    return super.visitAnnotation(annotation, null);
  }

  @Override
  public Void visitSwitch(SwitchTree choice, Void unused) {
    ofCases(choice.getExpression(), choice.getCases());
    return super.visitSwitch(choice, null);
  }

  @Override
  public Void visitSwitchExpression(SwitchExpressionTree choice, Void unused) {
    ofCases(choice.getExpression(), choice.getCases());
    return super.visitSwitchExpression(choice, null);
  }

  private void ofCases(ExpressionTree selector, List<? extends CaseTree> cases) {
    known
        .classOf(getCurrentPath(), selector)
        .filter(type -> type.getKind() == ElementKind.ENUM)
        .ifPresent(
            type ->
                cases.stream()
                    .flatMap(each -> each.getExpressions().stream())
                    .filter(IdentifierTree.class::isInstance)
                    .flatMap(label -> listing.nameOf(label).stream())
                    .forEach(
                        name -> {
                          List<Element> constant =
                              known.fieldOrType(type, name.text()).stream().toList();
                          findings.ofMember(
                              name,
                              type,
                              constant,
                              constant.isEmpty() ? check.missing(type, name.text(), false) : "");
                        }));
  }

  @Override
  public Void visitClass(ClassTree type, Void unused) {
    List<Optional<TypeElement>> parents = parentsOf(type);
    if (!parents.isEmpty() && parents.stream().allMatch(Optional::isPresent)) {
      for (Tree member : type.getMembers()) {
        if (member instanceof MethodTree method && method.getReturnType() != null) {
          listing
              .file()
              .code
              .after(listing.endOf(method.getReturnType()))
              .filter(name -> name.is(method.getName().toString()))
              .ifPresent(
                  name ->
                      ofOverride(
                          name, method, parents.stream().flatMap(Optional::stream).toList()));
        }
      }
    }
    return super.visitClass(type, null);
  }

  private List<Optional<TypeElement>> parentsOf(ClassTree type) {
    TreePath around = getCurrentPath().getParentPath();
    if (around.getLeaf() instanceof NewClassTree creation) {
      return List.of(known.classOf(around, creation.getIdentifier()));
    }
    return Stream.<Tree>concat(
            Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream())
        .map(parent -> known.classOf(getCurrentPath(), parent))
        .toList();
  }

  /**
   * In an anonymous class that lacks an abstract method, a public one that overrides none is meant
   * as that.
   */
  private boolean standsInForAbstract(MethodTree method, TypeElement parent) {
    ClassTree type = (ClassTree) getCurrentPath().getLeaf();
    return type.getSimpleName().isEmpty()
        && method.getModifiers().getFlags().contains(Modifier.PUBLIC)
        && members.abstractMethods(parent).stream()
            .anyMatch(
                needed ->
                    type.getMembers().stream()
                        .noneMatch(
                            each ->
                                each instanceof MethodTree own
                                    && own.getName().equals(needed.getSimpleName())
                                    && own.getParameters().size()
                                        == needed.getParameters().size()));
  }

  /** Without the annotation, a method that overrides none may be a new one. */
  private void ofOverride(Token name, MethodTree method, List<TypeElement> parents) {
    TypeElement owner = parents.stream().filter(members::isOwn).findFirst().orElse(parents.get(0));
    List<ExecutableElement> named =
        parents.stream().flatMap(parent -> members.methods(parent, name.text()).stream()).toList();
    int count = method.getParameters().size();
    List<ExecutableElement> fitting =
        named.stream()
            .filter(
                each ->
                    each.getParameters().size() == count
                        || listing.file().scope.sketch().hasGapOn(name.line()))
            .toList();
    if (!fitting.isEmpty()) {
      findings.ofMember(name, owner, fitting, "");
    } else if (standsInForAbstract(method, owner)
        || method.getModifiers().getAnnotations().stream()
            .anyMatch(each -> each.getAnnotationType().toString().equals("Override"))) {
      findings.ofMember(
          name,
          owner,
          fitting,
          named.isEmpty()
              ? check.missing(owner, name.text(), true)
              : "no method "
                  + name.text()
                  + " of "
                  + MemberCheck.nameOf(owner)
                  + " has these parameters"
                  + MemberCheck.thereAre(named, count, members::spelled));
    }
  }
}
