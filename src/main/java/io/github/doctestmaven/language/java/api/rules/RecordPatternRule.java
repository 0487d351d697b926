package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.javac.TreePlaces;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** A record pattern names a record, and has a fitting pattern for each of its components. */
final class RecordPatternRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {
    // The plugin is built for JDK 17, which has no name for such a tree.
    if (!path.getLeaf().getKind().name().equals("DECONSTRUCTION_PATTERN")) {
      return;
    }
    List<Tree> parts = TreePlaces.childrenOf(path.getLeaf());
    TreePath name = new TreePath(path, parts.get(0));
    inquiry
        .known
        .classOf(path, parts.get(0))
        .ifPresent(
            type ->
                inquiry.noteMember(
                    name,
                    type,
                    List.of(),
                    faultOf(type, path, parts.subList(1, parts.size()), inquiry).map(Flaw::of)));
  }

  private static Optional<String> faultOf(
      TypeElement type, TreePath path, List<Tree> patterns, Inquiry inquiry) {
    String name = MemberFaults.nameOf(type);
    if (type.getKind() != ElementKind.RECORD) {
      return Optional.of(name + " is no record, so a pattern cannot take it apart");
    }
    boolean fits =
        patterns.size() == type.getRecordComponents().size()
            && patterns.stream()
                .noneMatch(pattern -> isRefused(new TreePath(path, pattern), inquiry));
    return fits
        ? Optional.empty()
        : Optional.of(
            type.getRecordComponents().stream()
                .map(each -> inquiry.members.spelled(each.asType()) + " " + each.getSimpleName())
                .collect(Collectors.joining(", ", "this pattern does not fit " + name + "(", ")")));
  }

  private static boolean isRefused(TreePath pattern, Inquiry inquiry) {
    return pattern.getLeaf() instanceof BindingPatternTree binding
        && inquiry
            .listing
            .certainty()
            .isCertain(ErrorKey.PROB_FOUND_REQ, binding.getVariable(), pattern);
  }
}
