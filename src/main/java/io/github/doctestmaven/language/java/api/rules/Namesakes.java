package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Attributed;
import io.github.doctestmaven.language.java.api.model.Calls;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.MethodIndex;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Code;
import io.github.doctestmaven.text.Misspellings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Says when a listing may mean another type than the known one of its name, such as the reader's
 * own.
 */
final class Namesakes {
  /** A name that so many public types have, as Builder, is one that readers give their own too. */
  private static final int MANY_NAMESAKES = 10;

  private final Attributed listing;
  private final Scope scope;
  private final MemberFaults faults;
  private final Set<TypeElement> confirmed = new HashSet<>();
  private final Map<TypeElement, Boolean> inDoubt = new HashMap<>();

  Namesakes(Attributed listing, MemberFaults faults) {
    this.listing = listing;
    this.scope = listing.file().scope;
    this.faults = faults;
  }

  /** Whether what seems a fault of a type's member, at some tree, may be none. */
  boolean excuse(TypeElement type, String member, TreePath path) {
    Members members = listing.members();
    if (listing.known().variables().restsOnGuess(path) && !isWrongForAnyGuess(type, member)) {
      return true;
    }
    if (members.lineage(type).orElse(Set.of()).stream()
        .map(members::binaryName)
        .anyMatch(name -> name.startsWith("java.") && LaterJdk.has(name, member))) {
      return true;
    }
    if (members.isOwn(type)) {
      return isLikelierAnother(type);
    }
    if (members.isDeclaredInListing(type)) {
      return !isShownWhole(type, member);
    }
    boolean isOnEarlierVariable =
        Calls.receiverIn(path).filter(listing.known().variables()::isCarried).isPresent();
    // The compiler falls back on Object where it cannot infer more.
    boolean isDeclaredSo =
        Calls.receiverIn(path).filter(listing.known().variables()::hasWrittenType).isPresent();
    return (members.binaryName(type).equals("java.lang.Object") && !isDeclaredSo)
        || (path.getLeaf() instanceof NewClassTree
            && LaterJdk.has(members.binaryName(type), "<init>"))
        || ((isOnEarlierVariable
                || (isUnimported(type) && listing.file().readings.importsAnUnknownPackage()))
            && !isSlip(member, type));
  }

  /**
   * Where a library has a static method of the same name, as get, that call alone does not show the
   * type of its result.
   */
  private boolean followsSharedName(TypeElement type, TreePath path) {
    Optional<TreePath> first = Calls.receiverIn(path).filter(listing.known().calls()::isAssumed);
    if (first.isEmpty()
        || !listing.members().isOwn(type)
        || isNamed(type)
        || !scope.comment().owners().isEmpty()) {
      return false;
    }
    String name = ((MethodInvocationTree) first.get().getLeaf()).getMethodSelect().toString();
    return listing.members().classes.staticMethods().isOfOthersToo(name);
  }

  /** With only the name of an undeclared variable to go by, no more than a slip can be told. */
  boolean isTooLittleKnown(TreePath receiver, TypeElement guessed, String method) {
    return listing
            .known()
            .variables()
            .guessAt(receiver)
            .filter(guess -> !guess.isBorneOut())
            .isPresent()
        && !(listing.members().methods(guessed, method).isEmpty() && isSlip(method, guessed));
  }

  /** A variable of an earlier listing, named builder, may by now be another kind of builder. */
  boolean mayBeOfAnotherType(TreePath receiver, String method) {
    if (!listing.known().variables().isCarried(receiver)) {
      return false;
    }
    Members members = listing.members();
    String variable = receiver.getLeaf().toString().toLowerCase(Locale.ROOT);
    Optional<TypeElement> declared = listing.known().of(receiver).flatMap(Members::classOf);
    return members.classes.own().all().stream()
        .filter(type -> type.toLowerCase(Locale.ROOT).endsWith(variable))
        .flatMap(type -> members.type(type).stream())
        .anyMatch(
            type ->
                !declared.equals(Optional.of(type)) && !members.methods(type, method).isEmpty());
  }

  /** Whether nothing but its name says that a type is the one meant. */
  boolean mayBeAnother(TypeElement type) {
    return mayHaveANamesake(type) || (listing.members().isOwn(type) && isLikelierAnother(type));
  }

  /** The listing names a class that users cannot reach, or misuses it throughout. */
  private boolean isLikelierAnother(TypeElement type) {
    return inDoubt.computeIfAbsent(
        type, any -> (isNamed(type) && !faults.canReach(type)) || isRawTypeArgument(type));
  }

  /**
   * Whether the call is a fault even if the variable's type was guessed wrongly. It is if no other
   * type of the project has the method, so that no other guess could make it true.
   */
  private boolean isWrongForAnyGuess(TypeElement type, String member) {
    MethodIndex index = listing.members().classes.methods();
    return isSlip(member, type)
        ? index.typesWith(member).isEmpty()
        : !index.isCommonplace(member)
            && index
                .lineageOf(listing.members().binaryName(type))
                .containsAll(index.typesWith(member));
  }

  /**
   * Listings leave out members behind dots or a comment, and constructors and accessors with no
   * sign.
   */
  private boolean isShownWhole(TypeElement type, String member) {
    ClassTree tree = listing.trees().getTree(type);
    if (tree == null
        || !tree.getModifiers().getAnnotations().isEmpty()
        || type.getEnclosedElements().stream()
            .noneMatch(
                each ->
                    each instanceof ExecutableElement
                        && listing.members().elements.getOrigin(each)
                            == Elements.Origin.EXPLICIT)) {
      return false;
    }
    boolean isUndeclaredConstructor =
        type.getSimpleName().contentEquals(member)
            && type.getKind() != ElementKind.RECORD
            && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .allMatch(
                    each -> listing.members().elements.getOrigin(each) == Elements.Origin.MANDATED);
    boolean mayBeAccessor =
        type.getKind() == ElementKind.CLASS
            && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .anyMatch(
                    field ->
                        member.matches(
                            "(?i)(?:get|set|is|with)?"
                                + Pattern.quote(field.getSimpleName().toString())));
    Code code = listing.file().code;
    Optional<Token> last = code.endingAt(listing.endOf(tree));
    Optional<Token> first =
        code.after(listing.trees().getSourcePositions().getStartPosition(listing.unit(), tree));
    return !isUndeclaredConstructor
        && !mayBeAccessor
        && first.isPresent()
        && last.isPresent()
        && scope.sketch().isWholeBetween(first.get(), last.get());
  }

  private boolean isUnimported(TypeElement type) {
    return isNamed(type) && !listing.file().readings.isImported(type.getSimpleName().toString());
  }

  private boolean isNamed(TypeElement type) {
    return scope.names().contains(type.getSimpleName().toString());
  }

  /**
   * As Graph in {@code Cache<Key, Graph>}, where the project's Graph would need arguments of its
   * own.
   */
  private boolean isRawTypeArgument(TypeElement type) {
    String name = type.getSimpleName().toString();
    return !type.getTypeParameters().isEmpty()
        && scope.importOf(name).isEmpty()
        && Pattern.compile("[<,]\\s*+" + Pattern.quote(name) + "\\s*+(?:,[\\w\\s]++)?>")
            .matcher(scope.sketch().text() + scope.carried())
            .find();
  }

  /**
   * Whether a fault at some tree proves nothing, unless the listing also says something true of the
   * type.
   */
  boolean needsConfirming(TypeElement type, String member, TreePath path) {
    return (mayHaveANamesake(type) || followsSharedName(type, path)) && !isSlip(member, type);
  }

  /**
   * This is about the namesakes that the class path lacks. The listing is judged with each that it
   * has.
   */
  private boolean mayHaveANamesake(TypeElement type) {
    return isUnimported(type)
        && !listing.members().isDeclaredInListing(type)
        && (hasACommonName(type) || isFarFetched(type) || isSetByAnUnknownLibrary(type));
  }

  /** Whether only a search of the whole class path gives its name this meaning. */
  private boolean isFarFetched(TypeElement type) {
    return !listing.members().isOwn(type)
        && !scope
            .meanings()
            .toJudgeWith(type.getSimpleName().toString())
            .contains(listing.members().binaryName(type));
  }

  private boolean hasACommonName(TypeElement type) {
    ClassIndex classes = listing.members().classes;
    long namesakes =
        classes.others().stream()
            .flatMap(types -> types.named(type.getSimpleName().toString()).stream())
            .filter(classes::isPublic)
            .count();
    return listing.members().isOwn(type)
        && (namesakes >= MANY_NAMESAKES || isOneWordWithoutItsOuter(type));
  }

  /**
   * In {@code Depot depot = Logistics.connect()}, Depot may be of the same library as Logistics.
   */
  private boolean isSetByAnUnknownLibrary(TypeElement type) {
    return listing.known().variables().valuesOf(type).anyMatch(this::isCallOnAnUnknownType);
  }

  private boolean isCallOnAnUnknownType(TreePath value) {
    TreePath start = value;
    while (Calls.receiverIn(start).isPresent()) {
      start = Calls.receiverIn(start).get();
    }
    Tree type =
        start.getLeaf() instanceof NewClassTree creation
            ? creation.getIdentifier()
            : start.getLeaf();
    return !start.equals(value)
        && listing.known().of(start).isEmpty()
        && JavaText.looksLikeType(listing.nameOf(type).map(Token::text).orElse("?"))
        && !(type instanceof MemberSelectTree nested
            && listing.known().of(start, nested.getExpression()).isPresent());
  }

  /** As Entry or Key, which outside the comments of their own file may be anyone's. */
  private boolean isOneWordWithoutItsOuter(TypeElement type) {
    String name = type.getSimpleName().toString();
    return type.getNestingKind() == NestingKind.MEMBER
        && name.chars().filter(Character::isUpperCase).count() == 1
        && scope.meanings().inFile(name).isEmpty();
  }

  private boolean isSlip(String member, TypeElement type) {
    return listing.members().names(type, any -> true).stream()
        .anyMatch(real -> Misspellings.isSlip(member, real));
  }

  /** Notes that the listing uses a member which a type has. */
  void confirm(TypeElement type) {
    confirmed.add(type);
  }

  boolean isConfirmed(TypeElement type) {
    return confirmed.contains(type);
  }
}
