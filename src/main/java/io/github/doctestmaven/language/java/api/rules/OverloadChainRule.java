package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Calls;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * Where an unknown argument leaves several overloads, the result of at least one has the method
 * that follows.
 */
final class OverloadChainRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    Optional<TreePath> receiver = Calls.receiverIn(path);
    Optional<Token> name =
        receiver.isPresent() ? inquiry.listing.nameOf(path.getLeaf()) : Optional.empty();
    if (name.isEmpty() || inquiry.calls.at(path).isPresent()) {
      return;
    }
    List<TypeElement> owners = inquiry.calls.possibleResultsOf(receiver.get());
    if (owners.isEmpty() || !owners.stream().allMatch(inquiry.members::isOwn)) {
      return;
    }
    Optional<TypeElement> withIt =
        owners.stream()
            .filter(owner -> !inquiry.members.methods(owner, name.get().text()).isEmpty())
            .findFirst();
    inquiry.noteMember(
        path,
        withIt.orElse(owners.get(0)),
        List.of(),
        withIt.isPresent()
            ? Optional.empty()
            : Optional.of(inquiry.faults.missing(owners.get(0), name.get(), true)));
  }
}
