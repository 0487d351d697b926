package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.javac.CompileError;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.javac.TreePlaces;
import io.github.doctestmaven.language.java.read.JavaText;
import java.util.function.Predicate;

/** Tells the errors which show only that code was never meant to run as it stands. */
public final class SketchErrors {
  private SketchErrors() {}

  /**
   * An unknown variable makes a sketch. An unknown type or method has gone stale.
   *
   * @param place the tree that the error is about
   * @param isInstanceMethod of the documented class, which a comment may call with no object
   */
  static boolean isSketch(CompileError error, TreePath place, Predicate<String> isInstanceMethod) {
    Tree tree = place.getLeaf();
    Tree parent = place.getParentPath().getLeaf();
    if (error.is(ErrorKey.CANT_RESOLVE) && tree instanceof IdentifierTree name) {
      if (parent instanceof MethodInvocationTree call && call.getMethodSelect().equals(tree)) {
        return isInstanceMethod.test(name.toString());
      }
      return !TreePlaces.isType(place)
          && !(TreePlaces.isQualifier(place) && JavaText.looksLikeType(name.toString()));
    }
    if (error.is(ErrorKey.DOESNT_EXIST)) {
      // The compiler takes an unknown variable with a member for a package.
      return tree.toString().matches("[a-z][\\w$]*+(?:\\.[a-z][\\w$]*+)++")
          && !(parent instanceof ImportTree);
    }
    // The second is a row of a table whose right side is prose, which parses as an assignment.
    return error.is(ErrorKey.REF_AMBIGUOUS)
        || (error.is(ErrorKey.UNEXPECTED_TYPE) && parent instanceof AssignmentTree)
        || (error.is(ErrorKey.NON_STATIC_CANT_BE_REF) && tree instanceof IdentifierTree);
  }
}
