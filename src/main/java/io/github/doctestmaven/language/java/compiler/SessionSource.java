package io.github.doctestmaven.language.java.compiler;

import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.Program.Entry;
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
  /** Where a unit, or else a constant of its stated value, stands. */
  record Span(int start, int end, Unit unit, String constant) {}

  /** The parameter of the method of a block that has results inside it. */
  private static final String WATCHER =
      "java.util.function.BiConsumer<java.lang.String, Object> $watch";

  final StringBuilder text = new StringBuilder();
  final List<Span> spans = new ArrayList<>();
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

  private String className;
  private int depth = 1;

  /** The imports are units too, so that one that does not compile can be left out. */
  SessionSource(String packageName, String name, List<Unit> imports, List<Unit> units) {
    text.append(packageName.isEmpty() ? "" : "package " + packageName + ";\n");

    Map<String, Unit> byName = new LinkedHashMap<>();
    Stream.concat(imports.stream(), units.stream())
        .filter(
            unit ->
                unit.kind == Unit.Kind.IMPORT
                    && unit.fault.isEmpty()
                    && unit.code.startsWith("import"))
        .forEach(unit -> byName.put(importedName(unit.code), unit));
    byName.values().forEach(unit -> append(unit, "", unit.code + ";"));
    text.append("\nclass ").append(name).append(" {\n");
    className = (packageName.isEmpty() ? "" : packageName + ".") + name;
    LostNames lost = new LostNames();
    for (Unit unit : units) {
      if (unit.isInner()) {
        continue;
      }
      unit.isWithheld = lost.whyLost(unit).isPresent();
      if (unit.isWithheld || !unit.fault.isEmpty()) {
        lost.lose(unit);
      } else {
        lost.keep(unit);
        add(unit);
      }
    }
    text.append("}".repeat(depth));
  }

  /** What a later import replaces this one by. */
  static String importedName(String code) {
    return code.startsWith("import static ") || code.endsWith("*")
        ? code
        : code.substring(code.lastIndexOf('.') + 1);
  }

  private void add(Unit unit) {
    if (unit.mentions.stream()
        .anyMatch(name -> untyped.contains(name) && !unit.declares.contains(name))) {
      untyped.addAll(unit.declares); // It waits for a later round.
      return;
    }
    untyped.removeAll(unit.declares);
    if (unit.kind == Unit.Kind.MEMBER) {
      leave(unit.signature);
    }
    List<String> names = unit.kind == Unit.Kind.MEMBER ? List.of(unit.signature) : unit.declares;
    // A field would be there for the lines above it too, with its default value.
    if (!Collections.disjoint(names, declaredHere)
        || (unit.kind == Unit.Kind.VARIABLES && !Collections.disjoint(names, usedHere))) {
      nest();
    }
    if (unit.kind != Unit.Kind.MEMBER) {
      usedHere.addAll(unit.mentions);
    }
    declaredHere.addAll(names);
    switch (unit.kind) {
      case MEMBER -> addMember(unit);
      case VARIABLES -> addVariables(unit);
      case EXPRESSION ->
          addMethod(
              unit, "", unit.hasValue ? "return " + unit.code + ";" : unit.code + "; return null;");
      case STATEMENT -> addStatement(unit);
      default -> {}
    }
    addConstants(unit);
    unit.inner.forEach(this::addConstants);
  }

  private void addStatement(Unit unit) {
    String name = "$m" + spans.size();
    int start = text.length();
    boolean isVoid = JavaText.hasBareReturn(unit.code + ";");
    String parameters = "(" + (unit.inner.isEmpty() ? "" : WATCHER) + ") throws Throwable { ";
    text.append("static Object " + name + parameters);
    if (isVoid) { // Its value then says that it has returned.
      text.append(name + "body(" + (unit.inner.isEmpty() ? "" : "$watch") + "); ");
      text.append("return " + name + "ended ? null : true; } static boolean " + name + "ended; ");
      text.append("static void " + name + "body" + parameters);
    }
    text.append("if (true) { ");
    int copied = 0;
    for (Unit inner : unit.inner) {
      if (inner.offsetInBlock >= copied) {
        text.append(unit.code, copied, inner.offsetInBlock);
        String watched = watched(inner, unit.inner.indexOf(inner));
        spans.add(new Span(text.length(), text.length() + watched.length(), inner, ""));
        text.append(watched);
        copied = Math.min(unit.code.length(), inner.offsetInBlock + inner.code.length() + 1);
      }
    }
    text.append(unit.code, copied, unit.code.length())
        .append(isVoid ? "; } " + name + "ended = true; }\n" : "; } return null; }\n");
    spans.add(new Span(start, text.length() - 1, unit, ""));
    entries.put(unit, new Entry(className, name));
  }

  private void addConstants(Unit unit) {
    for (String constant : unit.input.constants) {
      constants
          .computeIfAbsent(unit, any -> new HashMap<>())
          .put(constant, method(unit, constant, "", "return " + constant + ";"));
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
        JavaText.flatten(JavaText.blankOut(unit.code)).matches("(?s).*\\bstatic\\b.*");
    // jshell makes every declaration public, which reflection can see.
    boolean becomesPublic =
        className.startsWith("REPL.") && !unit.code.matches("(?s)[\\w@\\s]*\\bpublic\\b.*");
    String code = (becomesPublic ? "public " : "") + (isStatic ? "" : "static ") + unit.code;
    if (unit.input.claim == Claim.ENCLOSES && unit.signature.equals(unit.declares.get(0))) {
      append(unit, "", code.substring(0, code.length() - 1) + ";");
      enclosures.put(unit.signature, new Place(className, depth));
      className += "$" + unit.signature;
      depth++;
      nest();
      return;
    }
    append(unit, "", code);
    if (unit.input.mainUnit().equals(Optional.of(unit))) {
      addMethod(unit, "", unit.mainCall + "; return null;");
    }
  }

  private void addVariables(Unit unit) {
    StringBuilder fields = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (Unit.Variable variable : unit.variables) {
      String local = "$v" + spans.size() + variable.name();
      if (variable.type().isEmpty()) {
        toInfer.put(local, unit);
        untyped.add(variable.name());
        append(
            unit,
            "",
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
        body + "return " + unit.declares.get(unit.declares.size() - 1) + ";");
  }

  /**
   * The compiler folds these, which shows in the identity of strings and in the types of
   * expressions. jshell does not.
   */
  private boolean isConstant(Unit unit, Unit.Variable variable) {
    return !className.startsWith("REPL.")
        && unit.code.matches("(?s)(?:\\w++\\s++)*?final\\s.*")
        && variable.type().matches("boolean|byte|char|short|int|long|float|double|String")
        && !variable.initializer().isEmpty()
        && !JavaText.blankOut(variable.initializer())
            .matches("(?s).*(?:[/%]|[\"'\\w]\\s*+[.(]\\D).*")
        && JavaText.unqualifiedNames(variable.initializer()).stream()
            .allMatch(name -> constantNames.contains(name) || name.matches("true|false"));
  }

  private void addMethod(Unit unit, String before, String body) {
    entries.put(unit, method(unit, "", before, body));
  }

  private Entry method(Unit unit, String constant, String before, String body) {
    String name = "$m" + spans.size();
    append(
        unit, constant, before + "static Object " + name + "() throws Throwable { " + body + " }");
    return new Entry(className, name);
  }

  private void append(Unit unit, String constant, String code) {
    spans.add(new Span(text.length(), text.length() + code.length(), unit, constant));
    text.append(code).append('\n');
  }

  /** A statement, on as many lines, with the calls that show what came of it to the runner. */
  private static String watched(Unit unit, int index) {
    String call = "$watch.accept(\"" + index;
    String start = call + " starts\", null); ";
    if (unit.kind == Unit.Kind.VARIABLES) {
      String last = unit.declares.get(unit.declares.size() - 1);
      return start + unit.code + "; " + call + " ends\", " + last + ");";
    }
    String body =
        unit.hasValue
            ? "Object $value = " + unit.code + "; " + call + " ends\", $value);"
            : unit.code
                + "; "
                + (unit.code.matches("(?s)throw\\b.*") ? "" : call + " ends\", null);");
    return "{ try { "
        + start
        + body
        + " } catch (Throwable $e) { "
        + call
        + " throws\", $e); throw $e; } }";
  }
}
