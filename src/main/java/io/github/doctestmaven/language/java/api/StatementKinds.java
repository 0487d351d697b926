package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.api.model.Attributed;
import io.github.doctestmaven.language.java.api.model.KnownTypes;
import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.code.StatementKind;
import io.github.doctestmaven.language.java.code.ValueKind;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Says what each statement of a listing is, by the line that it ends on. Only those that would run
 * count.
 */
final class StatementKinds extends TreePathScanner<Void, Void> {
  private static final Pattern PRINT =
      Pattern.compile("(?:System\\.out|IO)\\.(?:print|println|printf|format)");

  private final Attributed listing;
  private final KnownTypes known;
  private final Members members;
  private final Map<Integer, List<String>> byLine = new TreeMap<>();

  private StatementKinds(Attributed listing) {
    this.listing = listing;
    this.known = listing.known();
    this.members = listing.members();
  }

  static Message in(Attributed listing) {
    StatementKinds scanner = new StatementKinds(listing);
    scanner.scan(listing.root(), null);
    Message answer = new Message("answer");
    scanner.byLine.forEach((line, kinds) -> answer.putAll(line.toString(), kinds));
    return answer;
  }

  @Override
  public Void visitMethod(MethodTree method, Void unused) {
    return method.getName().contentEquals(SketchFile.METHOD)
            || method.getName().contentEquals("main")
        ? scan(method.getBody(), null)
        : null;
  }

  @Override
  public Void visitAssert(AssertTree assertion, Void unused) {
    return note(List.of(StatementKind.ASSERTION));
  }

  @Override
  public Void visitExpressionStatement(ExpressionStatementTree statement, Void unused) {
    ExpressionTree expression = Attributed.asWritten(statement.getExpression());
    TreePath path = new TreePath(getCurrentPath(), expression);
    if (expression instanceof AssignmentTree assignment) {
      return ofSetting(
          assignment.getVariable().toString(),
          new TreePath(path, assignment.getVariable()),
          new TreePath(path, assignment.getExpression()));
    }
    if (expression instanceof CompoundAssignmentTree assignment) {
      return ofSetting(
          assignment.getVariable().toString(), new TreePath(path, assignment.getVariable()), path);
    }
    if (expression instanceof MethodInvocationTree call
        && PRINT.matcher(call.getMethodSelect().toString()).matches()) {
      List<String> kinds = new ArrayList<>(List.of(StatementKind.PRINT));
      call.getArguments().forEach(each -> kinds.addAll(kindsOf(new TreePath(path, each))));
      return note(kinds);
    }
    // After "i++", authors show the variable, which is not the value.
    boolean counts =
        expression.getKind() == Tree.Kind.POSTFIX_INCREMENT
            || expression.getKind() == Tree.Kind.POSTFIX_DECREMENT;
    return note(
        isAssertion(path) ? List.of(StatementKind.ASSERTION) : counts ? List.of() : kindsOf(path));
  }

  @Override
  public Void visitVariable(VariableTree variable, Void unused) {
    Tree.Kind around = getCurrentPath().getParentPath().getLeaf().getKind();
    if (variable.getInitializer() == null || around != Tree.Kind.BLOCK) {
      return null;
    }
    TreePath value = new TreePath(getCurrentPath(), variable.getInitializer());
    return ofSetting(
        variable.getName().toString(),
        known.isWritten(variable.getType(), value)
            ? new TreePath(getCurrentPath(), variable.getType())
            : value,
        value);
  }

  /**
   * A variable that is set to a literal has nothing to tell, so its comment is about something
   * else.
   */
  private Void ofSetting(String variable, TreePath typed, TreePath value) {
    List<String> kinds =
        new ArrayList<>(
            List.of(isAssertion(value) ? StatementKind.ASSERTION : StatementKind.sets(variable)));
    kinds.addAll(isLiteral(value.getLeaf()) ? List.of() : kindsOf(typed));
    return note(kinds);
  }

  /** A product of literals, as 5 * 60, is one amount in another unit. */
  private static boolean isLiteral(Tree value) {
    return value instanceof LiteralTree
        || (value instanceof BinaryTree product
            && product.getKind() == Tree.Kind.MULTIPLY
            && isLiteral(product.getLeftOperand())
            && isLiteral(product.getRightOperand()));
  }

  /** Whether a chain of calls starts with one of JUnit's or AssertJ's. */
  private boolean isAssertion(TreePath path) {
    if (!(path.getLeaf() instanceof MethodInvocationTree call)) {
      return false;
    }
    Tree callee = call.getMethodSelect();
    if (callee instanceof MemberSelectTree select
        && select.getExpression() instanceof MethodInvocationTree before) {
      return isAssertion(new TreePath(new TreePath(path, select), before));
    }
    return listing.nameOf(callee).filter(name -> name.text().startsWith("assert")).isPresent()
        && known
            .calls()
            .at(path)
            .map(each -> members.binaryName(each.owner()))
            .filter(owner -> owner.startsWith("org.junit.") || owner.startsWith("org.assertj."))
            .isPresent();
  }

  private Void note(List<String> kinds) {
    byLine.put(listing.file().code.upTo(listing.endOf(getCurrentPath().getLeaf())).line(), kinds);
    return null;
  }

  /** An Object may be of any kind. */
  private List<String> kindsOf(TreePath path) {
    TypeMirror type = known.of(path).orElse(null);
    if (type == null || type.getKind() == TypeKind.VOID) {
      return List.of();
    }
    Optional<TypeElement> element =
        type.getKind().isPrimitive()
            ? Optional.of(members.types.boxedClass((PrimitiveType) type))
            : Members.classOf(type);
    Set<String> lineage =
        element.flatMap(members::lineage).orElse(Set.of()).stream()
            .map(members::binaryName)
            .collect(Collectors.toSet());
    List<String> kinds = new ArrayList<>();
    for (ValueKind kind : ValueKind.values()) {
      if (kind == ValueKind.NULL
          ? !type.getKind().isPrimitive()
          : lineage.contains(kind.type())
              || lineage.size() == 1
              || (kind == ValueKind.LIST && type.getKind() == TypeKind.ARRAY)) {
        kinds.add(kind.name());
      }
    }
    element
        .filter(each -> each.getKind() == ElementKind.ENUM)
        .ifPresent(
            each ->
                kinds.addAll(
                    List.of(StatementKind.ofEnum(each.getSimpleName()), StatementKind.ofEnum(""))));
    return kinds;
  }
}
