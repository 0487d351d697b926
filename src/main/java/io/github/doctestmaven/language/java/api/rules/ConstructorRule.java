package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Call;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Gaps;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** A class can be made by {@code new}, and a constructor takes the arguments. */
final class ConstructorRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (path.getLeaf() instanceof NewClassTree) {
      inquiry
          .calls
          .at(path)
          .ifPresent(
              call ->
                  inquiry.noteMember(
                      path, call.owner(), call.fitting(), faultOf(call, path, inquiry)));
    }
  }

  private static Optional<Flaw> faultOf(Call call, TreePath path, Inquiry inquiry) {
    NewClassTree creation = (NewClassTree) path.getLeaf();
    boolean hasBody = creation.getClassBody() != null;
    Optional<Flaw> ofType = faultOfType(call.owner(), path, inquiry).map(Flaw::of);
    if (ofType.isPresent()
        || call.named().isEmpty()
        || (!hasBody && call.owner().getModifiers().contains(Modifier.ABSTRACT))) {
      return ofType;
    }
    return inquiry
        .faults
        .ofCall(call, Token.NONE, hasBody ? MemberFaults.Way.INSIDE : MemberFaults.Way.OBJECT)
        .or(() -> inquiry.refusalOf(call, creation, path));
  }

  private static Optional<String> faultOfType(TypeElement type, TreePath path, Inquiry inquiry) {
    NewClassTree creation = (NewClassTree) path.getLeaf();
    boolean hasBody = creation.getClassBody() != null;
    if (!hasBody && type.getModifiers().contains(Modifier.ABSTRACT)) {
      boolean leavesOutBody =
          path.getParentPath().getLeaf().toString().endsWith(Gaps.ANY)
              || creation.toString().contains(Gaps.MORE);
      String what = type.getKind().isInterface() ? " is an interface" : " is abstract";
      return leavesOutBody
          ? Optional.empty()
          : Optional.of(MemberFaults.nameOf(type) + what + ", so new cannot make one");
    }
    if (hasBody && type.getModifiers().contains(Modifier.FINAL)) {
      return Optional.of(MemberFaults.nameOf(type) + " is final, so nothing can extend it");
    }
    if (creation.getEnclosingExpression() == null && needsOuter(type, path, inquiry)) {
      return Optional.of(
          MemberFaults.nameOf(type)
              + " is an inner class; make it on an object of its outer class, as in outer.new "
              + type.getSimpleName()
              + "()");
    }
    return Optional.empty();
  }

  /** A subclass has an outer object, and so may the code in a comment of the outer class. */
  private static boolean needsOuter(TypeElement type, TreePath path, Inquiry inquiry) {
    return type.getEnclosingElement() instanceof TypeElement outer
        && !type.getModifiers().contains(Modifier.STATIC)
        && !inquiry.members.isDeclaredInListing(type)
        && !inquiry.mayBeInSubclass(path)
        && !inquiry.scope.comment().owners().contains(outer.getQualifiedName().toString());
  }
}
