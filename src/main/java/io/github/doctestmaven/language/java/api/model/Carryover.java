package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.names.DocComment;
import io.github.doctestmaven.language.java.names.Names;
import io.github.doctestmaven.language.java.read.Header;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What the listings of a session leave to those after them: imports, types and variables. */
public final class Carryover {
  /** A variable whose type is inferred needs those that its initializer names. */
  private static final int MAX_VARIABLES = 100;

  private record Numbered(int number, Sketch.Variable variable) {}

  private final Map<String, Import> imports = new HashMap<>();
  private final Map<String, Import> wildcards = new LinkedHashMap<>();
  private final Set<String> types = new HashSet<>();
  private final Set<String> methods = new HashSet<>();
  private final Map<String, Numbered> variables = new HashMap<>();
  private int count;

  private final DocComment comment;
  private final SessionFacts around;
  private final ClassIndex classes;

  public Carryover(DocComment comment, SessionFacts around, ClassIndex classes) {
    this.comment = comment;
    this.around = around;
    this.classes = classes;
  }

  /** What a listing uses of them, and of its own. It then counts among them. */
  public Scope enter(Sketch sketch) {
    for (Import each : sketch.imports()) {
      if (each.isWildcard()) {
        wildcards.put(each.isStatic() + each.name(), each);
      } else {
        imports.put(each.last().text(), each);
      }
    }
    types.addAll(sketch.declaredTypes());
    methods.addAll(sketch.declaredMethods());
    Set<String> used = new TreeSet<>(sketch.names());
    List<Sketch.Variable> carried = variablesAmong(used);
    carried.stream()
        .flatMap(variable -> around.otherTypesOf(variable).stream())
        .forEach(type -> used.addAll(JavaText.unqualifiedNames(type)));
    List<Import> visible = new ArrayList<>(wildcards.values());
    used.stream().map(imports::get).filter(Objects::nonNull).forEach(visible::add);

    for (Sketch.Variable variable : sketch.variables()) {
      variables.put(variable.name(), new Numbered(count++, variable));
    }
    sketch.namesInDoubt().forEach(variables::remove);
    return new Scope(
        sketch,
        new Names(classes, comment, new Header(sketch.packageName(), visible, List.of())),
        used,
        among(used, types),
        among(used, methods),
        carried,
        around);
  }

  private static Set<String> among(Set<String> used, Set<String> declared) {
    return used.stream().filter(declared::contains).collect(Collectors.toSet());
  }

  /** In the order of their declarations. The names that those use are added. */
  private List<Sketch.Variable> variablesAmong(Set<String> used) {
    SortedMap<Integer, Sketch.Variable> found = new TreeMap<>();
    for (Deque<String> open = new ArrayDeque<>(used);
        !open.isEmpty() && found.size() < MAX_VARIABLES; ) {
      Numbered next = variables.get(open.remove());
      if (next == null) {
        continue;
      }
      Set<String> needs =
          JavaText.unqualifiedNames(next.variable.type() + " " + next.variable.initializer());
      if (needs.stream()
          .map(variables::get)
          .noneMatch(other -> other != null && other.number >= next.number)) {
        found.put(next.number, next.variable);
        needs.stream().filter(used::add).forEach(open::add);
      }
    }
    return List.copyOf(found.values());
  }

  /** The scope that a listing would have in the place of the next one. */
  public Scope tryOut(Sketch sketch) {
    Carryover copy = new Carryover(comment, around, classes);
    copy.imports.putAll(imports);
    copy.wildcards.putAll(wildcards);
    copy.types.addAll(types);
    copy.methods.addAll(methods);
    copy.variables.putAll(variables);
    copy.count = count;
    return copy.enter(sketch);
  }
}
