package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Attributed;
import io.github.doctestmaven.language.java.api.model.Call;
import io.github.doctestmaven.language.java.api.model.Calls;
import io.github.doctestmaven.language.java.api.model.KnownTypes;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.read.Token;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What the rules know of one listing under one reading of its names, and what they have noted. */
final class Inquiry {
  static final String API = "api";

  final Attributed listing;
  final Scope scope;
  final KnownTypes known;
  final Calls calls;
  final Members members;
  final MemberFaults faults;
  final Packages packages;

  private final boolean warnsOfDeprecation;
  private final Map<Observation.Place, Observation> all = new LinkedHashMap<>();

  Inquiry(Attributed listing, Packages packages) {
    this.listing = listing;
    this.scope = listing.file().scope;
    this.known = listing.known();
    this.calls = known.calls();
    this.members = listing.members();
    this.faults = new MemberFaults(members, scope.isInternal(members.classes));
    this.packages = packages;
    this.warnsOfDeprecation =
        !scope.comment().isOfDeprecatedApi()
            && scope.comment().owners().stream()
                .flatMap(owner -> members.type(owner).stream())
                .noneMatch(members.elements::isDeprecated);
  }

  /** Notes a tree that ends in the name of any of some members of a type. */
  void noteMember(
      TreePath path, TypeElement owner, List<? extends Element> meant, Optional<String> fault) {
    listing.nameOf(path.getLeaf()).ifPresent(name -> noteMember(name, path, owner, meant, fault));
  }

  void noteMember(
      Token name,
      TreePath path,
      TypeElement owner,
      List<? extends Element> meant,
      Optional<String> fault) {
    List<? extends Element> own =
        fault.isPresent()
            ? List.of()
            : meant.stream()
                .filter(
                    member ->
                        member.getEnclosingElement() instanceof TypeElement type
                            && members.isOwn(type))
                .toList();
    List<String> uses =
        ElementFilter.methodsIn(own).stream()
            .map(
                method ->
                    Members.keyOf(
                        members.binaryName((TypeElement) method.getEnclosingElement()),
                        members.signature(method)))
            .toList();
    add(
        new Observation(
            new Observation.Place(name, false),
            owner.getSimpleName().toString(),
            fault,
            own.isEmpty() ? ruleFor(owner, fault) : Optional.of(API),
            uses,
            warnsOfDeprecation && !own.isEmpty()
                ? faults.deprecation(owner, meant)
                : Optional.empty()));
  }

  /** Notes whether the value that a member of a type gives fits its place. */
  void noteValue(TreePath path, TypeElement owner, Optional<String> fault) {
    listing
        .nameOf(path.getLeaf())
        .ifPresent(
            name ->
                add(
                    new Observation(
                        new Observation.Place(name, true),
                        owner.getSimpleName().toString(),
                        fault,
                        ruleFor(owner, fault),
                        List.of(),
                        Optional.empty())));
  }

  /** Notes a name that is wrong in itself, as that of a type or a package may be. */
  void noteWrongName(Token name, String rule, String fault) {
    add(
        new Observation(
            new Observation.Place(name, false),
            "",
            Optional.of(fault),
            Optional.of(rule),
            List.of(),
            Optional.empty()));
  }

  private Optional<String> ruleFor(TypeElement owner, Optional<String> fault) {
    // The reader is then more likely to mean a class of their own by that name.
    boolean mayBeAnother =
        fault.isPresent() && (!faults.canReach(owner) || isRawTypeArgument(owner));
    return members.isOwn(owner) && !mayBeAnother ? Optional.of(API) : Optional.empty();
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

  /** A name that has a fault is not blamed for its value too. */
  private void add(Observation observation) {
    Observation ofName = all.get(new Observation.Place(observation.place().name(), false));
    if (ofName == null || ofName.holds()) {
      all.put(observation.place(), observation);
    }
  }

  Map<Observation.Place, Observation> observations() {
    return all;
  }

  /** How the member after a dot is reached. */
  MemberFaults.Way wayThrough(TreePath receiver) {
    if (known.namesType(receiver)) {
      return MemberFaults.Way.TYPE;
    }
    boolean isSuper =
        listing.nameOf(receiver.getLeaf()).filter(name -> name.is("super")).isPresent();
    return isSuper || mayBeInSubclass(receiver) ? MemberFaults.Way.INSIDE : MemberFaults.Way.OBJECT;
  }

  boolean mayBeInSubclass(TreePath path) {
    for (Tree around : path) {
      if (around instanceof ClassTree type
          && (type.getExtendsClause() != null || type.getSimpleName().isEmpty())) {
        return true;
      }
    }
    return scope.comment().isForSubclasses();
  }

  /** A public static member is no use to a reader who cannot name its class. */
  Optional<String> faultOfQualifier(TypeElement owner, MemberFaults.Way way) {
    boolean isUnimported = !listing.file().readings.isImported(owner.getSimpleName().toString());
    return way == MemberFaults.Way.TYPE
            && members.isOwn(owner)
            && owner.getNestingKind() == NestingKind.TOP_LEVEL
            && isUnimported
        ? faults.ofReach(owner)
        : Optional.empty();
  }

  /** The compiler's own refusal of a call, which looks at type arguments too. */
  Optional<String> refusalOf(Call call, Tree callee, TreePath path) {
    boolean isPublic =
        call.fitting().stream().allMatch(each -> each.getModifiers().contains(Modifier.PUBLIC));
    return isPublic && listing.errors().isCertain("cant.apply", callee, path)
        ? Optional.of(faults.misfitOfTypeArguments(call))
        : Optional.empty();
  }
}
