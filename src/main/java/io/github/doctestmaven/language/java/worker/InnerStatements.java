package io.github.doctestmaven.language.java.worker;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.function.ToIntFunction;

/** Finds a block's statements that state results. A lambda or a method may run at any time. */
final class InnerStatements extends TreeScanner<Void, Void> {
  private final Unit unit;
  private final ToIntFunction<Tree> startOf;

  InnerStatements(Unit unit, ToIntFunction<Tree> startOf) {
    this.unit = unit;
    this.startOf = startOf;
  }

  @Override
  public Void visitBlock(BlockTree block, Void unused) {
    for (Tree each : block.getStatements()) {
      if (each instanceof ExpressionStatementTree
          || (each instanceof VariableTree variable && variable.getInitializer() != null)) {
        int start = startOf.applyAsInt(each);
        long line = unit.line + unit.code.chars().limit(start).filter(c -> c == '\n').count();
        unit.inner.stream()
            .filter(inner -> inner.line == line && unit.code.startsWith(inner.code + ";", start))
            .forEach(inner -> inner.offsetInBlock = start);
      }
    }
    return super.visitBlock(block, null);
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
