package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.sketch.Gaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * The types of the expressions in one listing. They are the compiler's, but it gives up on a call
 * with an unknown argument; there the methods that may be meant tell the type, if they agree.
 */
final class KnownTypes {
  /**
   * A call of a method or a constructor.
   *
   * @param named all that have its name
   * @param fitting those of them that it may mean
   */
  record Call(
      TypeElement owner,
      List<ExecutableElement> named,
      List<ExecutableElement> fitting,
      List<Argument> arguments) {}

  private final SketchFile file;
  private final Trees trees;
  private final Members members;
  private final Set<String> inDoubt;
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Set<Element> carried = new HashSet<>();
  private final IdentityHashMap<Tree, Optional<TypeMirror>> types = new IdentityHashMap<>();
  private final IdentityHashMap<Tree, Optional<Call>> calls = new IdentityHashMap<>();

  KnownTypes(SketchFile file, CompilationUnitTree unit, Trees trees, Members members) {
    this.file = file;
    this.trees = trees;
    this.members = members;
    this.inDoubt = file.scope.sketch().namesInDoubt();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitVariable(VariableTree variable, Void unused) {
        Element element = trees.getElement(getCurrentPath());
        declarations.put(element, getCurrentPath());
        if (file.scope.carried().stream()
                .anyMatch(each -> variable.getName().contentEquals(each.name()))
            && file.code.upTo(trees.getSourcePositions().getEndPosition(unit, variable) - 1).line()
                < 0) {
          carried.add(element);
        }
        return super.visitVariable(variable, null);
      }
    }.scan(unit, null);
  }

  Optional<TypeMirror> of(TreePath parent, Tree child) {
    return of(new TreePath(parent, child));
  }

  Optional<TypeMirror> of(TreePath path) {
    if (!types.containsKey(path.getLeaf())) {
      types.put(path.getLeaf(), Optional.empty()); // A variable may be its own initializer.
      types.put(path.getLeaf(), find(path).filter(Members::isKnown));
    }
    return types.get(path.getLeaf());
  }

  private Optional<TypeMirror> attributed(TreePath path) {
    return Optional.ofNullable(trees.getTypeMirror(path)).filter(Members::isKnown);
  }

  private Optional<TypeMirror> find(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case PARENTHESIZED -> of(path, ((ParenthesizedTree) tree).getExpression());
      case TYPE_CAST -> of(path, ((TypeCastTree) tree).getType());
      case PARAMETERIZED_TYPE ->
          attributed(path).or(() -> rawType(path, (ParameterizedTypeTree) tree));
      case NEW_CLASS ->
          of(path, ((NewClassTree) tree).getIdentifier())
              .map(named -> attributed(path).orElse(named));
      case IDENTIFIER -> ofName(path, ((IdentifierTree) tree).getName().toString());
      case MEMBER_SELECT -> ofMember(path, (MemberSelectTree) tree);
      case METHOD_INVOCATION -> call(path).flatMap(call -> resultOf(call, path));
      case CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION, LAMBDA_EXPRESSION, MEMBER_REFERENCE ->
          Optional.empty();
      default -> tree instanceof LiteralTree literal ? ofLiteral(literal) : attributed(path);
    };
  }

  /** The compiler takes the type away from a literal that does not fit its place. */
  private Optional<TypeMirror> ofLiteral(LiteralTree literal) {
    Object value = literal.getValue();
    if (value == null) {
      return Optional.of(members.types.getNullType());
    }
    return members
        .type(value.getClass().getName())
        .map(TypeElement::asType)
        .map(type -> value instanceof String ? type : members.types.unboxedType(type));
  }

  /** Type arguments on a class that takes none show that another of its name is meant. */
  private Optional<TypeMirror> rawType(TreePath path, ParameterizedTypeTree type) {
    return of(path, type.getType())
        .flatMap(Members::classOf)
        .filter(each -> !each.getTypeParameters().isEmpty())
        .map(each -> members.types.erasure(each.asType()));
  }

  private Optional<TypeMirror> ofName(TreePath path, String name) {
    Element element = trees.getElement(path);
    if (!(element instanceof VariableElement)) {
      return attributed(path)
          .or(
              () ->
                  Optional.ofNullable(file.reading.types().get(name))
                      .flatMap(members::type)
                      .map(type -> members.types.erasure(type.asType())));
    }
    TreePath place = declarations.get(element);
    if (inDoubt.contains(name) || place == null) {
      return Optional.of(element.asType()).filter(any -> !inDoubt.contains(name));
    }
    VariableTree variable = (VariableTree) place.getLeaf();
    Tree type = variable.getType();
    if (isWritten(type, place)) {
      return of(place, type);
    }
    return variable.getInitializer() == null
        ? ofParameter(place, element)
        : of(place, variable.getInitializer());
  }

  /** False for the type of a variable that the compiler has inferred. */
  boolean isWritten(Tree type, TreePath around) {
    return type != null
        && trees.getSourcePositions().getEndPosition(around.getCompilationUnit(), type) > 0
        && !type.toString().equals("var");
  }

  /** The type of a lambda's parameter was inferred from a call, and is as sure as that is. */
  private Optional<TypeMirror> ofParameter(TreePath place, Element parameter) {
    TreePath around = place.getParentPath().getParentPath();
    boolean isSure =
        !(around.getLeaf() instanceof MethodInvocationTree)
            || (attributed(around).isPresent()
                && call(around)
                    .filter(
                        call ->
                            call.arguments().stream().noneMatch(Argument::isUnknown)
                                && !isMereBound(parameter.asType(), call))
                    .isPresent());
    return Optional.of(parameter.asType())
        .filter(type -> isSure && Members.isKnown(type))
        .or(() -> ofParameterByItsCall(place));
  }

  /**
   * Where the compiler has given up on the call, the methods that may be meant tell it, if they
   * agree.
   */
  private Optional<TypeMirror> ofParameterByItsCall(TreePath place) {
    TreePath around = place.getParentPath().getParentPath();
    if (!(place.getParentPath().getLeaf() instanceof LambdaExpressionTree lambda
        && around.getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select)) {
      return Optional.empty();
    }
    Optional<TypeMirror> receiver = of(new TreePath(around, select), select.getExpression());
    int argument = call.getArguments().indexOf(lambda);
    return agreed(
        call(around).stream()
            .flatMap(each -> each.fitting().stream())
            .map(
                method ->
                    members
                        .typeOf(method, receiver)
                        .map(ExecutableType::getParameterTypes)
                        .filter(all -> argument < all.size())
                        .flatMap(
                            all ->
                                members.parameterOf(
                                    all.get(argument),
                                    lambda.getParameters().indexOf(place.getLeaf()))))
            .toList());
  }

  private Optional<TypeMirror> agreed(List<Optional<TypeMirror>> all) {
    return all.stream()
        .findFirst()
        .flatMap(first -> first)
        .filter(
            first ->
                all.stream()
                    .allMatch(
                        each ->
                            each.isPresent()
                                && members.types.isSameType(
                                    members.types.erasure(each.get()),
                                    members.types.erasure(first))));
  }

  /** The compiler falls back on it where the code around the call would have told more. */
  private boolean isMereBound(TypeMirror type, Call call) {
    return call.fitting().stream()
        .flatMap(method -> method.getTypeParameters().stream())
        .anyMatch(
            variable ->
                members.types.isSameType(
                    members.types.erasure(variable.asType()), members.types.erasure(type)));
  }

  private Optional<TypeMirror> ofMember(TreePath path, MemberSelectTree select) {
    Optional<TypeMirror> receiver = of(path, select.getExpression());
    if (receiver.isEmpty()) {
      return attributed(path).filter(any -> namesType(path)).or(() -> typeNamedInFull(select));
    }
    return attributed(path)
        .or(
            () ->
                receiver
                    .flatMap(Members::classOf)
                    .flatMap(owner -> fieldOrType(owner, select.getIdentifier().toString()))
                    .map(Element::asType)
                    .filter(type -> type.getKind() != TypeKind.TYPEVAR)
                    .map(members.types::erasure));
  }

  private Optional<TypeMirror> typeNamedInFull(MemberSelectTree select) {
    return Optional.of(select)
        .filter(KnownTypes::isDottedName)
        .flatMap(name -> members.type(name.toString()))
        .map(type -> members.types.erasure(type.asType()));
  }

  static boolean isDottedName(Tree tree) {
    return tree instanceof IdentifierTree
        || (tree instanceof MemberSelectTree select && isDottedName(select.getExpression()));
  }

  Optional<Element> fieldOrType(TypeElement owner, String name) {
    return members.named(owner, name).stream()
        .filter(member -> !(member instanceof ExecutableElement))
        .findFirst();
  }

  /** Whether an expression is the name of a type, and not a value of it. */
  boolean namesType(TreePath path) {
    if (path.getLeaf() instanceof MemberSelectTree select
        && of(path, select.getExpression()).isPresent()) {
      return of(path, select.getExpression())
          .flatMap(Members::classOf)
          .flatMap(owner -> fieldOrType(owner, select.getIdentifier().toString()))
          .filter(TypeElement.class::isInstance)
          .isPresent();
    }
    return isDottedName(path.getLeaf()) && !(trees.getElement(path) instanceof VariableElement);
  }

  /** Whether it is a variable of an earlier listing, whose name may have been used anew since. */
  boolean isCarried(TreePath path) {
    return path.getLeaf() instanceof IdentifierTree && carried.contains(trees.getElement(path));
  }

  /** Empty unless the class that is called on is known, with all that it extends. */
  Optional<Call> call(TreePath path) {
    if (!calls.containsKey(path.getLeaf())) {
      calls.put(
          path.getLeaf(),
          path.getLeaf() instanceof NewClassTree creation
              ? ofConstructor(path, creation)
              : ofMethod(path, (MethodInvocationTree) path.getLeaf()));
    }
    return calls.get(path.getLeaf());
  }

  Optional<TypeElement> classOf(TreePath parent, Tree child) {
    return of(parent, child)
        .flatMap(Members::classOf)
        .filter(type -> members.lineage(type).isPresent());
  }

  private Optional<Call> ofConstructor(TreePath path, NewClassTree creation) {
    return classOf(path, creation.getIdentifier())
        .map(
            type ->
                call(
                    path,
                    type,
                    ElementFilter.constructorsIn(type.getEnclosedElements()),
                    creation.getArguments()));
  }

  private Optional<Call> ofMethod(TreePath path, MethodInvocationTree invocation) {
    TreePath callee = new TreePath(path, invocation.getMethodSelect());
    if (invocation.getMethodSelect() instanceof MemberSelectTree select) {
      return classOf(callee, select.getExpression())
          .map(
              type ->
                  call(
                      path,
                      type,
                      members.methods(type, select.getIdentifier().toString()),
                      invocation.getArguments()));
    }
    String name = invocation.getMethodSelect().toString();
    for (TreePath around = path;
        name.equals("super") && around != null;
        around = around.getParentPath()) {
      if (around.getLeaf() instanceof ClassTree subclass) {
        TreePath place = around;
        return Optional.ofNullable(subclass.getExtendsClause())
            .flatMap(parent -> classOf(place, parent))
            .map(
                type ->
                    call(
                        path,
                        type,
                        ElementFilter.constructorsIn(type.getEnclosedElements()),
                        invocation.getArguments()))
            .filter(call -> !call.named().isEmpty());
      }
    }
    if (trees.getElement(callee) instanceof ExecutableElement method
        && method.getKind() == ElementKind.METHOD
        && !file.ambiguousMethods.contains(name)
        && (!method.getModifiers().contains(Modifier.STATIC)
            || members.isDeclaredInListing((TypeElement) method.getEnclosingElement()))) {
      TypeElement owner = (TypeElement) method.getEnclosingElement();
      return Optional.of(call(path, owner, members.methods(owner, name), invocation.getArguments()))
          .filter(call -> !call.fitting().isEmpty());
    }
    List<ExecutableElement> imported =
        Stream.of(name, "*")
            .flatMap(member -> file.staticImports.getOrDefault(member, List.of()).stream())
            .flatMap(type -> members.type(type).stream())
            .flatMap(type -> members.methods(type, name).stream())
            .filter(method -> method.getModifiers().contains(Modifier.STATIC))
            .distinct()
            .toList();
    return imported.isEmpty() || file.scope.declaredNames().contains(name)
        ? Optional.empty()
        : Optional.of(
            call(
                path,
                (TypeElement) imported.get(0).getEnclosingElement(),
                imported,
                invocation.getArguments()));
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
    Function<List<Argument>, List<ExecutableElement>> fit =
        arguments ->
            named.stream()
                .filter(method -> Argument.mayFit(arguments, isOpenEnded, method, members))
                .toList();
    List<Argument> arguments = new ArrayList<>(written.stream().map(this::asArgument).toList());
    if (fit.apply(arguments).isEmpty()) {
      arguments =
          new ArrayList<>(
              written.stream()
                  .map(each -> isCarried(each) ? Argument.UNKNOWN : asArgument(each))
                  .toList());
    }
    List<ExecutableElement> fitting = fit.apply(arguments);
    if (isOpenEnded) {
      arguments.add(Argument.UNKNOWN);
    }
    if (trees.getElement(path) instanceof ExecutableElement chosen
        && named.contains(chosen)
        && attributed(path).isPresent()
        && arguments.stream().noneMatch(Argument::isUnknown)) {
      fitting = List.of(chosen);
    }
    return new Call(owner, named, fitting, arguments);
  }

  /**
   * A value where another type is expected. That of a generic method may adapt to its place, and a
   * class of the reader's may be shown only in part.
   */
  Argument asArgument(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof LambdaExpressionTree lambda) {
      String head =
          lambda.getParameters().stream()
              .map(
                  each ->
                      isWritten(each.getType(), path) ? each.toString() : each.getName().toString())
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
            && call(path).stream()
                .flatMap(call -> call.fitting().stream())
                .anyMatch(
                    method ->
                        !method.getTypeParameters().isEmpty()
                            && isVariable(method.getReturnType()));
    return Argument.of(of(path).filter(type -> !adapts && !namesType(path) && isComplete(type)));
  }

  boolean isComplete(TypeMirror type) {
    if (type instanceof ArrayType array && type.getKind() == TypeKind.ARRAY) {
      return isComplete(array.getComponentType());
    }
    return Members.classOf(type)
        .map(
            each ->
                members
                    .lineage(each)
                    .filter(
                        all ->
                            all.stream()
                                .noneMatch(
                                    one ->
                                        members.isDeclaredInListing(one)
                                            && one.getNestingKind() != NestingKind.ANONYMOUS))
                    .isPresent())
        .orElse(type.getKind() != TypeKind.TYPEVAR);
  }

  private static boolean isVariable(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        || (type.getKind() == TypeKind.ARRAY && isVariable(((ArrayType) type).getComponentType()));
  }

  private Optional<TypeMirror> resultOf(Call call, TreePath path) {
    ExpressionTree callee = ((MethodInvocationTree) path.getLeaf()).getMethodSelect();
    if (callee instanceof IdentifierTree name && file.ambiguousMethods.contains(name.toString())) {
      return Optional.empty();
    }
    Optional<TypeMirror> receiver =
        callee instanceof MemberSelectTree select
            ? of(new TreePath(path, callee), select.getExpression())
            : Optional.empty();
    // Calls that are left out of a builder's chain set more of the same.
    if (callee instanceof MemberSelectTree gap && gap.getIdentifier().contentEquals(Gaps.ANY)) {
      return receiver.filter(
          any ->
              call.owner().getSimpleName().toString().endsWith("Builder")
                  && path.getParentPath().getLeaf() instanceof MemberSelectTree);
    }
    List<Optional<TypeMirror>> results =
        call.fitting().stream().map(method -> resultOf(method, receiver)).toList();
    boolean isResolved =
        call.fitting().size() == 1
            && call.fitting().get(0).equals(trees.getElement(path))
            && attributed(path).isPresent();
    if (isResolved
        && (results.get(0).isPresent()
            || (call.arguments().stream().noneMatch(Argument::isUnknown)
                && !call.fitting().get(0).getTypeParameters().isEmpty()))) {
      return attributed(path);
    }
    return agreed(results);
  }

  /** Empty where it is a type variable that the receiver does not settle. */
  private Optional<TypeMirror> resultOf(ExecutableElement method, Optional<TypeMirror> receiver) {
    return members
        .typeOf(method, receiver)
        .filter(any -> method.getTypeParameters().isEmpty())
        .map(ExecutableType::getReturnType)
        .or(
            () ->
                Optional.of(method.getReturnType())
                    .filter(type -> !isVariable(type) && Members.isKnown(type))
                    .map(members.types::erasure))
        .filter(Members::isKnown);
  }
}
