package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.sketch.Code;
import io.github.doctestmaven.language.java.sketch.Piece;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A listing as a source file, under one reading of its names. */
public final class SketchFile {
  /** The method that holds the listing's statements. */
  public static final String METHOD = "$statements";

  private static final AtomicInteger NUMBERS = new AtomicInteger();

  public final Scope scope;
  public final Readings readings;
  final Readings.Reading reading;
  public final Code code = new Code();

  /** The types whose static methods need no qualifier, by the method's name or by a star. */
  final Map<String, List<String>> staticImports = new TreeMap<>();

  /** Static methods that several classes have. Readers import those from where they like. */
  final Set<String> ambiguousMethods = new TreeSet<>();

  /** With {@code runs}, static methods are found as they are for a listing that runs. */
  public SketchFile(
      Scope scope, Readings readings, Readings.Reading reading, boolean runs, ClassIndex classes) {
    this.scope = scope;
    this.readings = readings;
    this.reading = reading;
    findStaticImports(runs);
    findAmbiguousMethods(classes);
    addHeader();
    code.add("class $Sketch" + NUMBERS.incrementAndGet() + " {");
    // A class with an unknown superclass hides the project's type of its name, and may be anything.
    reading.unknown().forEach(name -> code.add("static class " + name + " extends $Unknown {}"));
    // These hide the imported ones, among whose overloads the compiler would search for long.
    ambiguousMethods.forEach(name -> code.add("static $Unknown " + name + "(Object... any) {}"));
    scope.carried().stream().filter(each -> !each.type().isEmpty()).forEach(this::addField);
    code.add("static class $Listing {");
    addMembers();
    code.add("void " + METHOD + "() throws Throwable {");
    scope.carried().stream()
        .filter(each -> each.type().isEmpty())
        .forEach(each -> code.add("var " + each.name() + " = " + each.initializer() + ";"));
    scope.sketch().pieces().stream()
        .filter(piece -> !piece.isMember())
        .forEach(piece -> code.add(piece.tokens()));
    code.add("} } }");
  }

  private void findStaticImports(boolean runs) {
    Stream.concat(
            scope.imports().stream(),
            scope.comment().header().imports().stream()
                .filter(
                    each ->
                        scope.names().contains(each.last().text())
                            && scope.importOf(each.last().text()).isEmpty()))
        .filter(Import::isStatic)
        .forEach(each -> importStatic(each.source(), each.last().text()));
    scope.comment().owners().forEach(owner -> importStatic(owner, "*"));
    for (String name : runs ? scope.sketch().calledNames() : Set.<String>of()) {
      if (!staticImports.containsKey(name) && !scope.declaredNames().contains(name)) {
        scope.meanings().onlyOwnerOfMethod(name).ifPresent(owner -> importStatic(owner, name));
      }
    }
  }

  private void findAmbiguousMethods(ClassIndex classes) {
    boolean importsAll =
        scope.imports().stream().anyMatch(each -> each.isStatic() && each.isWildcard());
    for (String name :
        importsAll || staticImports.isEmpty() ? Set.<String>of() : scope.sketch().calledNames()) {
      if (scope.importOf(name).isEmpty()
          && !scope.declaredNames().contains(name)
          && classes.staticMethods().isAmbiguous(name)) {
        ambiguousMethods.add(name);
      }
    }
  }

  private void importStatic(String type, String member) {
    staticImports.computeIfAbsent(member, any -> new ArrayList<>()).add(type);
  }

  /** Nothing can be added to a package of the JDK. */
  private void addHeader() {
    String own = scope.comment().header().packageName();
    code.add(
        own.isEmpty() || own.startsWith("java.") || own.startsWith("javax.")
            ? ""
            : "package " + own + ";");
    reading.types().values().stream()
        .filter(type -> type.contains("."))
        .forEach(type -> code.add("import " + type.replace('$', '.') + ";"));
    staticImports.forEach(
        (member, types) ->
            types.stream()
                .filter(type -> type.contains("."))
                .forEach(type -> code.add("import static " + type + "." + member + ";")));
  }

  /** Its methods see its variables too, as in jshell. */
  private void addMembers() {
    List<Piece> members = scope.sketch().pieces().stream().filter(Piece::isMember).toList();
    members.forEach(piece -> code.add(piece.tokens()));
    Map<String, List<Sketch.Variable>> byName =
        scope.sketch().variables().stream()
            .collect(
                Collectors.groupingBy(Sketch.Variable::name, TreeMap::new, Collectors.toList()));
    for (List<Sketch.Variable> same : byName.values()) {
      if (!members.isEmpty()
          && same.size() == 1
          && !same.get(0).type().isEmpty()
          && members.stream().noneMatch(piece -> piece.variables().contains(same.get(0)))) {
        addField(same.get(0));
      }
    }
  }

  private void addField(Sketch.Variable variable) {
    code.add("static " + variable.type() + " " + variable.name() + ";");
  }
}
