package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.api.model.Call;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Says whether a type has a member that a listing names, and whether its readers can reach it. */
final class MemberFaults {
  private static final int MAX_SIGNATURES = 8;

  private final Members members;
  private final boolean isInternal;

  /** Internal listings are for the project's own developers, who can reach everything. */
  MemberFaults(Members members, boolean isInternal) {
    this.members = members;
    this.isInternal = isInternal;
  }

  /** How a member is reached. */
  enum Way {
    OBJECT,
    TYPE,
    /** From a subclass, or in a way that does not tell. */
    INSIDE
  }

  /** Empty if there is nothing wrong. */
  Optional<Flaw> ofCall(Call call, Token name, Way way) {
    if (call.named().isEmpty()) {
      return Optional.of(missing(call.owner(), name, true));
    }
    if (call.fitting().isEmpty()) {
      return Optional.of(Flaw.of(misfit(call)));
    }
    return ofReach(call.owner(), call.fitting(), way).map(Flaw::of);
  }

  private String misfit(Call call) {
    List<ExecutableElement> offered =
        call.named().stream().filter(each -> canReach(each, Way.OBJECT)).toList();
    return noneTakes(call, members::spelled)
        + (offered.isEmpty()
            ? "; none is public"
            : thereAre(offered, call.arguments().size(), members::spelled));
  }

  String misfitOfTypeArguments(Call call) {
    return noneTakes(call, Members::spelledInFull)
        + thereAre(call.fitting(), call.arguments().size(), Members::spelledInFull);
  }

  private static String noneTakes(Call call, Function<TypeMirror, String> spelling) {
    ExecutableElement any = call.named().get(0);
    return "no "
        + (any.getKind() == ElementKind.CONSTRUCTOR
            ? "constructor"
            : "method " + any.getSimpleName())
        + " of "
        + nameOf(call.owner())
        + " takes "
        + call.arguments().stream()
            .map(
                each -> each.isFunction() ? each.function() : each.type().map(spelling).orElse("?"))
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The signatures that exist, those with about as many parameters first. */
  static String thereAre(
      List<ExecutableElement> methods, int parameters, Function<TypeMirror, String> spelling) {
    return "; there "
        + (methods.size() == 1 ? "is " : "are ")
        + methods.stream()
            .sorted(
                Comparator.comparingInt(each -> Math.abs(each.getParameters().size() - parameters)))
            .limit(MAX_SIGNATURES)
            .map(
                each ->
                    Members.signature(each, spelling)
                        .replace("[])", each.isVarArgs() ? "...)" : "[])"))
            .collect(Collectors.joining(", "))
        + (methods.size() > MAX_SIGNATURES
            ? " and " + (methods.size() - MAX_SIGNATURES) + " more"
            : "");
  }

  Flaw missing(TypeElement owner, Token word, boolean isMethod) {
    String name = word.text();
    Predicate<Element> isOfItsKind =
        member ->
            member.getKind() != ElementKind.CONSTRUCTOR
                && (member.getKind() == ElementKind.METHOD) == isMethod;
    String fault =
        nameOf(owner) + " has no " + (isMethod ? "method" : kindOfName(owner, name)) + " " + name;
    Optional<Element> other =
        members.named(owner, name).stream()
            .filter(member -> member.getModifiers().contains(Modifier.PUBLIC))
            .findFirst();
    if (other.isPresent() && !isMethod) {
      return Flaw.of(fault + "; did you mean " + name + "()?");
    }
    if (other.isPresent()) {
      return Flaw.of(
          fault
              + "; did you mean "
              + (other.get() instanceof TypeElement type
                  ? "new " + nameOf(type)
                  : "the field " + name)
              + "?");
    }
    return Flaw.ofName(fault, word, members.names(owner, isOfItsKind));
  }

  private static String kindOfName(TypeElement owner, String name) {
    if (JavaText.looksLikeType(name)) {
      return "type";
    }
    return owner.getKind() == ElementKind.ENUM ? "constant" : "field";
  }

  /** It may be any of the members. */
  Optional<String> ofReach(TypeElement owner, List<? extends Element> meant, Way way) {
    List<? extends Element> reached =
        meant.stream().filter(member -> canReach(member, way)).toList();
    if (reached.isEmpty()) {
      Set<Modifier> modifiers = meant.get(0).getModifiers();
      return Optional.of(
          spelled(owner, meant.get(0))
              + " is "
              + accessOf(modifiers)
              + ", so a user cannot reach it");
    }
    if (way == Way.OBJECT && reached.stream().allMatch(Members::isStaticOfInterface)) {
      return Optional.of(
          spelled(owner, reached.get(0))
              + " is static; call it on the interface, not on an object");
    }
    if (way == Way.TYPE
        && reached.stream()
            .allMatch(
                member ->
                    !(member instanceof TypeElement)
                        && !member.getModifiers().contains(Modifier.STATIC))) {
      return Optional.of(
          spelled(owner, reached.get(0)) + " is not static; it needs an object of that type");
    }
    return Optional.empty();
  }

  private static String accessOf(Set<Modifier> modifiers) {
    if (modifiers.contains(Modifier.PRIVATE)) {
      return "private";
    }
    return modifiers.contains(Modifier.PROTECTED) ? "protected" : "package-private";
  }

  Optional<String> ofReach(TypeElement type) {
    if (canReach(type)) {
      return Optional.empty();
    }
    boolean isPublic = members.classes.isPublic(members.binaryName(type));
    return Optional.of(
        nameOf(type)
            + (isPublic ? " is in a package that its module does not export" : " is not public")
            + ", so a user cannot reach it");
  }

  boolean canReach(TypeElement type) {
    return isInternal || members.isPublic(type) || members.isDeclaredInListing(type);
  }

  /** A sketch may be a part of a subclass, which reaches what is protected and static. */
  private boolean canReach(Element member, Way way) {
    Set<Modifier> modifiers = member.getModifiers();
    return isInternal
        || modifiers.contains(Modifier.PUBLIC)
        || members.isDeclaredInListing((TypeElement) member.getEnclosingElement())
        || (modifiers.contains(Modifier.PROTECTED)
            && (way == Way.INSIDE
                || member instanceof TypeElement
                || modifiers.contains(Modifier.STATIC)));
  }

  /** Empty unless each of the members is deprecated, or their type is. */
  Optional<Deprecation> deprecation(TypeElement owner, List<? extends Element> meant) {
    if (members.elements.isDeprecated(owner)) {
      return Optional.of(
          new Deprecation(
              Flaw.of(nameOf(owner) + " is deprecated"), members.binaryName(owner), "", -1));
    }
    if (meant.isEmpty() || !meant.stream().allMatch(members.elements::isDeprecated)) {
      return Optional.empty();
    }
    Element member = meant.get(0);
    return Optional.of(
        new Deprecation(
            Flaw.of(spelled(owner, member) + " is deprecated"),
            members.binaryName((TypeElement) member.getEnclosingElement()),
            member.getSimpleName().toString(),
            member instanceof ExecutableElement method ? method.getParameters().size() : -1));
  }

  private String spelled(TypeElement owner, Element member) {
    return member.getKind() == ElementKind.CONSTRUCTOR
        ? "the constructor " + members.signature((ExecutableElement) member)
        : nameOf(owner)
            + "."
            + (member instanceof ExecutableElement method
                ? members.signature(method)
                : member.getSimpleName());
  }

  /** With the types around it, and without its package. */
  static String nameOf(TypeElement type) {
    return (type.getEnclosingElement() instanceof TypeElement outer ? nameOf(outer) + "." : "")
        + type.getSimpleName();
  }
}
