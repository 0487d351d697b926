package io.github.doctestmaven.language.java.changes;

import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says which types a dotted name in some code may mean: today's, or those that have changed.
 *
 * @param needsImports whether the page's imports must cover the code, as they need not for prose
 */
record TypeNames(ApiChanges changes, Today today, Declarations declared, boolean needsImports) {
  static boolean mayBeType(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }

  /**
   * By their binary names. None for a type of the document's own, or for a simple name that nothing
   * has.
   */
  List<String> meantBy(List<String> names) {
    String last = names.get(names.size() - 1);
    if (names.size() == 1) {
      return meantBySimple(last, false);
    }
    if (!mayBeType(names.get(names.size() - 2))) {
      return List.of(String.join(".", names));
    }
    return meantBy(names.subList(0, names.size() - 1)).stream()
        .flatMap(
            outer ->
                Stream.of(outer, changes.today(outer))
                    .map(each -> each + "$" + last)
                    .filter(this::isKnown)
                    .limit(1))
        .toList();
  }

  private List<String> meantBySimple(String name, boolean isAnnotation) {
    if (declared.names().contains(name)) {
      return List.of();
    }
    if (!declared.importsOf(name).isEmpty()) {
      return declared.importsOf(name).stream().map(TypeList::binaryName).toList();
    }
    List<String> present = present(name, isAnnotation);
    List<Change> old =
        changes.named(Change.Kind.TYPE, name).stream()
            .filter(
                change ->
                    change.successor().names().isEmpty()
                        || change.successor().names().stream()
                            .anyMatch(type -> fits(type, isAnnotation)))
            .toList();
    Rivals rivals = new Rivals(old, changes, today, declared);
    boolean meansOld =
        !old.isEmpty()
            && present.stream()
                .noneMatch(
                    type -> isOwn(type) ? !hasLeftItsImport(type, old) : rivals.mayBeMeant(type))
            && !today.projectHasMember(name, true);
    return meansOld ? old.stream().map(Change::name).toList() : present;
  }

  private List<String> present(String simpleName, boolean isAnnotation) {
    return today.typesNamed(simpleName).stream().filter(type -> fits(type, isAnnotation)).toList();
  }

  /** After an at sign, a name can mean only an annotation. */
  private boolean fits(String type, boolean isAnnotation) {
    return !isAnnotation || today.classes().fileOf(type).isAnnotation();
  }

  private boolean isOwn(String type) {
    return today.classes().own().all().contains(type);
  }

  /** A type that has only moved keeps its name, and the page may import it from where it was. */
  private boolean hasLeftItsImport(String type, List<Change> old) {
    return old.stream()
        .anyMatch(change -> changes.today(change.name()).equals(type) && leavesItsImport(change));
  }

  boolean isKnown(String type) {
    return today.classes().has(type) || changes.of(Change.Kind.TYPE, type).isPresent();
  }

  /** The change of a name, if nothing else could be meant by it. */
  Optional<StaleName> staleAt(List<Token> names, boolean isAnnotation) {
    List<String> meant =
        names.size() == 1
            ? meantBySimple(names.get(0).text(), isAnnotation)
            : meantBy(names.stream().map(Token::text).toList());
    List<Change> found = changesOfAll(Change.Kind.TYPE, meant);
    Token name = Token.lastOf(names);
    // An alias stays, when its import is mended.
    if (found.isEmpty() || !found.get(0).word().equals(name.text())) {
      return Optional.empty();
    }
    boolean staysInPlace = names.size() > 1 && found.stream().allMatch(this::staysInPlace);
    boolean isImported = names.size() == 1 && !declared.importsOf(name.text()).isEmpty();
    UnaryOperator<String> spelling =
        successor -> {
          if (staysInPlace
              || isImported
              || (names.size() == 1 && !TypeList.isTopLevel(meant.get(0)))) {
            return TypeList.simpleName(successor);
          }
          return (mayBeType(names.get(0).text()) ? StaleName.withoutPackage(successor) : successor)
              .replace('$', '.');
        };
    StaleName stale = StaleName.of(staysInPlace ? name : names.get(0), name, found, spelling);
    // Then only its import or its outer type is stale.
    boolean isRightAsItIs =
        (staysInPlace || names.size() == 1) && stale.successor().names().contains(name.text());
    boolean needsImport =
        names.size() == 1 && !isImported && found.stream().anyMatch(this::leavesItsImport);
    if (needsImport) {
      return Optional.of(stale.byHand("the import of its package does not cover that"));
    }
    // What a page shows of one use need not hold for all.
    boolean hasRival =
        names.size() == 1
            && !isImported
            && present(name.text(), isAnnotation).stream().anyMatch(type -> !isOwn(type));
    return Optional.of(hasRival ? stale.unsafe() : stale).filter(any -> !isRightAsItIs);
  }

  /** The same for a type that users can no longer reach. */
  Optional<StaleName> hiddenAt(List<Token> names) {
    List<String> meant = meantBy(names.stream().map(Token::text).toList());
    List<Change> found = changesOfAll(Change.Kind.HIDDEN_TYPE, meant);
    Token name = Token.lastOf(names);
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(StaleName.of(name, name, found, UnaryOperator.identity()));
  }

  /** None unless each of the types has one, since a name may mean any of them. */
  private List<Change> changesOfAll(Change.Kind kind, List<String> types) {
    List<Change> found = types.stream().flatMap(type -> changes.of(kind, type).stream()).toList();
    return found.size() < types.size() ? List.of() : found;
  }

  /**
   * Whether the page imports all of its package, and will not import that of its successor once its
   * imports are mended.
   */
  private boolean leavesItsImport(Change change) {
    Set<String> imported = declared.importsOf("*");
    Set<String> mended =
        imported.stream()
            .map(
                name ->
                    changes
                        .of(Change.Kind.PACKAGE, name)
                        .flatMap(each -> each.successor().ifEvident())
                        .orElse(name))
            .collect(Collectors.toSet());
    return needsImports
        && TypeList.isTopLevel(change.name())
        && imported.contains(TypeList.packageOf(change.name()))
        && change
            .successor()
            .ifEvident()
            .map(TypeList::packageOf)
            .filter(now -> !mended.contains(now) && !declared.seesAllOf(now))
            .isPresent();
  }

  /** Whether its successors are in its package, or in what its outer type is today. */
  private boolean staysInPlace(Change change) {
    String around = change.name().substring(0, change.name().length() - change.word().length());
    String now =
        around.endsWith("$")
            ? changes.today(around.substring(0, around.length() - 1)) + "$"
            : around;
    return change.successor().names().stream()
        .allMatch(each -> each.equals(now + TypeList.simpleName(each)));
  }
}
