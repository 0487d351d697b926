package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Call;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A chain ends at a method that gives no object, as one does that has stopped being fluent. */
final class ChainRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof MemberSelectTree select
        && select.getExpression() instanceof MethodInvocationTree before)) {
      return;
    }
    TreePath callBefore = new TreePath(path, before);
    Optional<TypeMirror> given =
        inquiry
            .known
            .of(callBefore)
            .filter(type -> type.getKind() == TypeKind.VOID || type.getKind().isPrimitive());
    if (given.isPresent()) {
      Call call = inquiry.calls.at(callBefore).orElseThrow();
      String what =
          given.get().getKind() == TypeKind.VOID
              ? "no value"
              : inquiry.members.spelled(given.get());
      inquiry.noteValue(
          path,
          call.owner(),
          Optional.of(
              call.named().get(0).getSimpleName()
                  + " gives "
                  + what
                  + ", so "
                  + select.getIdentifier()
                  + " cannot follow it"));
    }
  }
}
