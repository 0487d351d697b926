package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** A class extends a class that allows it, and implements interfaces. */
final class SupertypeRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof ClassTree type) || type.getSimpleName().isEmpty()) {
      return;
    }
    Stream.<Tree>concat(
            Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream())
        .forEach(
            clause ->
                inquiry
                    .known
                    .classOf(path, clause)
                    .ifPresent(
                        parent ->
                            inquiry.noteTypeUse(
                                new TreePath(path, clause),
                                parent,
                                faultOf(parent, clause.equals(type.getExtendsClause()), inquiry))));
  }

  private static Optional<String> faultOf(TypeElement parent, boolean isExtended, Inquiry inquiry) {
    String name = MemberFaults.nameOf(parent);
    if (isExtended == parent.getKind().isInterface()) {
      return Optional.of(
          name
              + (isExtended
                  ? " is an interface; write implements"
                  : " is a class, where an interface is needed"));
    }
    if (parent.getModifiers().contains(Modifier.FINAL)) {
      return Optional.of(name + " is final, so nothing can extend it");
    }
    // A listing may repeat the declaration of one of the permitted classes.
    if (parent.getModifiers().contains(Modifier.SEALED)
        && !inquiry.members.isDeclaredInListing(parent)
        && parent.getPermittedSubclasses().stream()
            .map(inquiry.members::spelled)
            .noneMatch(inquiry.scope.sketch().declaredTypes()::contains)) {
      return Optional.of(name + " is sealed, so a user cannot extend it");
    }
    return Optional.empty();
  }
}
