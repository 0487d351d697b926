package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** A field or a nested type after a dot exists, and can be reached. */
final class FieldRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof MemberSelectTree select) || isCalled(path)) {
      return;
    }
    Optional<Token> name =
        inquiry.listing.nameOf(select).filter(word -> !word.is("class", "this", "super"));
    if (name.isEmpty()) {
      return;
    }
    Optional<TypeElement> owner = inquiry.known.classOf(path, select.getExpression());
    if (owner.isPresent()) {
      inspectMember(name.get(), owner.get(), path, inquiry);
    } else if (isUnknownTypeInPackage(name.get(), path, inquiry)) {
      inquiry
          .packages
          .faultOfType(inquiry.scope.sketch().dottedNameUpTo(name.get()))
          .ifPresent(fault -> inquiry.noteFaultAt(name.get(), Inquiry.API, fault));
    }
  }

  private static boolean isCalled(TreePath path) {
    return path.getParentPath().getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect().equals(path.getLeaf());
  }

  private static TreePath receiverOf(TreePath path) {
    return new TreePath(path, ((MemberSelectTree) path.getLeaf()).getExpression());
  }

  private static boolean isUnknownTypeInPackage(Token name, TreePath path, Inquiry inquiry) {
    return JavaText.looksLikeType(name.text())
        && inquiry.known.of(path).isEmpty()
        && inquiry.known.of(receiverOf(path)).isEmpty()
        && inquiry.known.namesType(receiverOf(path));
  }

  private static void inspectMember(Token name, TypeElement owner, TreePath path, Inquiry inquiry) {
    Optional<Element> member = inquiry.members.fieldOrType(owner, name.text());
    MemberFaults.Way way = inquiry.wayThrough(receiverOf(path));
    Optional<Flaw> fault =
        member.isPresent()
            ? inquiry.faults.ofReach(owner, List.of(member.get()), way).map(Flaw::of)
            : Optional.of(inquiry.faults.missing(owner, name, false));
    // In prose, or in a file of properties, it is no field.
    if (fault.isPresent()
        && Character.isLowerCase(name.text().charAt(0))
        && !inquiry.scope.sketch().statementHasAnyOf(name, ";", "(")) {
      return;
    }
    inquiry.noteMember(path, owner, member.stream().toList(), fault);
    if (fault.isEmpty()) {
      inquiry
          .faultOfQualifier(owner, way)
          .ifPresent(why -> inquiry.noteFaultAt(name, Inquiry.API, why));
    }
  }
}
