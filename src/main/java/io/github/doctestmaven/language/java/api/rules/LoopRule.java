package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Argument;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.read.Token;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** The items that a member gives fit the variable of the loop over them. */
final class LoopRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof EnhancedForLoopTree loop)
        || !inquiry.listing.spellsOut(loop.getVariable().getType())) {
      return;
    }
    Members members = inquiry.members;
    TreePath items = new TreePath(path, loop.getExpression());
    Optional<TypeMirror> wanted =
        inquiry.known.of(path, loop.getVariable().getType()).filter(inquiry.known::isComplete);
    Optional<TypeMirror> item =
        inquiry
            .calls
            .asArgument(items)
            .type()
            .flatMap(members::itemOf)
            .filter(inquiry.known::isComplete);
    Optional<TypeElement> giver = ValueRule.giverOf(items, inquiry);
    Optional<Token> name = inquiry.listing.nameOf(items.getLeaf());
    if (wanted.isPresent() && item.isPresent() && giver.isPresent() && name.isPresent()) {
      inquiry.noteValue(
          items,
          giver.get(),
          Argument.of(item).mayFit(wanted.get(), members)
              ? Optional.empty()
              : Optional.of(
                  ValueRule.misfit(
                      name.get(),
                      "items of " + members.spelled(item.get()),
                      members.spelled(wanted.get()))));
    }
  }
}
