package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.language.java.api.model.Attributed;
import java.util.List;
import java.util.Map;

/** Holds a listing to all rules. */
public final class Rules {
  private record Entry(RuleId id, Rule rule) {}

  private static final List<Entry> ALL =
      List.of(
          new Entry(RuleId.IMPORT, new ImportRule()),
          new Entry(RuleId.CALL, new CallRule()),
          new Entry(RuleId.CONSTRUCTOR, new ConstructorRule()),
          new Entry(RuleId.CHAIN, new ChainRule()),
          new Entry(RuleId.FIELD, new FieldRule()),
          new Entry(RuleId.METHOD_REFERENCE, new MethodReferenceRule()),
          new Entry(RuleId.ANNOTATION, new AnnotationRule()),
          new Entry(RuleId.CASE, new CaseRule()),
          new Entry(RuleId.RECORD_PATTERN, new RecordPatternRule()),
          new Entry(RuleId.OVERRIDE, new OverrideRule()),
          new Entry(RuleId.VALUE, new ValueRule()),
          new Entry(RuleId.LOOP, new LoopRule()),
          new Entry(RuleId.CALL, new OverloadChainRule()),
          new Entry(RuleId.SYNTAX, new SyntaxRule()),
          new Entry(RuleId.MISSPELT_TYPE, new MisspeltTypeRule()),
          new Entry(RuleId.IMPORT, new ForeignImportRule()),
          new Entry(RuleId.SUPERTYPE, new SupertypeRule()),
          new Entry(RuleId.TYPE_ARGUMENTS, new TypeArgumentsRule()),
          new Entry(RuleId.COMPILE_ERROR, new CompileErrorRule()),
          new Entry(RuleId.STALE_NAME, new StaleNameRule()));

  private Rules() {}

  public static Map<Observation.Place, Observation> applyTo(
      Attributed listing, ProjectFacts project) {
    Inquiry inquiry = new Inquiry(listing, project);
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree != null) {
          super.scan(tree, null);
          TreePath path = new TreePath(getCurrentPath(), tree);
          applyAt(path, inquiry);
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
    applyAt(new TreePath(listing.unit()), inquiry);
    return inquiry.observations();
  }

  private static void applyAt(TreePath path, Inquiry inquiry) {
    for (Entry each : ALL) {
      inquiry.turnTo(each.id());
      each.rule().inspect(path, inquiry);
    }
  }
}
