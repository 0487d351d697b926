package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.SessionFacts;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.javac.TreePlaces;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import io.github.doctestmaven.text.Misspellings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reports a type that exists nowhere, if its name is one slip from a type of the project or of
 * {@code java.lang}.
 */
final class MisspeltTypeRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof IdentifierTree name)
        || !inquiry.isOn(Inquiry.GUESSES)
        || !standsForType(path, inquiry)) {
      return;
    }
    Optional<Token> written = inquiry.listing.nameOf(name);
    if (written.isEmpty()
        || (inquiry.listing.certainty().at(name).stream()
                .noneMatch(error -> error.is(ErrorKey.CANT_RESOLVE))
            && !isTakenForPackage(path, inquiry))) {
      return;
    }
    // In "cart add(3);" the parser takes a variable for a type.
    boolean isMisread =
        Character.isLowerCase(name.toString().charAt(0))
            && inquiry.scope.sketch().stumbles().stream()
                .anyMatch(each -> each.line() == written.get().line());
    List<String> meant =
        isMisread || mayBeTheReaders(name.toString(), inquiry)
            ? List.of()
            : meantBy(name.toString(), inquiry.members.classes);
    if (!meant.isEmpty() && !existsElsewhere(name.toString(), inquiry.members.classes)) {
      List<Candidate> candidates =
          meant.stream()
              .map(type -> Candidate.replacing(written.get(), type, Candidate.Grade.SAFE))
              .toList();
      inquiry.noteFaultAt(
          written.get(),
          Inquiry.GUESSES,
          new Flaw(
              "there is no type " + name + "; did you mean " + meant.get(0) + "?",
              true,
              candidates));
    }
  }

  private static boolean standsForType(TreePath path, Inquiry inquiry) {
    boolean isCapitalized = JavaText.looksLikeType(path.getLeaf().toString());
    if (TreePlaces.isQualifier(path)) {
      return isCapitalized && inquiry.known.of(path).isEmpty();
    }
    return TreePlaces.isType(path);
  }

  /** In Sytsem.out.println(), the compiler looks for a package. */
  private static boolean isTakenForPackage(TreePath path, Inquiry inquiry) {
    return inquiry.listing.certainty().at(path.getParentPath().getLeaf()).stream()
        .anyMatch(error -> error.is(ErrorKey.DOESNT_EXIST));
  }

  /** A name that several listings use is meant as it stands, unless only its case is another. */
  private static boolean mayBeTheReaders(String name, Inquiry inquiry) {
    SessionFacts around = inquiry.scope.around();
    return around.declarers().containsKey(name)
        || (around.typeUses().getOrDefault(name, 0) > 1
            && inquiry.members.classes.methods().typesNamed(name).isEmpty())
        || inquiry.scope.importOf(name).isPresent()
        || inquiry.listing.file().readings.importsAnUnknownPackage();
  }

  private static boolean existsElsewhere(String name, ClassIndex classes) {
    return !classes.own().named(name).isEmpty()
        || classes.others().stream().anyMatch(types -> !types.named(name).isEmpty())
        || LaterJdk.hasTypeNamed(name);
  }

  /**
   * A nested type may also have lost the dot after its outer one. With two words, as in
   * CacheBuilder, it is as likely another library's.
   */
  private static List<String> meantBy(String name, ClassIndex classes) {
    Set<String> meant = new LinkedHashSet<>();
    for (String type : classes.methods().types()) {
      String inPackage = type.substring(type.lastIndexOf('.') + 1);
      if (isSlip(name, TypeList.simpleName(type), classes)
          || (name.equals(inPackage.replace("$", ""))
              && name.chars().filter(Character::isUpperCase).count() > 2)) {
        meant.add(inPackage.replace('$', '.'));
      }
    }
    classes.javaLang().stream().filter(real -> Misspellings.isSlip(name, real)).forEach(meant::add);
    return List.copyOf(meant);
  }

  /**
   * SpringDecoder is no slip for StringDecoder, since Spring is a word in the name of a known type.
   */
  private static boolean isSlip(String name, String real, ClassIndex classes) {
    if (!Misspellings.isSlip(name, real)) {
      return false;
    }
    return name.equalsIgnoreCase(real)
        || !classes.wordsOfTypes().containsAll(TypeList.wordsOf(name));
  }
}
