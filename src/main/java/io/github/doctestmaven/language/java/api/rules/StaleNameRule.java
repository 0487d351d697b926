package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.changes.StaleName;
import io.github.doctestmaven.language.java.changes.StaleNames;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * No name is one that the project had and has no more. The compiler says whose member a name is,
 * where it can.
 */
final class StaleNameRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {
    if (inquiry.changes.isEmpty()) {
      return;
    }
    if (path.getLeaf() instanceof MemberSelectTree select
        && !inquiry.known.variables().restsOnGuess(path)) {
      inquiry
          .listing
          .nameOf(select)
          .ifPresent(
              name ->
                  inquiry
                      .known
                      .classOf(path, select.getExpression())
                      .ifPresent(owner -> inquiry.noteOwners(name, List.of(owner))));
    } else if (path.getLeaf() instanceof MethodTree method && method.getReturnType() != null) {
      inquiry
          .listing
          .file()
          .code
          .after(inquiry.listing.endOf(method.getReturnType()))
          .ifPresent(
              name ->
                  inquiry.noteOwners(
                      name, OverrideRule.knownParentsOf(path.getParentPath(), inquiry)));
    } else if (path.getLeaf() instanceof IdentifierTree name
        && inquiry.changes.hasWord(name.toString())) {
      inspectUnqualified(path, inquiry);
    } else if (path.getLeaf() instanceof CompilationUnitTree) {
      inspectTokens(inquiry);
    }
  }

  /** A name that nothing declares may be one that its class used to inherit. */
  private static void inspectUnqualified(TreePath path, Inquiry inquiry) {
    TreePath type = path;
    while (!(type.getLeaf() instanceof ClassTree)) {
      type = type.getParentPath();
    }
    List<TypeElement> parents = OverrideRule.knownParentsOf(type, inquiry);
    if (!parents.isEmpty()
        && inquiry.listing.certainty().at(path.getLeaf()).stream()
            .anyMatch(error -> error.is(ErrorKey.CANT_RESOLVE))) {
      inquiry.listing.nameOf(path.getLeaf()).ifPresent(name -> inquiry.noteOwners(name, parents));
    }
  }

  /** This comes last, when all trees have been seen. */
  private static void inspectTokens(Inquiry inquiry) {
    List<Token> code = inquiry.scope.sketch().code();
    StaleNames stale =
        new StaleNames(
            inquiry.changes,
            inquiry.today,
            inquiry.scope.around().declared(),
            code,
            StaleNames.Form.BLOCK);
    Set<Token> settled = new HashSet<>();
    for (Token name : code) {
      List<TypeElement> owners = inquiry.ownersOf(name);
      if (inquiry.changes.hasWord(name.text())
          && !owners.isEmpty()
          && inquiry.changes.named(Change.Kind.TYPE, name.text()).isEmpty()) {
        List<String> types = compiledTypesAmong(owners, name, inquiry);
        Optional<StaleName> found =
            stale
                .ofMemberOf(name, types)
                .or(
                    () ->
                        inquiry.hasFaultAt(name)
                            ? stale.ofOverload(name, types)
                            : Optional.empty());
        found.ifPresent(each -> note(each, true, inquiry));
        // A variable of an earlier listing may stand for something else by now.
        if (found.isPresent() || !inquiry.isUnproven(name)) {
          settled.add(name);
        }
      }
    }
    stale.find(settled::contains).forEach(each -> note(each, false, inquiry));
    if (!inquiry.scope.isInternal(inquiry.members.classes)) {
      stale.findHidden().stream()
          .filter(each -> !inquiry.hasFaultAt(each.name()))
          .forEach(each -> note(each, false, inquiry));
    }
  }

  /** A class of the listing's own gives way to what it extends, unless it has the member itself. */
  private static List<String> compiledTypesAmong(
      List<TypeElement> owners, Token name, Inquiry inquiry) {
    Members members = inquiry.members;
    return owners.stream()
        .flatMap(
            owner ->
                !members.isDeclaredInListing(owner)
                    ? Stream.of(owner)
                    : members
                        .lineage(owner)
                        .filter(any -> members.named(owner, name.text()).isEmpty())
                        .stream()
                        .flatMap(Set::stream))
        .map(members::binaryName)
        .toList();
  }

  private static void note(StaleName stale, boolean canBeTried, Inquiry inquiry) {
    Candidate.Grade grade =
        !stale.isSafe()
            ? Candidate.Grade.UNSAFE
            : canBeTried ? Candidate.Grade.SAFE : Candidate.Grade.GIVEN;
    List<Candidate> candidates =
        stale
            .replacement()
            .map(text -> Candidate.of(stale.first().offset(), stale.name().end(), text, grade))
            .stream()
            .toList();
    inquiry.noteStale(
        stale.name(), new Flaw(stale.message(), true, candidates), stale.isDeprecated());
  }
}
