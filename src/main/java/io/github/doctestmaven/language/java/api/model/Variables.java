package io.github.doctestmaven.language.java.api.model;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** The variables of one listing, and their types. */
public final class Variables {
  private final KnownTypes known;
  private final Trees trees;
  private final Members members;
  private final Set<String> inDoubt;
  private final Map<String, Guess> guesses;
  private final IdentityHashMap<Tree, Boolean> restingOnGuess = new IdentityHashMap<>();
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Set<Element> carried = new HashSet<>();

  Variables(
      KnownTypes known, SketchFile file, CompilationUnitTree unit, Trees trees, Members members) {
    this.known = known;
    this.trees = trees;
    this.members = members;
    this.inDoubt = file.scope.sketch().namesInDoubt();
    this.guesses =
        file.scope.around().rules().contains("guesses") ? file.scope.around().guesses() : Map.of();
    Set<String> carriedNames =
        file.scope.carried().stream().map(Sketch.Variable::name).collect(Collectors.toSet());
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitVariable(VariableTree variable, Void unused) {
        Element element = trees.getElement(getCurrentPath());
        declarations.put(element, getCurrentPath());
        // Carried variables are declared before the listing's first token.
        if (carriedNames.contains(variable.getName().toString())
            && file.code.upTo(trees.getSourcePositions().getEndPosition(unit, variable) - 1).line()
                < 0) {
          carried.add(element);
        }
        return super.visitVariable(variable, null);
      }
    }.scan(unit, null);
  }

  /** Whether it is a variable of an earlier listing, whose name may have been used anew since. */
  public boolean isCarried(TreePath path) {
    return path.getLeaf() instanceof IdentifierTree && carried.contains(trees.getElement(path));
  }

  /** Whether it is a variable whose declaration names its type. */
  public boolean hasWrittenType(TreePath path) {
    TreePath place =
        path.getLeaf() instanceof IdentifierTree ? declarations.get(trees.getElement(path)) : null;
    return place != null && known.isWritten(((VariableTree) place.getLeaf()).getType(), place);
  }

  /** The initializers of those that are declared with a class. */
  public Stream<TreePath> valuesOf(TypeElement type) {
    return declarations.values().stream()
        .flatMap(
            place -> {
              VariableTree variable = (VariableTree) place.getLeaf();
              boolean isOfIt =
                  variable.getInitializer() != null
                      && known.isWritten(variable.getType(), place)
                      && known.classOf(place, variable.getType()).equals(Optional.of(type));
              return isOfIt
                  ? Stream.of(new TreePath(place, variable.getInitializer()))
                  : Stream.empty();
            });
  }

  /** The guess for a variable that nothing declares. */
  public Optional<Guess> guessAt(TreePath path) {
    if (!(path.getLeaf() instanceof IdentifierTree name)
        || trees.getElement(path) instanceof VariableElement
        || inDoubt.contains(name.toString())) {
      return Optional.empty();
    }
    return Optional.ofNullable(guesses.get(name.toString()));
  }

  /** Whether the type of an expression, or of its receiver, is known only through a guess. */
  public boolean restsOnGuess(TreePath path) {
    if (guesses.isEmpty()) {
      return false;
    }
    if (!restingOnGuess.containsKey(path.getLeaf())) {
      restingOnGuess.put(path.getLeaf(), false); // A variable may be its own initializer.
      restingOnGuess.put(
          path.getLeaf(),
          guessAt(path).isPresent() || sourceOfType(path).filter(this::restsOnGuess).isPresent());
    }
    return restingOnGuess.get(path.getLeaf());
  }

  /** The expression whose type that of another follows from. */
  private Optional<TreePath> sourceOfType(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case METHOD_INVOCATION -> Calls.receiverIn(path);
      case MEMBER_SELECT ->
          Optional.of(new TreePath(path, ((MemberSelectTree) tree).getExpression()));
      case MEMBER_REFERENCE ->
          Optional.of(new TreePath(path, ((MemberReferenceTree) tree).getQualifierExpression()));
      case PARENTHESIZED ->
          Optional.of(new TreePath(path, ((ParenthesizedTree) tree).getExpression()));
      case IDENTIFIER ->
          Optional.ofNullable(declarations.get(trees.getElement(path))).flatMap(this::inferredFrom);
      default -> Optional.empty();
    };
  }

  private Optional<TreePath> inferredFrom(TreePath place) {
    VariableTree variable = (VariableTree) place.getLeaf();
    if (known.isWritten(variable.getType(), place)) {
      return Optional.empty();
    }
    return Optional.of(
        variable.getInitializer() == null
            ? place.getParentPath().getParentPath()
            : new TreePath(place, variable.getInitializer()));
  }

  Optional<TypeMirror> typeOf(VariableElement variable) {
    if (inDoubt.contains(variable.getSimpleName().toString())) {
      return Optional.empty();
    }
    TreePath place = declarations.get(variable);
    if (place == null) {
      return Optional.of(variable.asType());
    }
    VariableTree declaration = (VariableTree) place.getLeaf();
    if (known.isWritten(declaration.getType(), place)) {
      return known.of(place, declaration.getType());
    }
    if (declaration.getInitializer() != null) {
      return known.of(place, declaration.getInitializer());
    }
    TreePath around = place.getParentPath().getParentPath();
    if (Members.isKnown(variable.asType()) && isSurelyInferred(variable.asType(), around)) {
      return Optional.of(variable.asType());
    }
    return ofParameterByItsCall(place, around);
  }

  /**
   * The type of a lambda's parameter was inferred from the call around it, and is as sure as that
   * is.
   */
  private boolean isSurelyInferred(TypeMirror type, TreePath around) {
    if (!(around.getLeaf() instanceof MethodInvocationTree)) {
      return true;
    }
    Optional<Call> call = known.calls().at(around);
    return known.attributed(around).isPresent()
        && call.isPresent()
        && !call.get().hasUnknownArguments()
        && !isMereBound(type, call.get());
  }

  /** The compiler falls back on a bound where the code around the call would have told more. */
  private boolean isMereBound(TypeMirror type, Call call) {
    return call.fitting().stream()
        .flatMap(method -> method.getTypeParameters().stream())
        .anyMatch(variable -> members.isSameClass(variable.asType(), type));
  }

  /**
   * Where the compiler has given up on the call, the methods that may be meant tell it, if they
   * agree.
   */
  private Optional<TypeMirror> ofParameterByItsCall(TreePath parameter, TreePath around) {
    if (!(parameter.getParentPath().getLeaf() instanceof LambdaExpressionTree lambda
        && around.getLeaf() instanceof MethodInvocationTree call)) {
      return Optional.empty();
    }
    int argument = call.getArguments().indexOf(lambda);
    int index = lambda.getParameters().indexOf(parameter.getLeaf());
    List<Optional<TypeMirror>> types = new ArrayList<>();
    for (ExecutableElement method : known.calls().at(around).map(Call::fitting).orElse(List.of())) {
      types.add(
          members
              .typeOf(method, known.calls().receiverOf(around))
              .map(ExecutableType::getParameterTypes)
              .filter(all -> argument < all.size())
              .flatMap(all -> members.parameterOf(all.get(argument), index))
              .map(type -> members.withUnknown(type, Members::isOfAMethod)));
    }
    return known.agreed(types);
  }
}
