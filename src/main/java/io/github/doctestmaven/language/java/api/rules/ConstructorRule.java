package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Call;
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

  private static Optional<String> faultOf(Call call, TreePath path, Inquiry inquiry) {
    NewClassTree creation = (NewClassTree) path.getLeaf();
    TypeElement type = call.owner();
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
    if (call.named().isEmpty()) {
      return Optional.empty();
    }
    return inquiry
        .faults
        .ofCall(call, "", hasBody ? MemberFaults.Way.INSIDE : MemberFaults.Way.OBJECT)
        .or(() -> inquiry.refusalOf(call, creation, path));
  }
}
