package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.sketch.Code;
import io.github.doctestmaven.language.java.sketch.Piece;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  public SketchFile(Scope scope, Readings readings, Readings.Reading reading) {
    this.scope = scope;
    this.readings = readings;
    this.reading = reading;
    findStaticImports();
    addHeader();
    code.add("class $Sketch" + NUMBERS.incrementAndGet() + " {");
    // Nothing declares $Unknown, so this field has the type of all unknown names. Members reads it.
    code.add("$Unknown $unknown;");
    for (String name : readings.unknown()) {
      // Each hides the project's of its name, and may be anything.
      code.add(
          Readings.Reading.isOfType(name)
              ? "static class " + name + " extends $Unknown {}"
              : "static $Unknown " + name + "(Object... any) {}");
    }
    List<Sketch.Variable> carried = scope.carried().stream().map(reading::applyTo).toList();
    carried.stream().filter(each -> !each.type().isEmpty()).forEach(this::addField);
    code.add("static class $Listing {");
    addMembers();
    code.add("void " + METHOD + "() throws Throwable {");
    carried.stream()
        .filter(each -> each.type().isEmpty())
        .forEach(each -> code.add("var " + each.name() + " = " + each.initializer() + ";"));
    scope.sketch().pieces().stream()
        .filter(piece -> !piece.isMember())
        .forEach(piece -> code.add(piece.tokens()));
    code.add("} } }");
  }

  /** Under the likeliest reading of its names. */
  public static SketchFile likeliest(Scope scope, ClassIndex classes) {
    Readings readings = new Readings(classes, scope);
    return new SketchFile(scope, readings, readings.first());
  }

  private void findStaticImports() {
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
    reading
        .meanings()
        .forEach(
            (name, owner) -> {
              if (!Readings.Reading.isOfType(name)) {
                staticImports.put(name, List.of(owner.replace('$', '.')));
              }
            });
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
    reading.meanings().keySet().stream()
        .filter(Readings.Reading::isOfType)
        .map(reading.meanings()::get)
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

  /** A message without the names that such a file makes up. */
  public static String withoutItsNames(String message) {
    return message
        .replaceAll("(?:\\w++\\.)*\\$Sketch\\d++[.$](?:\\$Listing\\.?)?", "")
        .replace("$Unknown", "?");
  }
}
