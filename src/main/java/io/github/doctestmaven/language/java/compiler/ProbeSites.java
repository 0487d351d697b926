package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import io.github.doctestmaven.language.java.code.ProbeSite;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import javax.lang.model.type.TypeKind;

/**
 * Finds the inner statements of a block or a program in its tree, and says how each can be watched.
 */
final class ProbeSites extends TreeScanner<Void, Void> {
  private static final Set<Tree.Kind> ALWAYS_RUN =
      EnumSet.of(Tree.Kind.BLOCK, Tree.Kind.TRY, Tree.Kind.SYNCHRONIZED);

  private final String code;
  private final NavigableMap<Integer, Integer> linesByStart = new TreeMap<>();
  private final ToIntFunction<Tree> startOf;
  private final ToIntFunction<Tree> endOf;
  private final boolean isProgram;

  /** Those around the tree that is being scanned, the innermost first. */
  private final Deque<Tree> around = new ArrayDeque<>();

  private final Map<Integer, List<ProbeSite>> byLine = new HashMap<>();
  private boolean mayHaveJumped;

  /** Outside a program, a lambda or a method may run at any later time, so it is not entered. */
  ProbeSites(
      String code,
      int firstLine,
      ToIntFunction<Tree> startOf,
      ToIntFunction<Tree> endOf,
      boolean isProgram) {
    this.code = code;
    this.startOf = startOf;
    this.endOf = endOf;
    this.isProgram = isProgram;
    linesByStart.put(0, firstLine);
    for (int at = code.indexOf('\n'); at >= 0; at = code.indexOf('\n', at + 1)) {
      linesByStart.put(at + 1, firstLine + linesByStart.size());
    }
  }

  /**
   * Tells each unit its site. Where a line has the same statement twice, a comment is the last
   * one's.
   */
  void locate(List<Unit> inner, List<? extends Tree> trees) {
    scan(trees, null);
    for (int index = inner.size() - 1; index >= 0; index--) {
      Unit unit = inner.get(index);
      List<ProbeSite> candidates = byLine.getOrDefault(unit.line(), new ArrayList<>());
      List<String> words = wordsOf(unit.code());
      unit.setSite(
          candidates.stream()
              .filter(site -> wordsOf(code.substring(site.start(), site.end())).equals(words))
              .reduce((first, later) -> later));
      unit.site().ifPresent(candidates::remove);
    }
  }

  private static List<String> wordsOf(String statement) {
    return Lexer.codeOf(statement).stream()
        .map(Token::text)
        .filter(text -> !text.equals(";"))
        .toList();
  }

  @Override
  public Void scan(Tree tree, Void unused) {
    if (tree == null
        || (!isProgram && (tree instanceof ClassTree || tree instanceof LambdaExpressionTree))) {
      return null;
    }
    if (tree instanceof StatementTree statement && canBeWatched(statement)) {
      note(statement);
    }
    if (tree instanceof ReturnTree || (tree instanceof BreakTree jump && jump.getLabel() != null)) {
      mayHaveJumped |= !isProgram || isWithinMain();
    }
    around.push(tree);
    super.scan(tree, null);
    around.pop();
    return null;
  }

  private boolean canBeWatched(StatementTree statement) {
    Tree parent = around.peek();
    if (statement instanceof VariableTree) {
      return parent instanceof BlockTree || parent instanceof CaseTree;
    }
    if (statement instanceof BlockTree || statement instanceof ClassTree) {
      return parent instanceof BlockTree;
    }
    if (statement instanceof ExpressionStatementTree call
        && call.toString().matches("(?s)(?:this|super)\\(.*")) {
      return false;
    }
    boolean isInHead = parent instanceof ForLoopTree loop && !statement.equals(loop.getStatement());
    boolean givesValue =
        statement instanceof YieldTree
            || (statement instanceof ReturnTree exit && exit.getExpression() != null);
    return parent != null && !(parent instanceof LabeledStatementTree) && !isInHead && !givesValue;
  }

  private void note(StatementTree statement) {
    int start = startOf.applyAsInt(statement);
    List<Tree> path = around.stream().takeWhile(tree -> !(tree instanceof MethodTree)).toList();
    boolean isUnconditional =
        (!isProgram || isWithinMain())
            && !mayHaveJumped
            && path.stream().allMatch(tree -> ALWAYS_RUN.contains(tree.getKind()));
    byLine
        .computeIfAbsent(linesByStart.floorEntry(start).getValue(), any -> new ArrayList<>())
        .add(
            new ProbeSite(
                start,
                endOf.applyAsInt(statement),
                formOf(statement),
                statement instanceof VariableTree variable && variable.getInitializer() != null
                    ? variable.getName().toString()
                    : "",
                initializerOf(statement),
                path.size() == 1 && isWithinMain(),
                isUnconditional));
  }

  private boolean isWithinMain() {
    for (Tree tree : around) {
      if (tree instanceof MethodTree || tree instanceof LambdaExpressionTree) {
        return tree instanceof MethodTree method && UnitClassifier.isMain(method);
      }
    }
    return false;
  }

  private static ProbeSite.Form formOf(StatementTree statement) {
    if (statement instanceof ExpressionStatementTree expression) {
      return expression.getExpression() instanceof AssignmentTree
          ? ProbeSite.Form.ASSIGNMENT
          : ProbeSite.Form.EXPRESSION;
    }
    if (statement instanceof VariableTree || statement instanceof ClassTree) {
      return ProbeSite.Form.DECLARATION;
    }
    return statement instanceof ThrowTree || statement instanceof AssertTree
        ? ProbeSite.Form.CHECK
        : ProbeSite.Form.OTHER;
  }

  private Optional<ProbeSite.Initializer> initializerOf(StatementTree statement) {
    if (!(statement instanceof VariableTree variable)
        || variable.getInitializer() == null
        || variable.getInitializer() instanceof NewArrayTree
        || variable.getType() == null
        || variable.getType().toString().equals("var")) {
      return Optional.empty();
    }
    String fallback = "null";
    if (variable.getType() instanceof PrimitiveTypeTree primitive) {
      fallback = primitive.getPrimitiveTypeKind() == TypeKind.BOOLEAN ? "false" : "0";
    }
    return Optional.of(
        new ProbeSite.Initializer(startOf.applyAsInt(variable.getInitializer()), fallback));
  }
}
