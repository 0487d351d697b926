package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Gaps;
import java.util.Optional;

/** A listing that the compiler has attributed. It is valid for as long as the compiler's task. */
record Attributed(
    SketchFile file,
    CompilationUnitTree unit,
    Trees trees,
    Members members,
    KnownTypes known,
    SketchErrors errors) {
  /** Its one class, without the imports that were made for it. */
  TreePath root() {
    return new TreePath(new TreePath(unit), unit.getTypeDecls().get(0));
  }

  long endOf(Tree tree) {
    return trees.getSourcePositions().getEndPosition(unit, tree);
  }

  /** The word that a tree ends in, if the listing has it. */
  Optional<Token> nameOf(Tree tree) {
    return tree instanceof ParameterizedTypeTree generic
        ? nameOf(generic.getType())
        : file.code.endingAt(endOf(tree)).filter(Token::isWord);
  }

  /** The expression itself, where one that is no statement was made into an assignment. */
  static ExpressionTree asWritten(ExpressionTree expression) {
    return expression instanceof AssignmentTree made
            && made.getVariable().toString().equals(Gaps.ANY)
        ? made.getExpression()
        : expression;
  }
}
