package io.github.doctestmaven.language.java.api.model;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.javac.CompileErrors;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Gaps;
import java.util.Optional;

/** A listing that the compiler has attributed. It is valid for as long as the compiler's task. */
public record Attributed(
    SketchFile file,
    CompilationUnitTree unit,
    Trees trees,
    Members members,
    KnownTypes known,
    Certainty certainty) {
  public static Attributed of(
      SketchFile file,
      CompilationUnitTree unit,
      Trees trees,
      Members members,
      CompileErrors errors) {
    KnownTypes known = new KnownTypes(file, unit, trees, members);
    return new Attributed(
        file, unit, trees, members, known, new Certainty(errors.treesIn(unit, trees), known));
  }

  /** Its one class, without the imports that were made for it. */
  public TreePath root() {
    return new TreePath(new TreePath(unit), unit.getTypeDecls().get(0));
  }

  public long endOf(Tree tree) {
    return trees.getSourcePositions().getEndPosition(unit, tree);
  }

  /**
   * The word that a tree ends in, if the listing has it. For a call, that is the name that it
   * calls.
   */
  public Optional<Token> nameOf(Tree tree) {
    if (tree instanceof ParameterizedTypeTree generic) {
      return nameOf(generic.getType());
    }
    if (tree instanceof MethodInvocationTree call) {
      return nameOf(call.getMethodSelect());
    }
    if (tree instanceof NewClassTree creation) {
      return nameOf(creation.getIdentifier());
    }
    return file.code.endingAt(endOf(tree)).filter(Token::isWord);
  }

  /** Whether the listing spells out a type, which may be missing, inferred or made up. */
  public boolean spellsOut(Tree type) {
    return type != null
        && file.code.endingAt(endOf(type)).filter(last -> !last.is("var")).isPresent();
  }

  /** The expression itself, where one that is no statement was made into an assignment. */
  public static ExpressionTree asWritten(ExpressionTree expression) {
    return expression instanceof AssignmentTree made
            && made.getVariable().toString().equals(Gaps.ANY)
        ? made.getExpression()
        : expression;
  }
}
