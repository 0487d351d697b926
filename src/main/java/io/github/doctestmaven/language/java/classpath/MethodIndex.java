package io.github.doctestmaven.language.java.classpath;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Which of the project's public types have which public methods, inherited ones too. */
public final class MethodIndex {
  /** A variable with a method of one of these may well be the JDK's. */
  private static final List<String> EVERYDAY_TYPES =
      List.of(
          "java.lang.String",
          "java.lang.StringBuilder",
          "java.lang.Class",
          "java.lang.Thread",
          "java.lang.Throwable",
          "java.lang.Integer",
          "java.io.File",
          "java.io.InputStream",
          "java.io.PrintStream",
          "java.util.List",
          "java.util.Deque",
          "java.util.Map",
          "java.util.Map$Entry",
          "java.util.Iterator",
          "java.util.Optional",
          "java.util.stream.Stream",
          "java.util.concurrent.CompletableFuture",
          "java.util.concurrent.ExecutorService");

  /** Types of every library have these. */
  private static final Set<String> EVERYDAY_METHODS =
      Set.of(
          "build",
          "builder",
          "create",
          "call",
          "execute",
          "accept",
          "apply",
          "test",
          "send",
          "save",
          "load",
          "open",
          "stop",
          "init",
          "update",
          "find",
          "parse",
          "register",
          "process",
          "handle",
          "info",
          "debug",
          "warn",
          "error",
          "trace",
          "log",
          "getId",
          "setId",
          "getType",
          "name",
          "value",
          "id",
          "type");

  private final ClassIndex classes;
  private final List<String> types;
  private final Map<String, Set<String>> lineages = new HashMap<>();
  private final Map<String, Set<String>> names = new HashMap<>();
  private final Map<String, List<String>> byMethod = new HashMap<>();
  private final Map<String, List<String>> byLowerCaseName;

  MethodIndex(ClassIndex classes) {
    this.classes = classes;
    this.types =
        classes.own().all().stream()
            .filter(type -> classes.isPublic(type) && classes.isExported(type))
            .toList();
    this.byLowerCaseName =
        types.stream()
            .collect(
                Collectors.groupingBy(type -> TypeList.simpleName(type).toLowerCase(Locale.ROOT)));
  }

  /** All of them, by their binary names. */
  public List<String> types() {
    return types;
  }

  /** Those of a simple name, in any case. */
  public List<String> typesNamed(String name) {
    return byLowerCaseName.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
  }

  /** The type and all that it extends. */
  public Set<String> lineageOf(String type) {
    if (!lineages.containsKey(type)) {
      Set<String> all = new HashSet<>(Set.of(type));
      lineages.put(type, all);
      classes.fileOf(type).supertypes().forEach(parent -> all.addAll(lineageOf(parent)));
    }
    return lineages.get(type);
  }

  public Set<String> namesIn(String type) {
    return names.computeIfAbsent(
        type,
        any ->
            lineageOf(type).stream()
                .flatMap(each -> classes.fileOf(each).methods().stream())
                .filter(ClassFile.Member::isPublic)
                .map(ClassFile.Member::name)
                .collect(Collectors.toSet()));
  }

  public boolean takes(String type, String method, int arguments) {
    return namesIn(type).contains(method)
        && lineageOf(type).stream()
            .flatMap(each -> classes.fileOf(each).methods().stream())
            .anyMatch(each -> each.name().equals(method) && each.takes(arguments));
  }

  public List<String> typesWith(String method) {
    return byMethod.computeIfAbsent(
        method, any -> types.stream().filter(type -> namesIn(type).contains(method)).toList());
  }

  /** Those that have each of the methods which any has, without their subtypes. */
  public List<String> mostGeneralWithAll(Set<String> methods) {
    List<String> real = methods.stream().filter(method -> !typesWith(method).isEmpty()).toList();
    if (real.isEmpty()) {
      return List.of();
    }
    Set<String> fitting =
        typesWith(real.get(0)).stream()
            .filter(type -> namesIn(type).containsAll(real))
            .collect(Collectors.toCollection(TreeSet::new));
    return fitting.stream()
        .filter(type -> lineageOf(type).stream().filter(fitting::contains).count() == 1)
        .toList();
  }

  /** Whether a call of it says little of its receiver. */
  public boolean isCommonplace(String method) {
    return EVERYDAY_METHODS.contains(method)
        || EVERYDAY_TYPES.stream().anyMatch(type -> namesIn(type).contains(method));
  }
}
