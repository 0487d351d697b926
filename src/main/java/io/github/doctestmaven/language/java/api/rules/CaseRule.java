package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** An enum has the constants that a switch on it names. */
final class CaseRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof CaseTree branch)) {
      return;
    }
    TreePath around = path.getParentPath();
    ExpressionTree selector =
        around.getLeaf() instanceof SwitchTree statement
            ? statement.getExpression()
            : ((SwitchExpressionTree) around.getLeaf()).getExpression();
    Optional<TypeElement> owner =
        inquiry.known.classOf(around, selector).filter(type -> type.getKind() == ElementKind.ENUM);
    for (ExpressionTree label : branch.getExpressions()) {
      if (owner.isPresent() && label instanceof IdentifierTree name) {
        List<Element> constant =
            inquiry.members.fieldOrType(owner.get(), name.toString()).stream().toList();
        inquiry.noteMember(
            new TreePath(path, label),
            owner.get(),
            constant,
            inquiry
                .listing
                .nameOf(label)
                .filter(any -> constant.isEmpty())
                .map(word -> inquiry.faults.missing(owner.get(), word, false)));
      }
    }
  }
}
