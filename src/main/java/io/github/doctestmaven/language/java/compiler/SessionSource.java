package io.github.doctestmaven.language.java.compiler;

import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.SessionBytecode.Entry;
import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.listing.Claim;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The source of a session's listings. Variables are fields and each unit is a method, so that one
 * may throw and the next still run. A name that is declared again opens a nested class.
 */
final class SessionSource {
  /** Where a unit stands. */
  record Span(int start, int end, Unit unit) {}

  final StringBuilder text = new StringBuilder();
  final List<Span> spans = new ArrayList<>();
  final List<TentativeCode> tentatives = new ArrayList<>();
  final Map<Unit, Entry> entries = new HashMap<>();
  final Map<Unit, Map<String, Entry>> constants = new HashMap<>();

  /** The units whose types are to be inferred, by the name of the variable that shows each. */
  final Map<String, Unit> toInfer = new HashMap<>();

  private final Set<String> declaredHere = new HashSet<>();
  private final Set<String> usedHere = new HashSet<>();
  private final Set<String> constantNames = new HashSet<>();
  private final Set<String> untyped = new HashSet<>();

  private record Place(String className, int depth) {}

  /** Where each class starts that the statements after it stand in. */
  private final Map<String, Place> enclosures = new HashMap<>();

  private final String probeHolder;
  private String className;
  private int depth = 1;

  /** The imports are units too, so that one that does not compile can be left out. */
  SessionSource(String packageName, String name, List<Unit> imports, List<Unit> units) {
    probeHolder = name + Probes.HOLDER;
    text.append(packageName.isEmpty() ? "" : "package " + packageName + ";\n");

    Map<String, Unit> byName = new LinkedHashMap<>();
    Stream.concat(imports.stream(), units.stream())
        .filter(
            unit ->
                unit.is(Shape.Kind.IMPORT)
                    && unit.fault().isEmpty()
                    && unit.code().startsWith("import"))
        .forEach(unit -> byName.put(importedName(unit.code()), unit));
    byName.values().forEach(unit -> append(unit, unit.code() + ";"));
    text.append("\nclass ").append(name).append(" {\n");
    className = (packageName.isEmpty() ? "" : packageName + ".") + name;
    LostNames lost = new LostNames();
    for (Unit unit : units) {
      if (unit.input().isInner) {
        continue;
      }
      unit.setWithheld(lost.whyLost(unit).isPresent());
      if (unit.isWithheld() || unit.fault().isPresent()) {
        lost.lose(unit);
      } else {
        lost.keep(unit);
        add(unit);
      }
    }
    text.append("}".repeat(depth));
    if (units.stream().anyMatch(unit -> unit.site().isPresent())) {
      text.append(Probes.declarationOf(probeHolder));
    }
  }

  /** What a later import replaces this one by. */
  static String importedName(String code) {
    return code.startsWith("import static ") || code.endsWith("*")
        ? code
        : code.substring(code.lastIndexOf('.') + 1);
  }

  private void add(Unit unit) {
    if (unit.mentions().stream()
        .anyMatch(name -> untyped.contains(name) && !unit.declares().contains(name))) {
      untyped.addAll(unit.declares()); // It waits for a later round.
      return;
    }
    untyped.removeAll(unit.declares());
    if (startsProgramThatRedeclares(unit)) {
      nest();
    }
    if (unit.is(Shape.Kind.MEMBER)) {
      leave(unit.shape().signature());
    }
    List<String> names =
        unit.is(Shape.Kind.MEMBER) ? List.of(unit.shape().signature()) : unit.declares();
    // A field would be there for the lines above it too, with its default value.
    if (!Collections.disjoint(names, declaredHere)
        || (unit.is(Shape.Kind.VARIABLES) && !Collections.disjoint(names, usedHere))) {
      nest();
    }
    if (!unit.is(Shape.Kind.MEMBER)) {
      usedHere.addAll(unit.mentions());
    }
    declaredHere.addAll(names);
    switch (unit.shape().kind()) {
      case MEMBER -> addMember(unit);
      case VARIABLES -> addVariables(unit);
      case EXPRESSION -> addExpression(unit);
      case STATEMENT -> addStatement(unit);
      default -> {}
    }
    addConstants(unit);
  }

  /**
   * Otherwise the members of a program that come before such a declaration would see the old one.
   */
  private boolean startsProgramThatRedeclares(Unit unit) {
    ListingInput input = unit.input();
    return input.mayBeProgram()
        && input.units.stream()
            .filter(each -> !each.is(Shape.Kind.IMPORT))
            .limit(1)
            .anyMatch(unit::equals)
        && input.units.stream().anyMatch(each -> declaredHere.contains(each.shape().signature()));
  }

  private void addExpression(Unit unit) {
    if (!unit.hasValue()) {
      addMethod(unit, "", unit.code() + "; return null;");
      return;
    }
    addMethod(unit, "", "return " + unit.code() + ";");
    int start = text.lastIndexOf(unit.code() + "; }");
    tentatives.add(
        new TentativeCode(
            start, start + unit.code().stripTrailing().length(), unit, Optional.empty()));
  }

  private void addStatement(Unit unit) {
    String name = "$m" + spans.size();
    int start = text.length();
    boolean isVoid = JavaText.hasBareReturn(unit.code() + ";");
    text.append("static Object " + name + "() throws Throwable { ");
    if (isVoid) {
      text.append(
          name + "body(); return null; } static void " + name + "body() throws Throwable { ");
    }
    text.append("if (true) { ");
    Probes.copy(unit.code() + "\n;", unit.inner(), probeHolder, text, tentatives);
    text.append(isVoid ? " } }\n" : " } return null; }\n");
    spans.add(new Span(start, text.length() - 1, unit));
    entries.put(unit, new Entry(className, name));
  }

  private void addConstants(Unit unit) {
    for (String constant : unit.input().constants) {
      int start = text.length();
      constants
          .computeIfAbsent(unit, any -> new HashMap<>())
          .put(constant, method(unit, "", "return " + constant + ";"));
      tentatives.add(new TentativeCode(start, text.length() - 1, unit, Optional.of(constant)));
    }
  }

  /** A class cannot stand inside one of its own name. */
  private void leave(String enclosure) {
    Place place = enclosures.get(enclosure);
    if (place != null) {
      text.append("}".repeat(depth - place.depth()));
      className = place.className();
      depth = place.depth();
      enclosures.values().removeIf(each -> each.depth() >= depth);
      nest();
    }
  }

  private void nest() {
    String name = "$Level" + depth++;
    text.append("static class ").append(name).append(" {\n");
    className += "$" + name;
    declaredHere.clear();
    usedHere.clear();
  }

  private void addMember(Unit unit) {
    boolean isStatic =
        JavaText.flatten(JavaText.blankOut(unit.code())).matches("(?s).*\\bstatic\\b.*");
    // jshell makes every declaration public, which reflection can see.
    boolean becomesPublic =
        className.startsWith("REPL.") && !unit.code().matches("(?s)[\\w@\\s]*\\bpublic\\b.*");
    String modifiers = (becomesPublic ? "public " : "") + (isStatic ? "" : "static ");
    if (unit.input().claim == Claim.ENCLOSES
        && unit.shape().signature().equals(unit.declares().get(0))) {
      append(unit, modifiers + unit.code().substring(0, unit.code().length() - 1) + ";");
      enclosures.put(unit.shape().signature(), new Place(className, depth));
      className += "$" + unit.shape().signature();
      depth++;
      nest();
      return;
    }
    int start = text.length();
    Probes.copy(unit.code(), unit.inner(), probeHolder, text.append(modifiers), tentatives);
    spans.add(new Span(start, text.length(), unit));
    text.append('\n');
    if (unit.input().mainUnit().equals(Optional.of(unit))) {
      addMethod(unit, "", unit.shape().mainCall().orElseThrow() + "; return null;");
    }
  }

  private void addVariables(Unit unit) {
    StringBuilder fields = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (Shape.Variable variable : unit.shape().variables()) {
      String local = "$v" + spans.size() + variable.name();
      if (variable.type().isEmpty()) {
        toInfer.put(local, unit);
        untyped.add(variable.name());
        append(
            unit,
            "static void "
                + local
                + "() throws Throwable { var "
                + local
                + " = "
                + variable.initializer()
                + "; }");
        return;
      }
      if (isConstant(unit, variable)) {
        fields.append(
            "static final "
                + variable.type()
                + " "
                + variable.name()
                + " = "
                + variable.initializer()
                + "; ");
        constantNames.add(variable.name());
        continue;
      }
      constantNames.remove(variable.name());
      fields
          .append("static ")
          .append(variable.type())
          .append(' ')
          .append(variable.name())
          .append("; ");
      if (!variable.initializer().isEmpty()) {
        body.append(
            variable.type()
                + " "
                + local
                + " = "
                + variable.initializer()
                + "; "
                + variable.name()
                + " = "
                + local
                + "; ");
      }
    }
    addMethod(
        unit,
        fields.toString(),
        body + "return " + unit.declares().get(unit.declares().size() - 1) + ";");
  }

  /**
   * The compiler folds these, which shows in the identity of strings and in the types of
   * expressions. jshell does not.
   */
  private boolean isConstant(Unit unit, Shape.Variable variable) {
    return !className.startsWith("REPL.")
        && unit.code().matches("(?s)(?:\\w++\\s++)*?final\\s.*")
        && variable.type().matches("boolean|byte|char|short|int|long|float|double|String")
        && !variable.initializer().isEmpty()
        && !JavaText.blankOut(variable.initializer())
            .matches("(?s).*(?:[/%]|[\"'\\w]\\s*+[.(]\\D).*")
        && JavaText.unqualifiedNames(variable.initializer()).stream()
            .allMatch(name -> constantNames.contains(name) || name.matches("true|false"));
  }

  private void addMethod(Unit unit, String before, String body) {
    entries.put(unit, method(unit, before, body));
  }

  private Entry method(Unit unit, String before, String body) {
    String name = "$m" + spans.size();
    append(unit, before + "static Object " + name + "() throws Throwable { " + body + " }");
    return new Entry(className, name);
  }

  private void append(Unit unit, String code) {
    spans.add(new Span(text.length(), text.length() + code.length(), unit));
    text.append(code).append('\n');
  }
}
