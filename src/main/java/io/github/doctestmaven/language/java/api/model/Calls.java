package io.github.doctestmaven.language.java.api.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.sketch.Gaps;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Says which methods or constructors each call in a listing may mean, and what it gives. */
public final class Calls {
  private final KnownTypes known;
  private final SketchFile file;
  private final Trees trees;
  private final Members members;
  private final IdentityHashMap<Tree, Optional<Call>> calls = new IdentityHashMap<>();

  private final IdentityHashMap<Tree, List<TypeElement>> possibleResults = new IdentityHashMap<>();

  Calls(KnownTypes known, SketchFile file, Trees trees, Members members) {
    this.known = known;
    this.file = file;
    this.trees = trees;
    this.members = members;
  }

  /** Empty unless the class that is called on is known, with all that it extends. */
  public Optional<Call> at(TreePath path) {
    if (!calls.containsKey(path.getLeaf())) {
      calls.put(path.getLeaf(), find(path));
    }
    return calls.get(path.getLeaf());
  }

  /**
   * Whether the class before the colons of a method reference is known, and has what follows them.
   */
  boolean hasMethodFor(TreePath path) {
    MemberReferenceTree reference = (MemberReferenceTree) path.getLeaf();
    Optional<TypeElement> owner = known.classOf(path, reference.getQualifierExpression());
    return owner.isPresent()
        && (reference.getMode() == MemberReferenceTree.ReferenceMode.NEW
            || !members.methods(owner.get(), reference.getName().toString()).isEmpty());
  }

  /** What stands before the dot of a call. */
  public static Optional<TreePath> receiverIn(TreePath path) {
    if (path.getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select) {
      return Optional.of(new TreePath(new TreePath(path, select), select.getExpression()));
    }
    return Optional.empty();
  }

  Optional<TypeMirror> receiverOf(TreePath path) {
    return receiverIn(path).flatMap(known::of);
  }

  private Optional<Call> find(TreePath path) {
    if (path.getLeaf() instanceof NewClassTree creation) {
      return known
          .classOf(path, creation.getIdentifier())
          .map(type -> call(path, type, constructorsOf(type), creation.getArguments()));
    }
    MethodInvocationTree invocation = (MethodInvocationTree) path.getLeaf();
    if (invocation.getMethodSelect() instanceof MemberSelectTree select) {
      return known
          .classOf(new TreePath(path, select), select.getExpression())
          .map(
              type ->
                  call(
                      path,
                      type,
                      members.methods(type, select.getIdentifier().toString()),
                      invocation.getArguments()));
    }
    String name = invocation.getMethodSelect().toString();
    return name.equals("super") ? ofSuper(path, invocation) : ofUnqualified(path, invocation, name);
  }

  private static List<ExecutableElement> constructorsOf(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements());
  }

  private Optional<Call> ofSuper(TreePath path, MethodInvocationTree invocation) {
    TreePath subclass = path;
    while (!(subclass.getLeaf() instanceof ClassTree)) {
      subclass = subclass.getParentPath();
    }
    Tree parent = ((ClassTree) subclass.getLeaf()).getExtendsClause();
    if (parent == null) {
      return Optional.empty();
    }
    return known
        .classOf(subclass, parent)
        .map(type -> call(path, type, constructorsOf(type), invocation.getArguments()))
        .filter(call -> !call.named().isEmpty());
  }

  private Optional<Call> ofUnqualified(
      TreePath path, MethodInvocationTree invocation, String name) {
    if (file.readings.unknown().contains(name) || (isAssumed(path) && mayBeInherited(path))) {
      return Optional.empty();
    }
    if (trees.getElement(new TreePath(path, invocation.getMethodSelect()))
            instanceof ExecutableElement method
        && method.getKind() == ElementKind.METHOD) {
      TypeElement owner = (TypeElement) method.getEnclosingElement();
      if (!method.getModifiers().contains(Modifier.STATIC) || members.isDeclaredInListing(owner)) {
        return Optional.of(
                call(path, owner, members.methods(owner, name), invocation.getArguments()))
            .filter(call -> !call.fitting().isEmpty());
      }
    }
    List<ExecutableElement> imported =
        file
            .staticImports
            .getOrDefault(name, file.staticImports.getOrDefault("*", List.of()))
            .stream()
            .flatMap(type -> members.type(type).stream())
            .flatMap(type -> members.methods(type, name).stream())
            .filter(method -> method.getModifiers().contains(Modifier.STATIC))
            .distinct()
            .toList();
    if (imported.isEmpty() || file.scope.declaredMethods().contains(name)) {
      return Optional.empty();
    }
    return Optional.of(
        call(
            path,
            (TypeElement) imported.get(0).getEnclosingElement(),
            imported,
            invocation.getArguments()));
  }

  /** Whether a call has no qualifier, and only its name says whose static method it is. */
  public boolean isAssumed(TreePath path) {
    return path.getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof IdentifierTree name
        && file.reading.meanings().containsKey(name.toString());
  }

  private static boolean mayBeInherited(TreePath path) {
    for (Tree around : path) {
      if (around instanceof ClassTree type
          && (type.getExtendsClause() != null
              || !type.getImplementsClause().isEmpty()
              || type.getSimpleName().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private Call call(
      TreePath path,
      TypeElement owner,
      List<ExecutableElement> named,
      List<? extends ExpressionTree> given) {
    List<TreePath> written =
        given.stream()
            .takeWhile(
                each ->
                    !(each instanceof IdentifierTree name
                        && name.getName().contentEquals(Gaps.MORE)))
            .map(each -> new TreePath(path, each))
            .toList();
    boolean isOpenEnded = written.size() < given.size();
    List<Argument> arguments = new ArrayList<>(written.stream().map(this::asArgument).toList());
    if (fitting(named, arguments, isOpenEnded).isEmpty()) {
      for (int at = 0; at < written.size(); at++) {
        if (known.variables().isCarried(written.get(at))) {
          arguments.set(at, Argument.UNKNOWN);
        }
      }
    }
    List<ExecutableElement> fitting = fitting(named, arguments, isOpenEnded);
    if (isOpenEnded) {
      arguments.add(Argument.UNKNOWN);
    }
    // With all arguments known, the compiler's choice among the overloads is the reader's too.
    if (trees.getElement(path) instanceof ExecutableElement chosen
        && named.contains(chosen)
        && known.attributed(path).isPresent()
        && arguments.stream().noneMatch(Argument::isUnknown)) {
      fitting = List.of(chosen);
    }
    return new Call(owner, named, fitting, arguments);
  }

  private List<ExecutableElement> fitting(
      List<ExecutableElement> named, List<Argument> arguments, boolean isOpenEnded) {
    return named.stream()
        .filter(method -> Argument.mayFit(arguments, isOpenEnded, method, members))
        .toList();
  }

  /**
   * A value where another type is expected. That of a generic method may adapt to its place, and a
   * class of the reader's may be shown only in part.
   */
  public Argument asArgument(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof LambdaExpressionTree lambda) {
      String head =
          lambda.getParameters().stream()
              .map(
                  each ->
                      known.isWritten(each.getType(), path)
                          ? each.toString()
                          : each.getName().toString())
              .collect(Collectors.joining(", ", "(", ")"));
      return new Argument(Optional.empty(), head + " -> ...", lambda.getParameters().size());
    }
    if (tree instanceof MemberReferenceTree) {
      return new Argument(Optional.empty(), tree.toString(), -1);
    }
    if (tree instanceof ParenthesizedTree inner) {
      return asArgument(new TreePath(path, inner.getExpression()));
    }
    boolean adapts =
        tree instanceof MethodInvocationTree
            && at(path).stream()
                .flatMap(call -> call.fitting().stream())
                .anyMatch(
                    method ->
                        !method.getTypeParameters().isEmpty()
                            && isVariable(method.getReturnType()));
    return Argument.of(
        adapts || known.namesType(path) || known.variables().restsOnGuess(path)
            ? Optional.empty()
            : known.of(path).filter(known::isComplete));
  }

  private static boolean isVariable(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        || (type.getKind() == TypeKind.ARRAY && isVariable(((ArrayType) type).getComponentType()));
  }

  Optional<TypeMirror> resultOf(TreePath path) {
    ExpressionTree callee = ((MethodInvocationTree) path.getLeaf()).getMethodSelect();
    if (at(path).isEmpty()) {
      return Optional.empty();
    }
    if (receiverIn(path)
        .flatMap(known.variables()::guessAt)
        .filter(guess -> !guess.isBorneOut())
        .isPresent()) {
      return Optional.empty();
    }
    Call call = at(path).orElseThrow();
    Optional<TypeMirror> receiver = receiverOf(path);
    if (callee instanceof MemberSelectTree gap && gap.getIdentifier().contentEquals(Gaps.ANY)) {
      // Calls that are left out of a builder's chain set more of the same.
      boolean goesOn =
          call.owner().getSimpleName().toString().endsWith("Builder")
              && path.getParentPath().getLeaf() instanceof MemberSelectTree;
      return goesOn ? receiver : Optional.empty();
    }
    List<Optional<TypeMirror>> results =
        call.fitting().stream().map(method -> resultOf(method, receiver)).toList();
    // The compiler falls back on Object where it cannot infer more, as after a lambda of unknown
    // result.
    if (call.fitting().size() == 1
        && call.fitting().get(0).equals(trees.getElement(path))
        && known.attributed(path).filter(type -> !Members.mentionsObject(type)).isPresent()) {
      boolean isInferred =
          !call.hasUnknownArguments() && !call.fitting().get(0).getTypeParameters().isEmpty();
      if (isInferred
          || (results.get(0).isPresent() && call.fitting().get(0).getTypeParameters().isEmpty())) {
        return known.attributed(path);
      }
    }
    return known.agreed(results);
  }

  /**
   * The classes that a call may give, where its overloads differ in that, or those of an earlier
   * call in its chain do. Empty if any of them is not known.
   */
  public List<TypeElement> possibleResultsOf(TreePath path) {
    if (!(path.getLeaf() instanceof MethodInvocationTree invocation)
        || known.variables().restsOnGuess(path)) {
      return List.of();
    }
    if (!possibleResults.containsKey(invocation)) {
      List<Optional<TypeMirror>> results = new ArrayList<>();
      if (at(path).isPresent()) {
        at(path).get().fitting().forEach(method -> results.add(resultOf(method, receiverOf(path))));
      } else if (invocation.getMethodSelect() instanceof MemberSelectTree select) {
        for (TypeElement owner : possibleResultsOf(receiverIn(path).orElseThrow())) {
          members
              .methods(owner, select.getIdentifier().toString())
              .forEach(
                  method ->
                      results.add(
                          resultOf(method, Optional.of(members.withUnknownArguments(owner)))));
        }
      }
      List<Optional<TypeElement>> classes =
          results.stream()
              .map(
                  result ->
                      result
                          .flatMap(Members::classOf)
                          .filter(type -> members.lineage(type).isPresent()))
              .toList();
      possibleResults.put(
          invocation,
          classes.contains(Optional.<TypeElement>empty())
              ? List.of()
              : classes.stream().flatMap(Optional::stream).distinct().toList());
    }
    return possibleResults.get(invocation);
  }

  /** Empty where it is a type variable that the receiver does not settle. */
  private Optional<TypeMirror> resultOf(ExecutableElement method, Optional<TypeMirror> receiver) {
    TypeMirror result =
        members
            .typeOf(method, receiver)
            .map(type -> members.withUnknown(type.getReturnType(), Members::isOfAMethod))
            .orElseGet(() -> members.withUnknown(method.getReturnType(), variable -> true));
    return Optional.of(result).filter(Members::isKnown);
  }
}
