package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.listing.Claim;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Has the compiler's parser say what each unit is. Each is parsed alone, so none spoils another.
 */
public final class UnitParser {
  /** Where a unit could stand in a source file. */
  private enum Place {
    STATEMENT("class $ { void m() {\n", "\n;} }"),
    EXPRESSION("class $ { Object o =\n", "\n; }"),
    MEMBER("class $ {\n", "\n; }"),
    HEADER("", ";");

    final String before;
    final String after;

    Place(String before, String after) {
      this.before = before;
      this.after = after;
    }
  }

  private static final Pattern SEEMS_TO_DECLARE =
      Pattern.compile(
          "\\b(?:class|interface|enum|record) (\\w++)|^[\\w<>\\[\\],.? ]+ (\\w++) *+(?:=|\\([^()]*+\\)[\\w ,]*+\\{)");

  private UnitParser() {}

  public static void parse(List<Unit> units, Javac javac) throws IOException {
    List<Unit> again = new ArrayList<>();
    for (Unit unit : classifyAll(units, javac)) {
      again.addAll(unit.inner.isEmpty() ? List.of(unit) : InnerStatements.mend(unit));
    }
    boolean isMended = again.stream().anyMatch(unit -> !unit.inner.isEmpty());
    (isMended ? classifyAll(again, javac) : again).forEach(UnitParser::reject);
  }

  /** Gives those that are no code. */
  private static List<Unit> classifyAll(List<Unit> units, Javac javac) throws IOException {
    List<Unit> open = new ArrayList<>(units);
    for (Place place : Place.values()) {
      List<Javac.Source> sources =
          IntStream.range(0, open.size())
              .mapToObj(
                  i -> new Javac.Source("A" + i, place.before + open.get(i).code + place.after))
              .toList();
      if (!sources.isEmpty()) {
        javac.run(sources, (task, errors) -> read(place, open, task, errors));
        open.removeIf(unit -> unit.kind != Unit.Kind.NOT_CODE);
      }
    }
    return open;
  }

  private static void reject(Unit unit) {
    unit.fail("line " + unit.line + " is not Java", true);
    SEEMS_TO_DECLARE
        .matcher(unit.code)
        .results()
        .limit(1)
        .forEach(name -> unit.declares.add(name.group(name.group(1) == null ? 2 : 1)));
  }

  private static void read(
      Place place,
      List<Unit> units,
      JavacTask task,
      List<Diagnostic<? extends JavaFileObject>> errors)
      throws IOException {
    Iterator<? extends CompilationUnitTree> files = task.parse().iterator();
    Set<URI> broken =
        errors.stream()
            .map(Diagnostic::getSource)
            .filter(Objects::nonNull)
            .map(JavaFileObject::toUri)
            .collect(Collectors.toSet());
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    for (Unit unit : units) {
      CompilationUnitTree file = files.next();
      if (broken.contains(file.getSourceFile().toUri())) {
        continue;
      }
      String text = place.before + unit.code + place.after;
      Function<Tree, String> sourceOf =
          tree ->
              text.substring(
                  (int) positions.getStartPosition(file, tree),
                  (int) positions.getEndPosition(file, tree));
      if (place == Place.HEADER) {
        unit.kind =
            unit.code.matches("(?s)(?:import|package)\\s.*")
                ? Unit.Kind.IMPORT
                : Unit.Kind.NOT_CODE;
      } else if (file.getTypeDecls().size() == 1) {
        List<? extends Tree> members = ((ClassTree) file.getTypeDecls().get(0)).getMembers();
        switch (place) {
          case STATEMENT ->
              classify(unit, ((MethodTree) members.get(0)).getBody().getStatements(), sourceOf);
          case MEMBER -> classify(unit, members, sourceOf);
          default -> asExpression(unit, members.size() == 1);
        }
        if (unit.kind == Unit.Kind.STATEMENT && !unit.inner.isEmpty()) {
          new InnerStatements(
                  unit,
                  tree -> (int) positions.getStartPosition(file, tree) - place.before.length())
              .scan(members.get(0), null);
        }
      }
    }
  }

  private static void asExpression(Unit unit, boolean isOne) {
    unit.kind = isOne ? Unit.Kind.EXPRESSION : Unit.Kind.NOT_CODE;
    unit.hasValue = isOne;
    unit.isBareExpression = isOne;
  }

  private static void classify(
      Unit unit, List<? extends Tree> all, Function<Tree, String> sourceOf) {
    List<? extends Tree> trees =
        all.stream().filter(tree -> !(tree instanceof EmptyStatementTree)).toList();
    unit.kind = Unit.Kind.STATEMENT;
    unit.isOneTree = trees.size() == 1;
    if (!trees.isEmpty() && trees.stream().allMatch(VariableTree.class::isInstance)) {
      unit.kind = Unit.Kind.VARIABLES;
      unit.hasValue = true;
      trees.forEach(tree -> addVariable(unit, (VariableTree) tree, sourceOf));
    } else if (trees.size() == 1 && trees.get(0) instanceof ExpressionStatementTree) {
      unit.kind = Unit.Kind.EXPRESSION;
      unit.hasValue =
          (unit.input.claim == Claim.VALUE || unit.input.claim == Claim.SHOWS) && !isPrinting(unit);
    } else if (!trees.isEmpty()
        && trees.stream()
            .allMatch(tree -> tree instanceof ClassTree || tree instanceof MethodTree)) {
      unit.kind = Unit.Kind.MEMBER;
      trees.forEach(tree -> addMember(unit, tree));
    }
  }

  /**
   * jshell shows the stream that {@code printf} returns. The other methods are known to be void.
   */
  private static boolean isPrinting(Unit unit) {
    return unit.input.claim == Claim.SHOWS
        ? unit.code.startsWith("System.out.println(")
        : unit.code.startsWith("System.out.") || unit.code.startsWith("System.err.");
  }

  private static void addVariable(
      Unit unit, VariableTree variable, Function<Tree, String> sourceOf) {
    // The parser gives an unnamed variable no name, and a field needs one.
    String name =
        variable.getName().isEmpty()
            ? "$unnamed" + unit.line + "_" + unit.variables.size()
            : variable.getName().toString();
    String type = variable.getType() == null ? "" : variable.getType().toString();
    unit.declares.add(name);
    unit.variables.add(
        new Unit.Variable(
            type.equals("var") ? "" : type,
            name,
            variable.getInitializer() == null ? "" : sourceOf.apply(variable.getInitializer())));
  }

  private static void addMember(Unit unit, Tree member) {
    if (member instanceof MethodTree method) {
      unit.declares.add(method.getName().toString());
      unit.signature =
          method.getName()
              + method.getParameters().stream().map(VariableTree::getType).toList().toString();
      unit.mainCall = mainCall("", method).orElse("");
      return;
    }
    ClassTree type = (ClassTree) member;
    String name = type.getSimpleName().toString();
    unit.declares.add(name);
    unit.signature = name;
    unit.mainCall =
        type.getMembers().stream()
            .flatMap(
                each ->
                    each instanceof MethodTree method
                        ? mainCall(
                            method.getModifiers().toString().contains("static")
                                ? name + "."
                                : "new " + name + "().",
                            method)
                            .stream()
                        : Stream.empty())
            .min(Comparator.comparing(call -> call.endsWith("main()")))
            .orElse("");
  }

  private static Optional<String> mainCall(String owner, MethodTree method) {
    return Optional.of(
            owner + (method.getParameters().isEmpty() ? "main()" : "main(new String[0])"))
        .filter(
            any ->
                method.getName().contentEquals("main")
                    && method.getParameters().stream()
                        .map(each -> each.getType().toString())
                        .collect(Collectors.joining())
                        .matches("|(?:java\\.lang\\.)?String\\[\\]"));
  }
}
