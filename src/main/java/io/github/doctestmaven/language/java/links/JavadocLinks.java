package io.github.doctestmaven.language.java.links;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.changes.StaleName;
import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.TypeList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Judges the links into the Javadoc of the project's packages.
 *
 * @param versions those that are today's
 * @param elsewhere the simple names of the types in the modules whose classes are not at hand
 */
record JavadocLinks(Today today, ApiChanges changes, Set<String> versions, Set<String> elsewhere) {
  /** Empty for a link to another project's. */
  Optional<Judgement> of(JavadocAddress link) {
    return link.packageAmong(
            name ->
                today.classes().own().packages().contains(name)
                    || changes.of(Change.Kind.PACKAGE, name).isPresent())
        .map(name -> of(link, name + "." + link.type()));
  }

  private Judgement of(JavadocAddress link, String type) {
    Optional<String> version = link.version().filter(each -> !versions.contains(each));
    if (version.isPresent()) {
      return Judgement.skipped("it links to the Javadoc of version " + version.get());
    }
    if (today.classes().has(type)) {
      return ofMember(link, type);
    }
    if (elsewhere.contains(TypeList.topLevelOf(link.type()))) {
      return Judgement.skipped("it may be of a module that this one does not see");
    }
    Optional<Change> change = changes.of(Change.Kind.TYPE, type);
    if (change.isPresent()) {
      return stale(change.get(), link.pageOf(type), link::pageOf);
    }
    String fault = "there is no type " + type.replace('$', '.');
    List<String> moved =
        TypeList.isTopLevel(type) ? today.classes().ownNamed(link.type()) : List.of();
    return moved.size() != 1
        ? Judgement.failed(fault)
        : Judgement.failed(fault + "; it is now " + moved.get(0))
            .mendedBy(link.pageOf(type), link.pageOf(moved.get(0)), true);
  }

  private static Judgement stale(Change change, String written, UnaryOperator<String> spelling) {
    Change.Successor successor = change.successor();
    Judgement failed = Judgement.failed(StaleName.messageFor(change, successor));
    return successor.certainty() == Change.Certainty.OPEN
        ? failed
        : failed.mendedBy(
            written, spelling.apply(successor.names().get(0)), successor.ifEvident().isPresent());
  }

  private Judgement ofMember(JavadocAddress link, String type) {
    String name = link.member();
    Optional<Change> ofConstructor =
        changes.named(Change.Kind.TYPE, name).stream()
            .filter(each -> changes.today(each.name()).equals(type))
            .findFirst();
    boolean isConstructor = name.equals("<init>") || name.equals(TypeList.simpleName(type));
    List<ClassFile.Member> named =
        isConstructor
            ? today.classes().fileOf(type).methods().stream()
                .filter(each -> each.name().equals("<init>"))
                .toList()
            : today.membersNamed(type, name);
    if (link.anchor().isEmpty()
        || named.stream()
            .anyMatch(each -> !link.isOfCall() || (each.isMethod() && link.fits(each)))) {
      return Judgement.HOLDS;
    }
    Optional<Change> change =
        changes
            .ofMember(type, today.lineageOf(type), name)
            .or(() -> ofConstructor)
            .filter(any -> named.isEmpty());
    if (change.isPresent()) {
      return stale(change.get(), "#" + name, successor -> "#" + TypeList.simpleName(successor));
    }
    if (!link.isOfCall() && !name.matches("\\p{Lu}[\\p{Lu}\\d]*+_[\\p{Lu}\\d_]++|\\p{Lu}{2,}+")) {
      return Judgement.HOLDS; // A page has anchors of its own, for its sections.
    }
    if (!today.isComplete(type)) {
      return Judgement.skipped(
          "the class path lacks a type that " + TypeList.simpleName(type) + " extends");
    }
    return ofParameters(link)
        .orElseGet(() -> Judgement.failed(TypeList.simpleName(type) + " has no " + link.anchor()));
  }

  /** An anchor names the types of parameters, which may have changed too. */
  private Optional<Judgement> ofParameters(JavadocAddress link) {
    return Stream.of(link.anchor().split("[^\\w.$]++|\\.{3}"))
        .flatMap(
            name ->
                changes
                    .of(Change.Kind.TYPE, TypeList.binaryName(name))
                    .map(change -> stale(change, name, successor -> successor.replace('$', '.')))
                    .stream())
        .findFirst();
  }
}
