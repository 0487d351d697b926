package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** An annotation has the elements that are set, and they take their values. */
final class AnnotationRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof AnnotationTree annotation)) {
      return;
    }
    Optional<TypeElement> owner =
        inquiry
            .known
            .classOf(path, annotation.getAnnotationType())
            .filter(type -> type.getKind() == ElementKind.ANNOTATION_TYPE);
    for (ExpressionTree argument : annotation.getArguments()) {
      if (owner.isPresent() && argument instanceof AssignmentTree pair) {
        inspectElement(owner.get(), new TreePath(path, pair), inquiry);
      }
    }
  }

  private static void inspectElement(TypeElement owner, TreePath path, Inquiry inquiry) {
    AssignmentTree pair = (AssignmentTree) path.getLeaf();
    TreePath element = new TreePath(path, pair.getVariable());
    String name = pair.getVariable().toString();
    List<ExecutableElement> named = inquiry.members.methods(owner, name);
    if (named.isEmpty()) {
      // The name of a lone value is not written, so the annotation's stands for it.
      boolean isWritten =
          inquiry.listing.nameOf(pair.getVariable()).filter(word -> word.is(name)).isPresent();
      if (!isWritten && !(pair.getExpression() instanceof LiteralTree)) {
        return;
      }
      TreePath annotation = path.getParentPath();
      Flaw flaw =
          inquiry.faults.missing(
              owner,
              inquiry
                  .listing
                  .nameOf(pair.getVariable())
                  .filter(any -> isWritten)
                  .orElse(Token.NONE.withText(name)),
              true);
      String message = flaw.message().replace(" method ", " element ");
      inquiry.noteMember(
          isWritten
              ? element
              : new TreePath(
                  annotation, ((AnnotationTree) annotation.getLeaf()).getAnnotationType()),
          owner,
          named,
          Optional.of(isWritten ? flaw.worded(message) : Flaw.of(message)));
      return;
    }
    inquiry.noteMember(element, owner, named, Optional.empty());
    // One value may stand for an array of it.
    if (named.get(0).getReturnType().getKind() != TypeKind.ARRAY) {
      ValueRule.inspectGiven(
          owner,
          element,
          named.get(0).getReturnType(),
          new TreePath(path, pair.getExpression()),
          inquiry);
    }
  }
}
