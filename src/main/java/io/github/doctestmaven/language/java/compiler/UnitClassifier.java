package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.doctestmaven.language.java.code.Fault;
import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.javac.Fragment;
import io.github.doctestmaven.language.java.javac.Javac;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Gives each unit its {@link Shape}, by the first place in a source file where it parses. */
public final class UnitClassifier {
  private static final Pattern SEEMS_TO_DECLARE =
      Pattern.compile(
          "\\b(?:class|interface|enum|record) (\\w++)|^[\\w<>\\[\\],.? ]+ (\\w++) *+(?:=|\\([^()]*+\\)[\\w ,]*+\\{)");

  private UnitClassifier() {}

  public static void classify(List<Unit> units, Javac javac) throws IOException {
    List<Unit> again = new ArrayList<>();
    for (Unit unit : unclassified(units, javac)) {
      again.addAll(mendInner(unit));
      again.add(unit);
    }
    boolean isMended = again.stream().anyMatch(unit -> !unit.inner().isEmpty());
    (isMended ? unclassified(again, javac) : again).forEach(UnitClassifier::reject);
    for (Unit unit : units) {
      unit.setHasValue(
          unit.is(Shape.Kind.VARIABLES)
              || unit.shape().isBareExpression()
              || (unit.is(Shape.Kind.EXPRESSION) && unit.asksForValue()));
    }
  }

  /** Classifies the units that parse, and gives the others. */
  private static List<Unit> unclassified(List<Unit> units, Javac javac) throws IOException {
    List<Unit> open = new ArrayList<>(units);
    for (Fragment.Place place : Fragment.Place.values()) {
      Iterator<Fragment> fragments =
          Fragment.parseAll(open.stream().map(unit -> unit.code() + "\n;").toList(), place, javac)
              .iterator();
      for (Unit unit : open) {
        Fragment fragment = fragments.next();
        unit.setShape(
            fragment.parses() ? shapeOf(unit, place, fragment) : Shape.of(Shape.Kind.NOT_CODE));
        if (!unit.inner().isEmpty()
            && (unit.is(Shape.Kind.STATEMENT) || unit.input().mayBeProgram())) {
          new ProbeSites(
                  unit.code() + "\n;",
                  unit.line(),
                  fragment.startOf(),
                  fragment.endOf(),
                  unit.input().mayBeProgram())
              .locate(unit.inner(), fragment.trees());
        }
      }
      open.removeIf(unit -> !unit.is(Shape.Kind.NOT_CODE));
    }
    return open;
  }

  /**
   * Makes statements of the inner ones that are bare expressions or lack their semicolon, as they
   * may at the top level. Gives those that have changed.
   */
  private static List<Unit> mendInner(Unit block) {
    List<Unit> changed = new ArrayList<>();
    for (Unit inner : block.inner()) {
      String code = block.code();
      int lineStart = 0;
      for (int line = block.line(); line < inner.line(); line++) {
        lineStart = code.indexOf('\n', lineStart) + 1;
      }
      int start = code.indexOf(inner.code(), lineStart);
      if (start < 0 || inner.is(Shape.Kind.NOT_CODE) || inner.code().isEmpty()) {
        continue;
      }
      String rest = code.substring(start + inner.code().length());
      if (inner.shape().isBareExpression()) {
        inner.setCode("Object $line" + inner.line() + " = " + inner.code());
        changed.add(inner);
      }
      boolean isEnded =
          rest.stripLeading().startsWith(";")
              || (inner.code().endsWith("}") && !inner.is(Shape.Kind.VARIABLES));
      block.setCode(code.substring(0, start) + inner.code() + (isEnded ? "" : ";") + rest);
    }
    return changed;
  }

  /** What depends on the name that it seems to declare is then skipped too. */
  private static void reject(Unit unit) {
    List<String> names =
        SEEMS_TO_DECLARE
            .matcher(unit.code())
            .results()
            .limit(1)
            .map(name -> name.group(name.group(1) == null ? 2 : 1))
            .toList();
    unit.setShape(Shape.declaring(Shape.Kind.NOT_CODE, names, Optional.empty()));
    unit.fail(new Fault(unit.line(), "line " + unit.line() + " is not Java", true));
  }

  private static Shape shapeOf(Unit unit, Fragment.Place place, Fragment fragment) {
    if (place == Fragment.Place.HEADER) {
      return Shape.of(Shape.Kind.IMPORT);
    }
    List<? extends Tree> trees =
        fragment.trees().stream().filter(tree -> !(tree instanceof EmptyStatementTree)).toList();
    boolean isOne = trees.size() == 1;
    if (place == Fragment.Place.EXPRESSION
        || (isOne && trees.get(0) instanceof ExpressionStatementTree)) {
      return new Shape(
          Shape.Kind.EXPRESSION,
          List.of(),
          List.of(),
          "",
          Optional.empty(),
          place == Fragment.Place.EXPRESSION,
          true);
    }
    if (!trees.isEmpty() && trees.stream().allMatch(VariableTree.class::isInstance)) {
      List<Shape.Variable> variables =
          trees.stream().map(tree -> variableOf((VariableTree) tree, unit, fragment)).toList();
      return new Shape(
          Shape.Kind.VARIABLES,
          variables.stream().map(Shape.Variable::name).toList(),
          variables,
          "",
          Optional.empty(),
          false,
          isOne);
    }
    if (!trees.isEmpty()
        && trees.stream()
            .allMatch(tree -> tree instanceof ClassTree || tree instanceof MethodTree)) {
      Tree last = trees.get(trees.size() - 1);
      return new Shape(
          Shape.Kind.MEMBER,
          trees.stream().map(UnitClassifier::nameOf).toList(),
          List.of(),
          signatureOf(last),
          mainCallOf(last),
          false,
          isOne);
    }
    return new Shape(
        Shape.Kind.STATEMENT, List.of(), List.of(), "", Optional.empty(), false, isOne);
  }

  private static Shape.Variable variableOf(VariableTree variable, Unit unit, Fragment fragment) {
    // The parser gives an unnamed variable no name, and a field needs one.
    String name =
        variable.getName().isEmpty()
            ? "$unnamed" + unit.line() + "_" + fragment.trees().indexOf(variable)
            : variable.getName().toString();
    String type = variable.getType() == null ? "" : variable.getType().toString();
    Tree value = variable.getInitializer();
    return new Shape.Variable(
        type.equals("var") ? "" : type,
        name,
        value == null
            ? ""
            : unit.code()
                .substring(
                    fragment.startOf().applyAsInt(value), fragment.endOf().applyAsInt(value)));
  }

  private static String nameOf(Tree member) {
    return (member instanceof MethodTree method
            ? method.getName()
            : ((ClassTree) member).getSimpleName())
        .toString();
  }

  private static String signatureOf(Tree member) {
    return member instanceof MethodTree method
        ? nameOf(method) + method.getParameters().stream().map(VariableTree::getType).toList()
        : nameOf(member);
  }

  private static Optional<String> mainCallOf(Tree member) {
    if (member instanceof MethodTree method) {
      return isMain(method)
          ? Optional.of(method.getParameters().isEmpty() ? "main()" : "main(new String[0])")
          : Optional.empty();
    }
    List<String> calls = new ArrayList<>();
    for (Tree each : ((ClassTree) member).getMembers()) {
      if (each instanceof MethodTree method && isMain(method)) {
        boolean isStatic = method.getModifiers().getFlags().contains(Modifier.STATIC);
        calls.add(
            (isStatic ? nameOf(member) : "new " + nameOf(member) + "()")
                + "."
                + mainCallOf(method).orElseThrow());
      }
    }
    return calls.stream().min(Comparator.comparing(call -> call.endsWith("main()")));
  }

  static boolean isMain(MethodTree method) {
    return method.getName().contentEquals("main")
        && method.getParameters().stream()
            .map(each -> each.getType().toString())
            .collect(Collectors.joining())
            .matches("|(?:java\\.lang\\.)?String\\[\\]");
  }
}
