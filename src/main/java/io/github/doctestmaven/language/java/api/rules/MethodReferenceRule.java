package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The method after two colons exists, and can be reached. */
final class MethodReferenceRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof MemberReferenceTree reference)
        || reference.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
      return;
    }
    Optional<TypeElement> owner = inquiry.known.classOf(path, reference.getQualifierExpression());
    if (owner.isEmpty()) {
      return;
    }
    String name = reference.getName().toString();
    List<ExecutableElement> named = inquiry.members.methods(owner.get(), name);
    TreePath receiver = new TreePath(path, reference.getQualifierExpression());
    if (inquiry.namesakes.isTooLittleKnown(receiver, owner.get(), name)
        || (named.isEmpty() && inquiry.namesakes.mayBeOfAnotherType(receiver, name))) {
      return;
    }
    inquiry.noteMember(
        path,
        owner.get(),
        named,
        named.isEmpty()
            ? inquiry
                .listing
                .nameOf(reference)
                .map(word -> inquiry.faults.missing(owner.get(), word, true))
            : inquiry.faults.ofReach(owner.get(), named, MemberFaults.Way.INSIDE).map(Flaw::of));
  }
}
