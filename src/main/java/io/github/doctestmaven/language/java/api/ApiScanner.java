package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Gaps;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Walks a listing that the compiler has attributed, and notes what each name in it says. */
final class ApiScanner extends TreePathScanner<Void, Void> {
  private final Attributed listing;
  private final Scope scope;
  private final Members members;
  private final KnownTypes known;
  private final MemberCheck check;
  private final Packages packages;
  private final Observations findings;

  private ApiScanner(Attributed listing, Packages packages) {
    this.listing = listing;
    this.scope = listing.file().scope;
    this.members = listing.members();
    this.known = listing.known();
    this.packages = packages;
    this.check = new MemberCheck(members, scope.isInternal(members.classes));
    this.findings = new Observations(members, check, scope);
  }

  static Map<Observation.Place, Observation> findingsIn(Attributed listing, Packages packages) {
    ApiScanner scanner = new ApiScanner(listing, packages);
    ImportCheck imports =
        new ImportCheck(scanner.members, packages, scanner.check, scanner.findings);
    scanner.scope.sketch().imports().stream()
        .filter(each -> !scanner.scope.declaredTypes().contains(each.last().text()))
        .forEach(imports::check);
    scanner.scan(listing.root(), null);
    new DeclarationScanner(listing, scanner.check, scanner.findings).scan(listing.root(), null);
    new ValueScanner(listing, scanner.findings).scan(listing.root(), null);
    return scanner.findings.byPlace();
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree invocation, Void unused) {
    TreePath path = getCurrentPath();
    ExpressionTree callee = invocation.getMethodSelect();
    scan(callee, null);
    listing
        .nameOf(callee)
        .ifPresent(
            name ->
                known
                    .call(path)
                    .ifPresent(
                        call -> {
                          if (callee instanceof MemberSelectTree select) {
                            ofCall(
                                name,
                                call,
                                new TreePath(new TreePath(path, callee), select.getExpression()),
                                invocation);
                          } else {
                            ofUnqualifiedCall(name, call);
                          }
                        }));
    return scan(invocation.getArguments(), null);
  }

  private void ofCall(
      Token name, KnownTypes.Call call, TreePath receiver, MethodInvocationTree invocation) {
    MemberCheck.Way way = wayOf(receiver);
    if (!call.named().isEmpty() && onlyNames(name, invocation, way)) {
      findings.ofMember(name, call.owner(), call.fitting(), "");
      return;
    }
    String fault = check.faultOfCall(call, name.text(), way);
    if (fault.isEmpty()) {
      fault = refusal(call, invocation.getMethodSelect());
    }
    if (fault.isEmpty() || !mayBeAnother(receiver, name.text())) {
      note(name, call.owner(), call.fitting(), fault, way);
    }
  }

  /** As "Cart.add(String)" does, and "Cart.size()" in a list or a diagram. */
  private boolean onlyNames(Token name, MethodInvocationTree invocation, MemberCheck.Way way) {
    return invocation.getArguments().isEmpty()
        ? way == MemberCheck.Way.TYPE
            && !scope.sketch().isAmong(name, ";", "=")
            && !(getCurrentPath().getParentPath().getLeaf() instanceof MemberSelectTree)
        : invocation.getArguments().stream()
            .map(each -> new TreePath(getCurrentPath(), each))
            .anyMatch(each -> known.namesType(each) && known.of(each).isPresent());
  }

  /** The compiler's own, which looks at type arguments too. */
  private String refusal(KnownTypes.Call call, Tree place) {
    return call.fitting().stream().allMatch(each -> each.getModifiers().contains(Modifier.PUBLIC))
            && listing.errors().isCertain("cant.apply", place, getCurrentPath())
        ? check.misfitOfTypeArguments(call)
        : "";
  }

  /** A variable of an earlier listing, named builder, may by now be another kind of builder. */
  private boolean mayBeAnother(TreePath receiver, String method) {
    String variable = receiver.getLeaf().toString().toLowerCase(Locale.ROOT);
    return known.isCarried(receiver)
        && members.classes.own().all().stream()
            .filter(type -> type.toLowerCase(Locale.ROOT).endsWith(variable))
            .flatMap(type -> members.type(type).stream())
            .filter(
                type -> known.of(receiver).flatMap(Members::classOf).filter(type::equals).isEmpty())
            .anyMatch(type -> !members.methods(type, method).isEmpty());
  }

  /** Unless the listing imports it by name, a method that does not fit may be the reader's own. */
  private void ofUnqualifiedCall(Token name, KnownTypes.Call call) {
    String fault = check.faultOfCall(call, name.text(), MemberCheck.Way.INSIDE);
    if (fault.isEmpty() || name.is("super") || scope.importOf(name.text()).isPresent()) {
      findings.ofMember(name, call.owner(), call.fitting(), fault);
    }
  }

  private void note(
      Token name,
      TypeElement owner,
      List<? extends Element> meant,
      String fault,
      MemberCheck.Way way) {
    findings.ofMember(name, owner, meant, fault);
    if (fault.isEmpty()
        && way == MemberCheck.Way.TYPE
        && members.isOwn(owner)
        && owner.getNestingKind() == NestingKind.TOP_LEVEL
        && !listing.file().choices.isImported(owner.getSimpleName().toString())) {
      findings.ofWrongName(name, check.faultOfReach(owner));
    }
  }

  private MemberCheck.Way wayOf(TreePath receiver) {
    if (known.namesType(receiver)) {
      return MemberCheck.Way.TYPE;
    }
    return receiver.getLeaf().toString().endsWith("super") || mayBeInSubclass()
        ? MemberCheck.Way.INSIDE
        : MemberCheck.Way.OBJECT;
  }

  private boolean mayBeInSubclass() {
    for (Tree around : getCurrentPath()) {
      if (around instanceof ClassTree type
          && (type.getExtendsClause() != null || type.getSimpleName().isEmpty())) {
        return true;
      }
    }
    return scope.comment().isForSubclasses();
  }

  /** In a row of a table, as in "size() = 0", the right side describes a value. */
  @Override
  public Void visitAssignment(AssignmentTree assignment, Void unused) {
    return assignment.getVariable() instanceof MethodInvocationTree call
        ? scan(call, null)
        : super.visitAssignment(assignment, null);
  }

  @Override
  public Void visitNewClass(NewClassTree creation, Void unused) {
    listing
        .nameOf(creation.getIdentifier())
        .ifPresent(
            name ->
                known
                    .call(getCurrentPath())
                    .ifPresent(
                        call ->
                            findings.ofMember(
                                name, call.owner(), call.fitting(), faultOfNew(creation, call))));
    return super.visitNewClass(creation, null);
  }

  private String faultOfNew(NewClassTree creation, KnownTypes.Call call) {
    TypeElement type = call.owner();
    boolean hasBody = creation.getClassBody() != null;
    if (!hasBody && type.getModifiers().contains(Modifier.ABSTRACT)) {
      boolean leavesOutBody =
          getCurrentPath().getParentPath().getLeaf().toString().endsWith(Gaps.ANY)
              || creation.toString().contains(Gaps.MORE);
      return leavesOutBody
          ? ""
          : MemberCheck.nameOf(type)
              + (type.getKind().isInterface() ? " is an interface" : " is abstract")
              + ", so new cannot make one";
    }
    if (call.named().isEmpty()) {
      return "";
    }
    String fault =
        check.faultOfCall(call, "", hasBody ? MemberCheck.Way.INSIDE : MemberCheck.Way.OBJECT);
    return fault.isEmpty() ? refusal(call, creation) : fault;
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree select, Void unused) {
    super.visitMemberSelect(select, null);
    if (select.getExpression() instanceof MethodInvocationTree before
        && listing.nameOf(select).isPresent()) {
      ofDereference(new TreePath(getCurrentPath(), before), select);
    }
    Tree parent = getCurrentPath().getParentPath().getLeaf();
    if (!(parent instanceof MethodInvocationTree call && call.getMethodSelect().equals(select))) {
      listing
          .nameOf(select)
          .filter(name -> !name.is("class", "this", "super"))
          .ifPresent(name -> ofField(name, select));
    }
    return null;
  }

  /** A method that has stopped being fluent ends its chain. */
  private void ofDereference(TreePath call, MemberSelectTree select) {
    known
        .of(call)
        .ifPresent(
            type ->
                known
                    .call(call)
                    .ifPresent(
                        made ->
                            listing
                                .nameOf(select)
                                .filter(
                                    any ->
                                        type.getKind() == TypeKind.VOID
                                            || type.getKind().isPrimitive())
                                .ifPresent(
                                    name -> {
                                      findings.ofValue(
                                          name,
                                          made.owner(),
                                          made.named().get(0).getSimpleName()
                                              + " gives "
                                              + (type.getKind() == TypeKind.VOID
                                                  ? "no value"
                                                  : members.spelled(type))
                                              + ", so "
                                              + name.text()
                                              + " cannot follow it");
                                    })));
  }

  private void ofField(Token name, MemberSelectTree select) {
    TreePath receiver = new TreePath(getCurrentPath(), select.getExpression());
    Optional<TypeElement> owner = known.classOf(getCurrentPath(), select.getExpression());
    if (owner.isEmpty()) {
      if (known.of(getCurrentPath()).isEmpty()
          && known.of(receiver).isEmpty()
          && known.namesType(receiver)
          && name.text().matches("[A-Z].*[a-z].*")) {
        packages
            .faultOfType(select.getExpression().toString(), name.text())
            .ifPresent(fault -> findings.ofWrongName(name, fault));
      }
      return;
    }
    Optional<Element> member = known.fieldOrType(owner.get(), name.text());
    // In prose, or in a file of properties, it is no field.
    boolean isMention =
        Character.isLowerCase(name.text().charAt(0)) && !scope.sketch().isAmong(name, ";", "(");
    MemberCheck.Way way = wayOf(receiver);
    String fault =
        member
            .map(found -> check.faultOfReach(owner.get(), List.of(found), way))
            .orElseGet(() -> check.missing(owner.get(), name.text(), false));
    if (fault.isEmpty() || !isMention) {
      note(name, owner.get(), member.stream().toList(), fault, way);
    }
  }

  @Override
  public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
    super.visitMemberReference(reference, null);
    listing
        .nameOf(reference)
        .filter(name -> !name.is("new"))
        .ifPresent(
            name ->
                known
                    .classOf(getCurrentPath(), reference.getQualifierExpression())
                    .ifPresent(
                        owner -> {
                          List<ExecutableElement> named = members.methods(owner, name.text());
                          findings.ofMember(
                              name,
                              owner,
                              named,
                              named.isEmpty()
                                  ? check.missing(owner, name.text(), true)
                                  : check.faultOfReach(owner, named, MemberCheck.Way.INSIDE));
                        }));
    return null;
  }
}
