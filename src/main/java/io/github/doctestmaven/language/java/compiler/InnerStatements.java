package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.doctestmaven.language.java.code.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Finds a block's statements that state results. A lambda or a method may run at any time. */
final class InnerStatements extends TreeScanner<Void, Void> {
  private static final Set<Tree.Kind> ALWAYS_RUN =
      EnumSet.of(
          Tree.Kind.METHOD,
          Tree.Kind.BLOCK,
          Tree.Kind.TRY,
          Tree.Kind.SYNCHRONIZED,
          Tree.Kind.EXPRESSION_STATEMENT,
          Tree.Kind.THROW,
          Tree.Kind.ASSERT,
          Tree.Kind.VARIABLE);

  private int branches;
  private final Unit unit;
  private final ToIntFunction<Tree> startOf;

  InnerStatements(Unit unit, ToIntFunction<Tree> startOf) {
    this.unit = unit;
    this.startOf = startOf;
  }

  /**
   * Makes statements of the inner ones that are bare expressions or lack their semicolon, as they
   * may at the top level. Gives the units that are now to be parsed again.
   */
  static List<Unit> mend(Unit block) {
    List<Unit> mended = new ArrayList<>();
    for (Unit inner : block.inner) {
      int lineStart = 0;
      for (int line = block.line; line < inner.line; line++) {
        lineStart = block.code.indexOf('\n', lineStart) + 1;
      }
      int start = block.code.indexOf(inner.code, lineStart);
      if (start < 0 || inner.kind == Unit.Kind.NOT_CODE || inner.code.isEmpty()) {
        continue;
      }
      String rest = block.code.substring(start + inner.code.length());
      if (inner.isBareExpression) {
        inner.code = "Object $line" + inner.line + " = " + inner.code;
        inner.kind = Unit.Kind.NOT_CODE;
        mended.add(inner);
      }
      block.code =
          block.code.substring(0, start) + inner.code + (rest.startsWith(";") ? "" : ";") + rest;
    }
    mended.add(block);
    return mended;
  }

  @Override
  public Void visitExpressionStatement(ExpressionStatementTree statement, Void unused) {
    return locate(statement);
  }

  @Override
  public Void visitAssert(AssertTree statement, Void unused) {
    return locate(statement);
  }

  @Override
  public Void visitThrow(ThrowTree statement, Void unused) {
    return locate(statement);
  }

  @Override
  public Void visitVariable(VariableTree variable, Void unused) {
    return variable.getInitializer() == null ? null : locate(variable);
  }

  private Void locate(Tree statement) {
    int start = startOf.applyAsInt(statement);
    long line = unit.line + unit.code.chars().limit(start).filter(c -> c == '\n').count();
    for (Unit inner : unit.inner) {
      if (inner.line == line && (unit.code + ";").startsWith(inner.code + ";", start)) {
        inner.offsetInBlock = start;
        inner.isUnconditional = branches == 0;
      }
    }
    return null;
  }

  @Override
  public Void scan(Tree tree, Void unused) {
    int branch = tree == null || ALWAYS_RUN.contains(tree.getKind()) ? 0 : 1;
    branches += branch;
    super.scan(tree, null);
    branches -= branch;
    return null;
  }

  /** What stands in the parentheses of a loop or a try is no statement. */
  @Override
  public Void visitForLoop(ForLoopTree loop, Void unused) {
    return scan(loop.getStatement(), null);
  }

  @Override
  public Void visitTry(TryTree attempt, Void unused) {
    scan(attempt.getBlock(), null);
    scan(attempt.getCatches(), null);
    return scan(attempt.getFinallyBlock(), null);
  }

  @Override
  public Void visitLambdaExpression(LambdaExpressionTree lambda, Void unused) {
    return null;
  }

  @Override
  public Void visitClass(ClassTree type, Void unused) {
    return null;
  }
}
