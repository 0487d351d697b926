package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.sketch.Candidate;
import java.util.List;

/** A listing has no slip of syntax, and calls no constructor without {@code new}. */
final class SyntaxRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (path.getLeaf() instanceof CompilationUnitTree) {
      inquiry
          .scope
          .sketch()
          .slips()
          .forEach(
              slip ->
                  inquiry.noteFaultAt(
                      slip.place(),
                      Inquiry.SYNTAX,
                      new Flaw(slip.message(), false, slip.candidates())));
    } else if (path.getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof IdentifierTree callee
        && isMeantAsConstructor(path, callee, inquiry)) {
      inquiry
          .listing
          .nameOf(callee)
          .filter(name -> inquiry.scope.sketch().statementHasAnyOf(name, ";"))
          .ifPresent(
              name ->
                  inquiry.noteFaultAt(
                      name,
                      Inquiry.SYNTAX,
                      new Flaw(
                          callee + " is a type, not a method; did you mean new " + callee + "?",
                          true,
                          List.of(
                              Candidate.replacing(name, "new " + callee, Candidate.Grade.SAFE)))));
    }
  }

  /** Alone on its line it is a signature, and after val it is Kotlin. */
  private static boolean isMeantAsConstructor(
      TreePath path, IdentifierTree callee, Inquiry inquiry) {
    String name = callee.toString();
    Tree around = path.getParentPath().getLeaf();
    return Character.isUpperCase(name.charAt(0))
        && inquiry.listing.certainty().at(callee).stream()
            .anyMatch(error -> error.is(ErrorKey.CANT_RESOLVE))
        && inquiry.known.classOf(path, callee).isPresent()
        && inquiry.members.classes.staticMethods().ownersOf(name).isEmpty()
        && !(around instanceof ExpressionStatementTree)
        && !(around instanceof AssignmentTree row && row.getVariable().equals(path.getLeaf()))
        && !(around instanceof VariableTree variable
            && String.valueOf(variable.getType()).matches("val|def|let"));
  }
}
