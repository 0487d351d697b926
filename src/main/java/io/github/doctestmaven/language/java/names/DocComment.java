package io.github.doctestmaven.language.java.names;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.read.Header;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.process.wire.Message;
import java.util.List;
import java.util.Optional;

/**
 * The comment that a listing stands in. All is empty for a page.
 *
 * @param header the package and the imports of its file
 * @param owners the qualified names of the types around it, outermost first
 * @param subject the head of the declaration after it
 */
public record DocComment(Header header, List<String> owners, String subject) {
  public static DocComment of(Message session) {
    return of(session, headerOf(session.all("import")));
  }

  public static DocComment of(Message session, Header header) {
    return new DocComment(header, session.all("documents"), session.get("subject"));
  }

  public static Header headerOf(List<String> declarations) {
    return Header.of(Statements.of(String.join("\n", declarations)));
  }

  /** Whether only the project's own developers read it, who can reach all of its members. */
  public boolean isInternal(ClassIndex classes) {
    if (owners.isEmpty()) {
      return false;
    }
    Optional<String> owner = classes.binaryName(owners.get(owners.size() - 1));
    if (owner.filter(classes::isPublic).filter(classes::isExported).isEmpty() || says("private")) {
      return true;
    }
    return !says("public")
        && !says("protected")
        && !classes.fileOf(owner.get()).isInterface()
        && !subject.matches("(?:@\\S+ )*[A-Z][A-Z\\d_]*+");
  }

  public boolean isForSubclasses() {
    return says("protected") || says("abstract");
  }

  public boolean isOfDeprecatedApi() {
    return says("Deprecated");
  }

  private boolean says(String word) {
    return subject.contains(word) && JavaText.unqualifiedNames(subject).contains(word);
  }
}
