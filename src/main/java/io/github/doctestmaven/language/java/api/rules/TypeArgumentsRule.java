package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** A class is given as many type arguments as it has parameters. */
final class TypeArgumentsRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof ParameterizedTypeTree generic)) {
      return;
    }
    Optional<TypeElement> type = inquiry.known.classOf(path, generic.getType());
    if (type.isEmpty()
        || generic.getTypeArguments().stream().anyMatch(each -> !inquiry.listing.spellsOut(each))) {
      return;
    }
    int wanted = type.get().getTypeParameters().size();
    int given = generic.getTypeArguments().size();
    boolean isDiamond = given == 0 && wanted > 0;
    if ((wanted == given && wanted > 0) || isDiamond) {
      inquiry.noteTypeUse(path, type.get(), Optional.empty());
    } else if (inquiry
        .listing
        .nameOf(generic)
        .filter(name -> inquiry.scope.sketch().hasGapOn(name.line()))
        .isEmpty()) {
      String takes =
          wanted == 0
              ? "no type arguments"
              : wanted + " type argument" + (wanted == 1 ? "" : "s") + ", not " + given;
      inquiry.noteTypeUse(
          path, type.get(), Optional.of(MemberFaults.nameOf(type.get()) + " takes " + takes));
    }
  }
}
