package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.api.model.Attributed;
import java.util.List;
import java.util.Map;

/** Holds a listing to all rules. */
public final class Rules {
  private static final List<Rule> ALL =
      List.of(
          new ImportRule(),
          new CallRule(),
          new ConstructorRule(),
          new ChainRule(),
          new FieldRule(),
          new MethodReferenceRule(),
          new AnnotationRule(),
          new CaseRule(),
          new RecordPatternRule(),
          new OverrideRule(),
          new ValueRule(),
          new LoopRule(),
          new OverloadChainRule(),
          new SyntaxRule(),
          new MisspeltTypeRule(),
          new ForeignImportRule(),
          new SupertypeRule(),
          new TypeArgumentsRule(),
          new CompileErrorRule());

  private Rules() {}

  public static Map<Observation.Place, Observation> applyTo(Attributed listing, Packages packages) {
    Inquiry inquiry = new Inquiry(listing, packages);
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree != null) {
          super.scan(tree, null);
          TreePath path = new TreePath(getCurrentPath(), tree);
          ALL.forEach(rule -> rule.inspect(path, inquiry));
        }
        return null;
      }

      /** In a row of a table, as in "size() = 0", the right side describes a value. */
      @Override
      public Void visitAssignment(AssignmentTree assignment, Void unused) {
        return assignment.getVariable() instanceof MethodInvocationTree call
            ? scan(call, null)
            : super.visitAssignment(assignment, null);
      }
    }.scan(listing.root(), null);
    ALL.forEach(rule -> rule.inspect(new TreePath(listing.unit()), inquiry));
    return inquiry.observations();
  }
}
