package io.github.doctestmaven.language.java.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;

/** Says what a name stands for by where it stands, which holds even if nothing declares it. */
public final class TreePlaces {
  private TreePlaces() {}

  /** Whether only a type can stand there. */
  public static boolean isType(TreePath place) {
    Tree tree = place.getLeaf();
    Tree parent = place.getParentPath().getLeaf();
    return switch (parent.getKind()) {
      case VARIABLE -> tree.equals(((VariableTree) parent).getType());
      case NEW_CLASS -> tree.equals(((NewClassTree) parent).getIdentifier());
      case NEW_ARRAY -> tree.equals(((NewArrayTree) parent).getType());
      case TYPE_CAST -> tree.equals(((TypeCastTree) parent).getType());
      case INSTANCE_OF -> tree.equals(((InstanceOfTree) parent).getType());
      case ANNOTATION, TYPE_ANNOTATION ->
          tree.equals(((AnnotationTree) parent).getAnnotationType());
      case METHOD_INVOCATION -> ((MethodInvocationTree) parent).getTypeArguments().contains(tree);
      case MEMBER_SELECT ->
          ((MemberSelectTree) parent).getIdentifier().contentEquals("class")
              || isType(place.getParentPath());
      case METHOD,
          CLASS,
          INTERFACE,
          ENUM,
          RECORD,
          PARAMETERIZED_TYPE,
          ARRAY_TYPE,
          UNION_TYPE,
          INTERSECTION_TYPE,
          TYPE_PARAMETER,
          EXTENDS_WILDCARD,
          SUPER_WILDCARD ->
          true;
      default -> false;
    };
  }

  /** Whether a dot or two colons follow it. */
  public static boolean isQualifier(TreePath place) {
    Tree parent = place.getParentPath().getLeaf();
    return parent instanceof MemberSelectTree || parent instanceof MemberReferenceTree;
  }

  public static List<Tree> childrenOf(Tree parent) {
    List<Tree> children = new ArrayList<>();
    parent.accept(
        new TreeScanner<Void, Void>() {
          @Override
          public Void scan(Tree child, Void unused) {
            children.addAll(child == null ? List.of() : List.of(child));
            return null;
          }
        },
        null);
    return children;
  }
}
