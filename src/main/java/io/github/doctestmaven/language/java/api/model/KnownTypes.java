package io.github.doctestmaven.language.java.api.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The types of the expressions in one listing. They are the compiler's, but it gives up on a call
 * with an unknown argument; there the methods that may be meant tell the type, if they agree.
 */
public final class KnownTypes {
  private final SketchFile file;
  private final Trees trees;
  private final Members members;
  private final Calls calls;
  private final Variables variables;
  private final IdentityHashMap<Tree, Optional<TypeMirror>> types = new IdentityHashMap<>();

  KnownTypes(SketchFile file, CompilationUnitTree unit, Trees trees, Members members) {
    this.file = file;
    this.trees = trees;
    this.members = members;
    this.calls = new Calls(this, file, trees, members);
    this.variables = new Variables(this, file, unit, trees, members);
  }

  public Calls calls() {
    return calls;
  }

  public Variables variables() {
    return variables;
  }

  public Optional<TypeMirror> of(TreePath parent, Tree child) {
    return of(new TreePath(parent, child));
  }

  public Optional<TypeMirror> of(TreePath path) {
    if (!types.containsKey(path.getLeaf())) {
      types.put(path.getLeaf(), Optional.empty()); // A variable may be its own initializer.
      types.put(path.getLeaf(), find(path).filter(Members::isKnown));
    }
    return types.get(path.getLeaf());
  }

  /** Empty unless the class is known, with all that it extends. */
  public Optional<TypeElement> classOf(TreePath parent, Tree child) {
    return of(parent, child)
        .flatMap(Members::classOf)
        .filter(type -> members.lineage(type).isPresent());
  }

  /** What the compiler itself has found. */
  Optional<TypeMirror> attributed(TreePath path) {
    return Optional.ofNullable(trees.getTypeMirror(path)).filter(Members::isKnown);
  }

  private Optional<TypeMirror> find(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case PARENTHESIZED -> of(path, ((ParenthesizedTree) tree).getExpression());
      case TYPE_CAST -> of(path, ((TypeCastTree) tree).getType());
      case PARAMETERIZED_TYPE ->
          attributed(path).or(() -> withoutItsArguments(path, (ParameterizedTypeTree) tree));
      case NEW_CLASS -> ofCreation(path, (NewClassTree) tree);
      case IDENTIFIER -> ofName(path, tree.toString());
      case MEMBER_SELECT -> ofMember(path, (MemberSelectTree) tree);
      case METHOD_INVOCATION -> calls.resultOf(path);
      case CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION, LAMBDA_EXPRESSION, MEMBER_REFERENCE ->
          Optional.empty();
      default -> tree instanceof LiteralTree literal ? ofLiteral(literal) : attributed(path);
    };
  }

  /** An anonymous class with an empty body, as a type token has, is all that it extends. */
  private Optional<TypeMirror> ofCreation(TreePath path, NewClassTree creation) {
    boolean addsNothing =
        creation.getClassBody() != null
            && creation.getClassBody().getMembers().stream()
                .allMatch(
                    member ->
                        member instanceof MethodTree method && method.getReturnType() == null);
    return of(path, creation.getIdentifier())
        .map(named -> addsNothing ? named : attributed(path).orElse(named));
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

  /** Where the compiler refuses the type arguments, the class is still known. */
  private Optional<TypeMirror> withoutItsArguments(TreePath path, ParameterizedTypeTree type) {
    return of(path, type.getType()).flatMap(Members::classOf).map(members::withUnknownArguments);
  }

  private Optional<TypeMirror> ofName(TreePath path, String name) {
    // In a class whose parent is unknown, the compiler takes the super of a class further out.
    if (name.equals("super") && !extendsAKnownClass(path)) {
      return Optional.empty();
    }
    if (trees.getElement(path) instanceof VariableElement variable) {
      return variables.typeOf(variable);
    }
    if (!Readings.Reading.isOfType(name)) {
      return attributed(path)
          .or(
              () ->
                  variables
                      .guessAt(path)
                      .flatMap(guess -> members.type(guess.type()))
                      .map(members::withUnknownArguments));
    }
    // The compiler takes the type away from a name that does not fit its place.
    return attributed(path)
        .or(() -> Optional.ofNullable(file.reading.meanings().get(name)).flatMap(this::typeNamed));
  }

  private boolean extendsAKnownClass(TreePath inside) {
    TreePath type = inside;
    while (!(type.getLeaf() instanceof ClassTree declaration)) {
      type = type.getParentPath();
    }
    if (type.getParentPath().getLeaf() instanceof NewClassTree creation) {
      return of(type.getParentPath(), creation.getIdentifier()).isPresent();
    }
    return declaration.getExtendsClause() == null
        || of(type, declaration.getExtendsClause()).isPresent();
  }

  private Optional<TypeMirror> typeNamed(String name) {
    return members.type(name).map(type -> members.types.erasure(type.asType()));
  }

  private Optional<TypeMirror> ofMember(TreePath path, MemberSelectTree select) {
    if (of(path, select.getExpression()).isEmpty()) {
      // It may be the name of a type with its package.
      return namesType(path)
          ? attributed(path).or(() -> typeNamed(select.toString()))
          : Optional.empty();
    }
    return attributed(path)
        .or(
            () ->
                memberAt(path, select)
                    .map(Element::asType)
                    .filter(type -> type.getKind() != TypeKind.TYPEVAR)
                    .map(members.types::erasure));
  }

  private Optional<Element> memberAt(TreePath path, MemberSelectTree select) {
    return of(path, select.getExpression())
        .flatMap(Members::classOf)
        .flatMap(owner -> members.fieldOrType(owner, select.getIdentifier().toString()));
  }

  /** Whether an expression is the name of a type, and not a value of it. */
  public boolean namesType(TreePath path) {
    if (path.getLeaf() instanceof MemberSelectTree select
        && of(path, select.getExpression()).isPresent()) {
      return memberAt(path, select).filter(TypeElement.class::isInstance).isPresent();
    }
    return isDottedName(path.getLeaf())
        && variables.guessAt(path).isEmpty()
        && !(trees.getElement(path) instanceof VariableElement);
  }

  private static boolean isDottedName(Tree tree) {
    return tree instanceof IdentifierTree
        || (tree instanceof MemberSelectTree select && isDottedName(select.getExpression()));
  }

  /** False for the type of a variable that the compiler has inferred. */
  public boolean isWritten(Tree type, TreePath around) {
    return type != null
        && trees.getSourcePositions().getEndPosition(around.getCompilationUnit(), type) > 0
        && !type.toString().equals("var");
  }

  /** Whether all that a type extends is known. A listing may show its own class only in part. */
  public boolean isComplete(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return isComplete(((ArrayType) type).getComponentType());
    }
    Optional<TypeElement> named = Members.classOf(type);
    if (named.isEmpty()) {
      return type.getKind() != TypeKind.TYPEVAR;
    }
    return members
        .lineage(named.get())
        .filter(all -> all.stream().noneMatch(this::mayBeShownInPart))
        .isPresent();
  }

  private boolean mayBeShownInPart(TypeElement type) {
    return members.isDeclaredInListing(type) && type.getNestingKind() != NestingKind.ANONYMOUS;
  }

  /** The first of some types, if each is known and all are of one class. */
  Optional<TypeMirror> agreed(List<Optional<TypeMirror>> all) {
    if (all.isEmpty() || all.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    TypeMirror first = all.get(0).orElseThrow();
    return all.stream().allMatch(each -> members.isSameClass(each.orElseThrow(), first))
        ? Optional.of(first)
        : Optional.empty();
  }
}
