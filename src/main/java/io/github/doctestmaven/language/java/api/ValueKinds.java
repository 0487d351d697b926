package io.github.doctestmaven.language.java.api;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.code.ValueKind;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Says what kind of value each statement of a listing has, by the line that it ends on. */
final class ValueKinds extends TreePathScanner<Void, Void> {
  private final Attributed listing;
  private final Message answer = new Message("answer");

  private ValueKinds(Attributed listing) {
    this.listing = listing;
  }

  static Message in(Attributed listing) {
    ValueKinds kinds = new ValueKinds(listing);
    kinds.scan(listing.root(), null);
    return kinds.answer;
  }

  @Override
  public Void visitExpressionStatement(ExpressionStatementTree statement, Void unused) {
    note(statement, Attributed.asWritten(statement.getExpression()));
    return super.visitExpressionStatement(statement, null);
  }

  /**
   * A variable that is set to a literal has nothing to tell: its comment is about something else.
   */
  @Override
  public Void visitVariable(VariableTree variable, Void unused) {
    ExpressionTree value = variable.getInitializer();
    if (value != null && !(value instanceof LiteralTree)) {
      note(
          variable,
          variable.getType() == null || listing.endOf(variable.getType()) < 0
              ? value
              : variable.getType());
    }
    return super.visitVariable(variable, null);
  }

  private void note(Tree statement, Tree typed) {
    int line = listing.file().code.upTo(listing.endOf(statement)).line();
    listing
        .known()
        .of(getCurrentPath(), typed)
        .ifPresent(type -> answer.putAll(Integer.toString(line), kindsOf(type)));
  }

  /**
   * The names of {@link ValueKind}s; for an enum, its own and those of its constants, after a dot.
   */
  private List<String> kindsOf(TypeMirror type) {
    Members members = listing.members();
    if (type.getKind() == TypeKind.VOID) {
      return List.of();
    }
    Optional<TypeElement> element =
        type.getKind().isPrimitive()
            ? Optional.of(members.types.boxedClass((PrimitiveType) type))
            : Members.classOf(type);
    Set<String> lineage =
        element.flatMap(members::lineage).orElse(Set.of()).stream()
            .map(members::binaryName)
            .collect(Collectors.toSet());
    List<String> kinds = new ArrayList<>();
    for (ValueKind kind : ValueKind.values()) {
      boolean isOfKind =
          kind == ValueKind.NULL
              ? !type.getKind().isPrimitive()
              : lineage.contains(kind.type())
                  || lineage.size() == 1
                  || (kind == ValueKind.LIST && type.getKind() == TypeKind.ARRAY);
      if (isOfKind) {
        kinds.add(kind.name());
      }
    }
    element
        .filter(each -> each.getKind() == ElementKind.ENUM)
        .ifPresent(
            each -> {
              kinds.add(each.getSimpleName() + ".");
              each.getEnclosedElements().stream()
                  .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                  .forEach(constant -> kinds.add("." + constant.getSimpleName()));
            });
    return kinds;
  }
}
