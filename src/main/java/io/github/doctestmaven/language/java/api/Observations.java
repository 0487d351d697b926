package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.names.DocComment;
import io.github.doctestmaven.language.java.read.Token;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What the names of one listing say, under one reading of them. */
final class Observations {
  private final Members members;
  private final MemberCheck check;
  private final Scope scope;
  private final boolean warns;
  private final Map<Observation.Place, Observation> all = new LinkedHashMap<>();

  Observations(Members members, MemberCheck check, Scope scope) {
    DocComment comment = scope.comment();
    this.scope = scope;
    this.members = members;
    this.check = check;
    this.warns =
        !comment.isOfDeprecatedApi()
            && comment.owners().stream()
                .flatMap(owner -> members.type(owner).stream())
                .noneMatch(members.elements::isDeprecated);
  }

  /** A name that stands for any of some members of a type. The fault is empty if it is true. */
  void ofMember(Token name, TypeElement owner, List<? extends Element> meant, String fault) {
    boolean isOwn = members.isOwn(owner);
    if (isOwn && !fault.isEmpty() && (!check.canReach(owner) || isRawTypeArgument(owner))) {
      return; // The reader is more likely to mean a class of their own by that name.
    }
    List<? extends Element> own =
        meant.stream()
            .filter(
                member ->
                    fault.isEmpty()
                        && member.getEnclosingElement() instanceof TypeElement type
                        && members.isOwn(type))
            .toList();
    add(
        new Observation(
            new Observation.Place(name, false),
            owner.getSimpleName().toString(),
            fault,
            isOwn || !own.isEmpty(),
            ElementFilter.methodsIn(own).stream()
                .map(
                    method ->
                        PublicMethods.key(
                            members.binaryName((TypeElement) method.getEnclosingElement()),
                            members.signature(method)))
                .toList(),
            warns && !own.isEmpty() ? check.deprecation(owner, meant) : ""));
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

  /** The value that a member of a type gives, in its place. */
  void ofValue(Token name, TypeElement owner, String fault) {
    add(
        new Observation(
            new Observation.Place(name, true),
            owner.getSimpleName().toString(),
            fault,
            members.isOwn(owner) && check.canReach(owner),
            List.of(),
            ""));
  }

  /** A wrong name of one of the project's types or packages. */
  void ofWrongName(Token name, String fault) {
    if (!fault.isEmpty()) {
      add(new Observation(new Observation.Place(name, false), "", fault, true, List.of(), ""));
    }
  }

  /** A name that has a fault is not blamed for its value too. */
  private void add(Observation finding) {
    Observation ofName = all.get(new Observation.Place(finding.place().name(), false));
    if (ofName == null || ofName.holds()) {
      all.put(finding.place(), finding);
    }
  }

  Map<Observation.Place, Observation> byPlace() {
    return all;
  }
}
