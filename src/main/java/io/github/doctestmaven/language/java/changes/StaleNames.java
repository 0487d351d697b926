package io.github.doctestmaven.language.java.changes;

import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.CallNames;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the stale names among the tokens of one piece of code. A name is stale only if nothing else
 * could be meant.
 */
public final class StaleNames {
  /** What a piece of code is. */
  public enum Form {
    BLOCK,
    /** A block that may call a method with no brackets. */
    SCALA_BLOCK,
    /** A name in prose, which needs no import, and may have any arguments. */
    SPAN
  }

  private static final int MAX_QUALIFIERS = 30;

  private final ApiChanges changes;
  private final Today today;
  private final Declarations declared;
  private final TypeNames types;
  private final List<Token> code;
  private final Form form;

  /** The code has no comments. The declarations are those of all code around it, and its own. */
  public StaleNames(
      ApiChanges changes, Today today, Declarations declared, List<Token> code, Form form) {
    this.changes = changes;
    this.today = today;
    this.declared = declared;
    this.types = new TypeNames(changes, today, declared, form != Form.SPAN);
    this.code = code;
    this.form = form;
  }

  /** Leaves out the names that something else can judge better. */
  public List<StaleName> find(Predicate<Token> isLeftOut) {
    return IntStream.range(0, code.size())
        .filter(
            at ->
                code.get(at).isName()
                    && changes.hasWord(code.get(at).text())
                    && !isLeftOut.test(code.get(at)))
        .mapToObj(at -> ofPackage(at).or(() -> ofType(at)).or(() -> ofMember(at)))
        .flatMap(Optional::stream)
        .map(this::withoutCollision)
        .toList();
  }

  /** The types that are no longer public. The project's own developers may still use them. */
  public List<StaleName> findHidden() {
    return IntStream.range(0, code.size())
        .filter(at -> !changes.named(Change.Kind.HIDDEN_TYPE, code.get(at).text()).isEmpty())
        .mapToObj(this::dottedNameUpTo)
        .filter(names -> !names.isEmpty())
        .flatMap(names -> types.hiddenAt(names).stream())
        .toList();
  }

  /**
   * Where a page uses a name with no qualifier, its successor must not mean something else there.
   */
  private StaleName withoutCollision(StaleName stale) {
    String word = TypeList.simpleName(stale.replacement().orElse(""));
    boolean standsBare =
        TypeNames.mayBeType(word)
            ? !changes.named(Change.Kind.TYPE, stale.name().text()).isEmpty()
            : !declared.importsOf(stale.name().text()).isEmpty();
    boolean isTaken =
        declared.names().contains(word)
            || declared.importsOf(word).stream()
                .map(TypeList::binaryName)
                .anyMatch(
                    each ->
                        !today
                            .classes()
                            .own()
                            .all()
                            .contains(
                                TypeNames.mayBeType(word)
                                    ? each
                                    : TypeList.packageOf(each.replace('$', '.'))));
    return standsBare && isTaken && !word.equals(stale.name().text())
        ? stale.byHand("the page has another " + word)
        : stale;
  }

  /** Whether the type before the dot has, or had, a member of the name at an index. */
  public boolean isMemberAt(int at) {
    List<String> qualifier = dottedNameUpTo(at - 2).stream().map(Token::text).toList();
    String name = code.get(at).text();
    return !qualifier.isEmpty()
        && types.meantBy(qualifier).stream()
            .map(changes::today)
            .anyMatch(
                type ->
                    !today.membersNamed(type, name).isEmpty()
                        || changes.ofMember(type, today.lineageOf(type), name).isPresent());
  }

  private boolean followsDot(int at) {
    return Token.at(code, at - 1).is(".", "::")
        || (Token.at(code, at - 1).is("#") && code.get(at).touches(code.get(at - 1)));
  }

  /**
   * The names that dots join to one from its left, and that one. Empty if they start at a value, as
   * in next().name.
   */
  private List<Token> dottedNameUpTo(int last) {
    List<Token> names = new ArrayList<>();
    for (int at = last; Token.at(code, at).isName() && names.size() < MAX_QUALIFIERS; at -= 2) {
      names.add(0, code.get(at));
      if (!followsDot(at)) {
        return names;
      }
    }
    return List.of();
  }

  private Optional<StaleName> ofPackage(int at) {
    List<Token> names =
        Token.at(code, at + 1).is(".") && Token.at(code, at + 2).is("*", "_", "{")
            ? dottedNameUpTo(at)
            : List.of();
    return changes
        .of(Change.Kind.PACKAGE, Import.dotted(names))
        .map(
            change ->
                StaleName.of(
                    names.get(0), code.get(at), List.of(change), UnaryOperator.identity()));
  }

  private Optional<StaleName> ofType(int at) {
    List<Token> names = TypeNames.mayBeType(code.get(at).text()) ? dottedNameUpTo(at) : List.of();
    int sign = at - 2 * names.size() + 1;
    // In Kotlin, this@Cart is a label, and @field:Cart an annotation.
    boolean isAnnotation =
        (Token.at(code, sign).is("@") && !Token.at(code, sign - 1).is("this", "super", "return"))
            || (Token.at(code, sign).is(":") && Token.at(code, sign - 2).is("@"));
    return names.isEmpty() ? Optional.empty() : types.staleAt(names, isAnnotation);
  }

  private Optional<StaleName> ofMember(int at) {
    Token name = code.get(at);
    if (!followsDot(at)) {
      return ofUnqualified(at);
    }
    List<String> qualifier = dottedNameUpTo(at - 2).stream().map(Token::text).toList();
    String last = qualifier.isEmpty() ? "" : qualifier.get(qualifier.size() - 1);
    List<String> named = TypeNames.mayBeType(last) ? types.meantBy(qualifier) : List.of();
    if (!named.isEmpty()) {
      return ofMemberOf(name, named);
    }
    if (qualifier.size() == 1 && isOfAStranger(last)) {
      return Optional.empty();
    }
    Set<String> written =
        withParents(qualifier.size() == 1 ? declared.typesOf(last) : typeMadeBefore(at - 2), name);
    if (written.stream().anyMatch(this::isOfAStranger)) {
      return Optional.empty();
    }
    Optional<StaleName> ofItsType =
        ofMemberOf(
            name, written.stream().flatMap(type -> types.meantBy(List.of(type)).stream()).toList());
    if (!isCalled(at)) {
      // In Kotlin and Groovy it may be a property, which stands for a getter.
      String getter =
          "get" + name.text().substring(0, 1).toUpperCase(Locale.ROOT) + name.text().substring(1);
      return ofItsType.filter(
          any ->
              changes.named(Change.Kind.METHOD, name.text()).isEmpty()
                  && !today.projectHasMember(getter, true));
    }
    return ofItsType.or(() -> atEndOfChain(at));
  }

  /** A class of the page's own inherits each member that the page does not declare. */
  private Set<String> withParents(Set<String> types, Token member) {
    return declared.hasMethod(member.text())
        ? types
        : Stream.concat(
                types.stream(), types.stream().flatMap(type -> declared.parentsOf(type).stream()))
            .collect(Collectors.toSet());
  }

  /** With brackets, with a block, or as Groovy does with a literal and no brackets. */
  private boolean isCalled(int at) {
    Token next = Token.at(code, at + 1);
    return next.is("(", "{")
        || Token.at(code, at - 1).is("::", "#")
        || form == Form.SCALA_BLOCK
        || (next.line() == code.get(at).line()
            && (next.kind() == Token.Kind.LITERAL || next.kind() == Token.Kind.NUMBER));
  }

  /**
   * The calls on a type that the build lacks may give anything. If the page imports that type, it
   * is another library's; if not, it may also be the reader's own, and give one of the project's.
   */
  private Optional<StaleName> atEndOfChain(int name) {
    int at = name;
    while (followsDot(at) && at >= 2) {
      at -= 2;
      at = code.get(at).is(")") ? Math.max(0, Brackets.around(code, at) - 1) : at;
    }
    String first = code.get(at).text();
    boolean isAnotherLibrarys =
        Stream.of(Set.of(first), declared.typesOf(first), declared.originsOf(first))
            .flatMap(Set::stream)
            .anyMatch(type -> !declared.importsOf(type).isEmpty() && isOfAStranger(type));
    return isAnotherLibrarys
        ? Optional.empty()
        : ofAnyType(name).map(stale -> isOfAStranger(first) ? stale.unsafe() : stale);
  }

  /** The type in "Cart()" or "new Cart()", if that ends at a token. */
  private Set<String> typeMadeBefore(int close) {
    int name = Token.at(code, close).is(")") ? Brackets.around(code, close) - 1 : -1;
    return JavaText.looksLikeType(Token.at(code, name).text()) && !followsDot(name)
        ? Set.of(code.get(name).text())
        : Set.of();
  }

  /**
   * Whether it names a type of the reader's, or of a library that the build lacks. That may have
   * any member.
   */
  private boolean isOfAStranger(String name) {
    return JavaText.looksLikeType(name)
        && !declared.names().contains(name)
        && types.meantBy(List.of(name)).stream().noneMatch(types::isKnown);
  }

  private Optional<StaleName> ofUnqualified(int at) {
    Token name = code.get(at);
    int open =
        Token.at(code, at + 1).is("=") && Token.at(code, at - 1).is("(", ",")
            ? Brackets.around(code, at)
            : -1;
    List<Token> annotation = dottedNameUpTo(open - 1);
    if (!annotation.isEmpty() && Token.at(code, open - 2 * annotation.size()).is("@")) {
      return ofMemberOf(name, types.meantBy(annotation.stream().map(Token::text).toList()));
    }
    boolean isCall = Token.at(code, at + 1).is("(") && !TypeNames.mayBeType(name.text());
    if (declared.names().contains(name.text()) || !(isCall || TypeNames.mayBeType(name.text()))) {
      return Optional.empty();
    }
    Set<String> imports = declared.importsOf(name.text());
    if (!imports.isEmpty()) {
      return ofMemberOf(
          name, imports.stream().map(TypeList::packageOf).map(TypeList::binaryName).toList());
    }
    List<String> sources = declared.importsOf("*").stream().map(TypeList::binaryName).toList();
    boolean mayBeImported =
        sources.stream()
            .anyMatch(
                source ->
                    TypeNames.mayBeType(TypeList.simpleName(source)) && !types.isKnown(source));
    return ofMemberOf(name, sources)
        .or(() -> isCall && !mayBeImported ? ofAnyType(at) : Optional.empty());
  }

  /**
   * For a name that is a member of any of some types. Where a type is gone itself, that is the
   * fault.
   */
  public Optional<StaleName> ofMemberOf(Token name, List<String> owners) {
    List<Change> found = new ArrayList<>();
    for (String owner : owners.stream().map(changes::today).filter(today.classes()::has).toList()) {
      List<ClassFile.Member> present = today.membersNamed(owner, name.text());
      Optional<Change> change = changes.ofMember(owner, today.lineageOf(owner), name.text());
      if (!present.isEmpty() && change.filter(Change::isDeprecated).isEmpty()) {
        return Optional.empty();
      }
      change.ifPresent(found::add);
    }
    return staleAt(name, found);
  }

  /** For a call that fits none of the methods that have its name today. */
  public Optional<StaleName> ofOverload(Token name, List<String> owners) {
    return staleAt(
        name,
        changes.named(Change.Kind.OVERLOAD, name.text()).stream()
            .filter(
                change ->
                    owners.stream()
                        .anyMatch(owner -> today.lineageOf(owner).contains(change.owner())))
            .toList());
  }

  /** For a call whose receiver has no known type. */
  private Optional<StaleName> ofAnyType(int at) {
    Token name = code.get(at);
    int arguments = form != Form.SPAN && Token.at(code, at + 1).is("(") ? argumentsAt(at + 1) : 0;
    List<Change> found =
        changes.named(Change.Kind.METHOD, name.text()).stream()
            .filter(change -> hadRoomFor(change, arguments))
            .toList();
    boolean mayMeanAnother =
        found.isEmpty()
            || declared.names().contains(name.text())
            || today.projectHasMember(name.text(), found.stream().noneMatch(Change::isDeprecated))
            || today.othersHaveMethod(name.text());
    return mayMeanAnother ? Optional.empty() : staleAt(name, found);
  }

  /** Kotlin allows a comma after the last. */
  private int argumentsAt(int open) {
    boolean endsInComma = Token.at(code, Brackets.end(code, open) - 1).is(",");
    return CallNames.countArguments(code, open) - (endsInComma ? 1 : 0);
  }

  /** A successor has the old method's parameters. With none, any call may be of that method. */
  private boolean hadRoomFor(Change change, int arguments) {
    List<String> successors = change.successor().names();
    return successors.isEmpty()
        || successors.stream()
            .flatMap(each -> today.membersNamed(change.owner(), each).stream())
            .anyMatch(each -> each.isMethod() && each.hasRoomFor(arguments));
  }

  private static Optional<StaleName> staleAt(Token name, List<Change> found) {
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(StaleName.of(name, name, found, UnaryOperator.identity()));
  }
}
