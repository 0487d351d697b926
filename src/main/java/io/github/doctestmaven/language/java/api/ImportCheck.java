package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Notes the imports of a listing that are meant for the project, and name nothing in it. */
record ImportCheck(Members members, Packages packages, MemberCheck check, Observations findings) {
  void check(Import declaration) {
    List<Token> names = declaration.names();
    String outer = "";
    for (int at = 0; at < names.size(); at++) {
      Token name = names.get(at);
      String qualified = outer + (at == 0 ? "" : ".") + name.text();
      if (name.is("*")) {
        Token last = names.get(at - 1);
        packages.faultOfPackage(outer).ifPresent(fault -> findings.ofWrongName(last, fault));
      } else if (at > 0 && members.classes.has(qualified)) {
        members
            .type(qualified)
            .filter(members::isOwn)
            .ifPresent(
                type ->
                    checkMembers(type, name, names.subList(names.indexOf(name) + 1, names.size())));
        return;
      } else if (at > 0 && Character.isUpperCase(name.text().charAt(0))) {
        packages
            .faultOfType(outer, name.text())
            .ifPresent(fault -> findings.ofWrongName(name, fault));
        return;
      }
      outer = qualified;
    }
  }

  private void checkMembers(TypeElement type, Token name, List<Token> rest) {
    findings.ofWrongName(name, check.faultOfReach(type));
    if (rest.isEmpty()
        || rest.get(0).is("*")
        || !check.canReach(type)
        || members.lineage(type).isEmpty()) {
      return;
    }
    Token next = rest.get(0);
    List<Element> named = members.named(type, next.text());
    if (named.isEmpty()) {
      findings.ofWrongName(
          next, check.missing(type, next.text(), Character.isLowerCase(next.text().charAt(0))));
    } else if (named.get(0) instanceof TypeElement nested) {
      checkMembers(nested, next, rest.subList(1, rest.size()));
    } else {
      findings.ofWrongName(next, check.faultOfReach(type, named, MemberCheck.Way.TYPE));
    }
  }
}
