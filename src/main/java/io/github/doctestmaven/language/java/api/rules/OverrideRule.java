package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A method that is meant to override one does. */
final class OverrideRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof MethodTree method) || method.getReturnType() == null) {
      return;
    }
    List<TypeElement> parents = knownParentsOf(path.getParentPath(), inquiry);
    Optional<Token> name =
        inquiry
            .listing
            .file()
            .code
            .after(inquiry.listing.endOf(method.getReturnType()))
            .filter(word -> word.is(method.getName().toString()));
    if (parents.isEmpty() || name.isEmpty()) {
      return;
    }
    TypeElement owner =
        parents.stream().filter(inquiry.members::isOwn).findFirst().orElse(parents.get(0));
    List<ExecutableElement> named =
        parents.stream()
            .flatMap(parent -> inquiry.members.methods(parent, name.get().text()).stream())
            .toList();
    List<ExecutableElement> fitting =
        named.stream()
            .filter(
                each ->
                    mayOverride(path, each, inquiry)
                        || inquiry.scope.sketch().hasGapOn(name.get().line()))
            .toList();
    if (!fitting.isEmpty()) {
      inquiry.noteMember(name.get(), path, owner, fitting, Optional.empty());
    } else if (isMarked(method) || standsInForAbstract(path, owner, inquiry)) {
      inquiry.noteMember(
          name.get(),
          path,
          owner,
          fitting,
          Optional.of(faultOf(path, name.get(), owner, named, inquiry)));
    }
  }

  /** None if any is unknown, since that one may have the method. */
  static List<TypeElement> knownParentsOf(TreePath type, Inquiry inquiry) {
    TreePath around = type.getParentPath();
    if (around.getLeaf() instanceof NewClassTree creation) {
      return inquiry.known.classOf(around, creation.getIdentifier()).stream().toList();
    }
    ClassTree declaration = (ClassTree) type.getLeaf();
    List<Optional<TypeElement>> parents =
        Stream.<Tree>concat(
                Stream.ofNullable(declaration.getExtendsClause()),
                declaration.getImplementsClause().stream())
            .map(parent -> inquiry.known.classOf(type, parent))
            .toList();
    return parents.stream().allMatch(Optional::isPresent)
        ? parents.stream().flatMap(Optional::stream).toList()
        : List.of();
  }

  /** A parameter counts only where both classes are known, and are no type variables. */
  private static boolean mayOverride(TreePath path, ExecutableElement inherited, Inquiry inquiry) {
    List<? extends VariableTree> own = ((MethodTree) path.getLeaf()).getParameters();
    if (own.size() != inherited.getParameters().size()) {
      return false;
    }
    for (int at = 0; at < own.size(); at++) {
      TypeMirror wanted = inherited.getParameters().get(at).asType();
      Optional<TypeMirror> given =
          inquiry.known.of(path, own.get(at).getType()).filter(inquiry.known::isComplete);
      boolean isPlain = wanted.getKind() == TypeKind.DECLARED || wanted.getKind().isPrimitive();
      if (isPlain
          && given.isPresent()
          && !inquiry.members.spelled(given.get()).equals(inquiry.members.spelled(wanted))) {
        return false;
      }
    }
    return true;
  }

  /** Without the annotation, a method that overrides none may be a new one. */
  private static boolean isMarked(MethodTree method) {
    return method.getModifiers().getAnnotations().stream()
        .anyMatch(each -> each.getAnnotationType().toString().equals("Override"));
  }

  /**
   * In an anonymous class that lacks an abstract method, a public one that overrides none is meant
   * as that.
   */
  private static boolean standsInForAbstract(TreePath path, TypeElement parent, Inquiry inquiry) {
    ClassTree type = (ClassTree) path.getParentPath().getLeaf();
    return type.getSimpleName().isEmpty()
        && ((MethodTree) path.getLeaf()).getModifiers().getFlags().contains(Modifier.PUBLIC)
        && inquiry.members.abstractMethods(parent).stream()
            .anyMatch(needed -> !has(path.getParentPath(), needed, inquiry));
  }

  private static boolean has(TreePath type, ExecutableElement inherited, Inquiry inquiry) {
    return ((ClassTree) type.getLeaf())
        .getMembers().stream()
            .anyMatch(
                each ->
                    each instanceof MethodTree own
                        && own.getName().equals(inherited.getSimpleName())
                        && mayOverride(new TreePath(type, own), inherited, inquiry));
  }

  private static Flaw faultOf(
      TreePath path,
      Token name,
      TypeElement owner,
      List<ExecutableElement> named,
      Inquiry inquiry) {
    MethodTree method = (MethodTree) path.getLeaf();
    if (named.isEmpty()) {
      Set<String> taken =
          ((ClassTree) path.getParentPath().getLeaf())
              .getMembers().stream()
                  .flatMap(
                      each ->
                          each instanceof MethodTree other
                                  && other.getParameters().size() == method.getParameters().size()
                              ? Stream.of(other.getName().toString())
                              : Stream.empty())
                  .collect(Collectors.toSet());
      Flaw flaw = inquiry.faults.missing(owner, name, true);
      return flaw.with(
          flaw.candidates().stream()
              .filter(each -> !taken.contains(each.splices().get(0).text()))
              .toList());
    }
    return Flaw.of(
        "no method "
            + method.getName()
            + " of "
            + MemberFaults.nameOf(owner)
            + " has these parameters"
            + MemberFaults.thereAre(
                named, method.getParameters().size(), inquiry.members::spelled));
  }
}
