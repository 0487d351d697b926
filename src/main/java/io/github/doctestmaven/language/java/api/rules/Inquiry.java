package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.language.java.api.model.Attributed;
import io.github.doctestmaven.language.java.api.model.Call;
import io.github.doctestmaven.language.java.api.model.Calls;
import io.github.doctestmaven.language.java.api.model.KnownTypes;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.read.Token;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What the rules know of one listing under one reading of its names, and what they have noted. */
final class Inquiry {
  static final String API = "api";
  static final String SYNTAX = "syntax";
  static final String TYPES = "types";
  static final String GUESSES = "guesses";

  final Attributed listing;
  final Scope scope;
  final KnownTypes known;
  final Calls calls;
  final Members members;
  final MemberFaults faults;
  final Packages packages;
  final ApiChanges changes;
  final Today today;
  final Namesakes namesakes;

  private final boolean warnsOfDeprecation;
  private final Map<Observation.Place, Observation> all = new LinkedHashMap<>();

  private final Map<Integer, Observation> ofCompiler = new TreeMap<>();

  /** The faults that count only if something else shows that their type is the one meant. */
  private final Map<Observation.Place, TypeElement> toConfirm = new HashMap<>();

  /** By the offset of a name, the types that the compiler has looked for it in. */
  private final Map<Integer, List<TypeElement>> owners = new HashMap<>();

  private RuleId rule;

  Inquiry(Attributed listing, ProjectFacts project) {
    this.changes = project.changes();
    this.today = project.today();
    this.listing = listing;
    this.scope = listing.file().scope;
    this.known = listing.known();
    this.calls = known.calls();
    this.members = listing.members();
    this.faults = new MemberFaults(members, scope.isInternal(members.classes));
    this.packages = project.packages();
    this.namesakes = new Namesakes(listing, faults);
    this.warnsOfDeprecation =
        !scope.comment().isOfDeprecatedApi()
            && scope.comment().owners().stream()
                .flatMap(owner -> members.type(owner).stream())
                .noneMatch(members.elements::isDeprecated);
  }

  /** What is noted from now on is this rule's. */
  void turnTo(RuleId next) {
    rule = next;
  }

  /** Notes a tree that ends in the name of any of some members of a type. */
  void noteMember(
      TreePath path, TypeElement owner, List<? extends Element> meant, Optional<Flaw> fault) {
    listing.nameOf(path.getLeaf()).ifPresent(name -> noteMember(name, path, owner, meant, fault));
  }

  void noteMember(
      Token name,
      TreePath path,
      TypeElement owner,
      List<? extends Element> meant,
      Optional<Flaw> fault) {
    if (!known.variables().restsOnGuess(path)
        && !calls.isAssumed(path)
        && !name.is(owner.getSimpleName().toString())) {
      noteOwners(name, List.of(owner));
    }
    if (fault.isEmpty()
        && !calls.isAssumed(path)
        && meant.stream().anyMatch(member -> member.getKind() != ElementKind.CONSTRUCTOR)) {
      namesakes.confirm(owner);
    }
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
        owner,
        path,
        new Observation(
            new Observation.Place(name, Observation.Aspect.MEMBER),
            rule,
            owner.getSimpleName().toString(),
            // The compiler cannot confirm a repair for a type that is only guessed.
            known.variables().restsOnGuess(path)
                ? fault.map(each -> Flaw.of(each.message()))
                : fault,
            checkFor(owner, members.isOwn(owner) || !own.isEmpty(), name, path, fault.isPresent()),
            uses,
            warnsOfDeprecation && !own.isEmpty()
                ? faults.deprecation(owner, meant)
                : Optional.empty()));
  }

  /** Notes whether the value that a member of a type gives fits its place. */
  void noteValue(TreePath path, TypeElement owner, Optional<String> fault) {
    if (known.variables().restsOnGuess(path)) {
      return; // A subtype of the guessed type may give another value.
    }
    listing
        .nameOf(path.getLeaf())
        .ifPresent(
            name ->
                add(
                    owner,
                    path,
                    new Observation(
                        new Observation.Place(name, Observation.Aspect.VALUE),
                        rule,
                        owner.getSimpleName().toString(),
                        fault.map(Flaw::of),
                        checkFor(owner, members.isOwn(owner), name, path, fault.isPresent()),
                        List.of(),
                        Optional.empty())));
  }

  /** Notes whether a type may stand as it does. That it may shows no use of its members. */
  void noteTypeUse(TreePath path, TypeElement type, Optional<String> fault) {
    listing
        .nameOf(path.getLeaf())
        .ifPresent(
            name ->
                add(
                    type,
                    path,
                    new Observation(
                        new Observation.Place(name, Observation.Aspect.TYPE),
                        rule,
                        type.getSimpleName().toString(),
                        fault.map(Flaw::of),
                        checkFor(type, members.isOwn(type), name, path, fault.isPresent()),
                        List.of(),
                        Optional.empty())));
  }

  /** Notes a fault that the compiler has found. It counts only where no other is on its line. */
  void noteCompileError(Token place, boolean isOfProject, String fault) {
    Optional<String> check = Optional.of(isOfProject ? API : TYPES).filter(this::isOn);
    ofCompiler.putIfAbsent(
        place.line(),
        new Observation(
            new Observation.Place(place, Observation.Aspect.VALUE),
            rule,
            "",
            Optional.of(Flaw.of(fault)),
            check,
            List.of(),
            Optional.empty()));
  }

  /**
   * Notes a name that does not fit what this reading takes it for. That is no fault, but speaks for
   * another reading.
   */
  void noteAgainstReading(Token name) {
    add(
        new Observation(
            new Observation.Place(name, Observation.Aspect.MEMBER),
            rule,
            "",
            Optional.of(Flaw.of(name.text() + " means something else")),
            Optional.empty(),
            List.of(),
            Optional.empty()));
  }

  /** Notes a name that is wrong in itself, as that of a type or a package may be. */
  void noteFaultAt(Token name, String check, Flaw fault) {
    add(
        new Observation(
            new Observation.Place(name, Observation.Aspect.MEMBER),
            rule,
            "",
            Optional.of(fault),
            Optional.of(check).filter(this::isOn),
            List.of(),
            Optional.empty()));
  }

  void noteOwners(Token name, List<TypeElement> types) {
    owners.put(name.offset(), types);
  }

  /** Empty where the compiler cannot tell. */
  List<TypeElement> ownersOf(Token name) {
    return owners.getOrDefault(name.offset(), List.of());
  }

  boolean hasFaultAt(Token name) {
    Observation seen = all.get(new Observation.Place(name, Observation.Aspect.MEMBER));
    return seen != null && !seen.holds() && seen.isReported();
  }

  /** Whether no rule has found it true. */
  boolean isUnproven(Token name) {
    Observation seen = all.get(new Observation.Place(name, Observation.Aspect.MEMBER));
    return seen == null || !seen.holds();
  }

  /** What is known of a stale name takes the place of all that other rules have supposed of it. */
  void noteStale(Token name, Flaw flaw, boolean isDeprecated) {
    Observation.Place place = new Observation.Place(name, Observation.Aspect.MEMBER);
    if (!isDeprecated || all.get(place) == null || all.get(place).holds()) {
      for (Observation.Aspect aspect : Observation.Aspect.values()) {
        all.remove(new Observation.Place(name, aspect));
        toConfirm.remove(new Observation.Place(name, aspect));
      }
      all.put(
          place,
          new Observation(
              place,
              rule,
              "",
              Optional.of(flaw).filter(any -> !isDeprecated),
              Optional.of(API),
              List.of(),
              Optional.of(new Deprecation(flaw, "", "", -1)).filter(any -> isDeprecated)));
    }
  }

  /**
   * The check under which a fault of a type would be reported; none if it is off, or the fault is
   * in doubt.
   */
  private Optional<String> checkFor(
      TypeElement owner, boolean isOwn, Token name, TreePath path, boolean isFault) {
    if ((!isOwn && !isOn(TYPES)) || (isFault && namesakes.excuse(owner, name.text(), path))) {
      return Optional.empty();
    }
    if (known.variables().restsOnGuess(path)) {
      return Optional.of(GUESSES);
    }
    return Optional.of(isOwn ? API : TYPES);
  }

  boolean isOn(String check) {
    return check.equals(API) || scope.around().rules().contains(check);
  }

  private void add(TypeElement owner, TreePath path, Observation observation) {
    add(observation);
    if (!observation.holds()
        && namesakes.needsConfirming(owner, observation.place().name().text(), path)) {
      toConfirm.put(observation.place(), owner);
    }
  }

  /** A name has at most one fault. */
  private void add(Observation observation) {
    Token name = observation.place().name();
    if (Stream.of(Observation.Aspect.values())
        .map(aspect -> all.get(new Observation.Place(name, aspect)))
        .allMatch(other -> other == null || other.holds())) {
      all.put(observation.place(), observation);
    }
  }

  Map<Observation.Place, Observation> observations() {
    all.values().stream()
        .filter(each -> !each.holds())
        .forEach(each -> ofCompiler.remove(each.place().name().line()));
    ofCompiler.values().forEach(this::add);
    toConfirm.forEach(
        (place, owner) ->
            all.computeIfPresent(
                place, (same, seen) -> namesakes.isConfirmed(owner) ? seen : seen.unreported()));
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

  /**
   * A public member is no use to a reader who cannot reach the class before the dot. Where the
   * listing imports that class, the import has the fault.
   */
  Optional<Flaw> faultOfQualifier(TypeElement owner, MemberFaults.Way way) {
    String name = owner.getSimpleName().toString();
    if (!members.isOwn(owner) || listing.file().readings.isImported(name)) {
      return Optional.empty();
    }
    boolean isResult = way != MemberFaults.Way.TYPE && !scope.names().contains(name);
    return isResult
            || (way == MemberFaults.Way.TYPE && owner.getNestingKind() == NestingKind.TOP_LEVEL)
        ? faults.ofReach(owner).map(Flaw::of)
        : Optional.empty();
  }

  /** The compiler's own refusal of a call, which looks at type arguments too. */
  Optional<Flaw> refusalOf(Call call, Tree callee, TreePath path) {
    boolean isPublic =
        call.fitting().stream().allMatch(each -> each.getModifiers().contains(Modifier.PUBLIC));
    // A misfit that shows only once the method is chosen, as in a lambda's body, is at the whole
    // call.
    boolean isRefused =
        listing.certainty().isCertain(ErrorKey.CANT_APPLY, callee, path)
            || listing.certainty().isCertain(ErrorKey.CANT_APPLY, path.getLeaf(), path);
    return isPublic && isRefused
        ? Optional.of(Flaw.of(faults.misfitOfTypeArguments(call)))
        : Optional.empty();
  }
}
