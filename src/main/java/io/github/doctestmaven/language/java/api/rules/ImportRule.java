package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** An import that is meant for the project names something in it. */
final class ImportRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (path.getLeaf() instanceof CompilationUnitTree) {
      inquiry.scope.sketch().imports().stream()
          .filter(each -> !inquiry.scope.declaredTypes().contains(each.last().text()))
          .forEach(each -> inspect(each.names(), inquiry));
    }
  }

  private static void inspect(List<Token> names, Inquiry inquiry) {
    String outer = names.get(0).text();
    for (int at = 1; at < names.size(); at++) {
      Token name = names.get(at);
      String qualified = outer + "." + name.text();
      if (name.is("*")) {
        note(
            names.get(at - 1),
            inquiry.packages.faultOfPackage(names.subList(0, at), inquiry.scope.names()),
            inquiry);
      } else if (inquiry.members.classes.has(qualified)) {
        List<Token> rest = names.subList(at + 1, names.size());
        inquiry
            .members
            .type(qualified)
            .filter(inquiry.members::isOwn)
            .ifPresent(type -> inspectMembers(type, name, rest, inquiry));
        return;
      } else if (Character.isUpperCase(name.text().charAt(0))) {
        note(
            name,
            inquiry
                .packages
                .faultOfType(names.subList(0, at + 1))
                .map(flaw -> withItsUses(flaw, name, inquiry)),
            inquiry);
        return;
      }
      outer = qualified;
    }
  }

  /** Once its import has another name, the uses of a type would pass for the reader's own. */
  private static Flaw withItsUses(Flaw flaw, Token name, Inquiry inquiry) {
    List<Token> tokens = inquiry.scope.sketch().written();
    List<Token> uses =
        IntStream.range(inquiry.scope.sketch().indexOf(name) + 1, tokens.size())
            .filter(at -> tokens.get(at).is(name.text()) && !tokens.get(at - 1).is("."))
            .mapToObj(tokens::get)
            .toList();
    return flaw.with(
        flaw.candidates().stream()
            .map(
                candidate -> {
                  Candidate.Splice own = candidate.splices().get(0);
                  Stream<Candidate.Splice> more =
                      own.start() == name.offset()
                          ? uses.stream()
                              .map(use -> new Candidate.Splice(use.offset(), use.end(), own.text()))
                          : Stream.empty();
                  return new Candidate(
                      Stream.concat(Stream.of(own), more).toList(), candidate.grade());
                })
            .toList());
  }

  private static void inspectMembers(
      TypeElement type, Token name, List<Token> rest, Inquiry inquiry) {
    note(name, inquiry.faults.ofReach(type).map(Flaw::of), inquiry);
    if (rest.isEmpty()
        || rest.get(0).is("*")
        || !inquiry.faults.canReach(type)
        || inquiry.members.lineage(type).isEmpty()) {
      return;
    }
    Token next = rest.get(0);
    List<Element> named = inquiry.members.named(type, next.text());
    if (named.isEmpty()) {
      note(
          next,
          Optional.of(
              inquiry.faults.missing(type, next, Character.isLowerCase(next.text().charAt(0)))),
          inquiry);
    } else if (named.get(0) instanceof TypeElement nested) {
      inspectMembers(nested, next, rest.subList(1, rest.size()), inquiry);
    } else {
      note(next, inquiry.faults.ofReach(type, named, MemberFaults.Way.TYPE).map(Flaw::of), inquiry);
    }
  }

  private static void note(Token name, Optional<Flaw> fault, Inquiry inquiry) {
    fault.ifPresent(why -> inquiry.noteFaultAt(name, Inquiry.API, why));
  }
}
