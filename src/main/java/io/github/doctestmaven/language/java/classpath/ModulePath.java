package io.github.doctestmaven.language.java.classpath;

import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Splits a module's class path into the modules that it requires, and the rest.
 *
 * @param modules the project's own first; none if it is to run on the class path
 */
public record ModulePath(List<String> classPath, List<ModuleReference> modules) {
  public static ModulePath of(List<String> entries, boolean wanted) {
    Map<String, ModuleReference> found = new LinkedHashMap<>();
    Deque<String> needed = new ArrayDeque<>();
    for (String entry : wanted ? entries : List.<String>of()) {
      boolean isOwn = Files.exists(Path.of(entry, "module-info.class"));
      for (ModuleReference module :
          isOwn || entry.endsWith(".jar") ? moduleAt(entry) : Set.<ModuleReference>of()) {
        found.put(module.descriptor().name(), module);
        if (isOwn && needed.isEmpty() && !entry.endsWith("test-classes")) {
          needed.add(module.descriptor().name());
        }
      }
    }
    List<ModuleReference> modules = new ArrayList<>();
    while (!needed.isEmpty()) {
      ModuleReference module = found.remove(needed.remove());
      if (module != null) {
        modules.add(module);
        module.descriptor().requires().forEach(required -> needed.add(required.name()));
        // Providers are not required by name.
        found.values().stream()
            .map(ModuleReference::descriptor)
            .filter(
                other ->
                    other.provides().stream()
                        .anyMatch(offer -> module.descriptor().uses().contains(offer.service())))
            .forEach(other -> needed.add(other.name()));
      }
    }
    List<Path> paths = new ModulePath(entries, modules).modulePath();
    return new ModulePath(
        entries.stream().filter(entry -> !paths.contains(Path.of(entry))).toList(), modules);
  }

  private static Set<ModuleReference> moduleAt(String entry) {
    try {
      return ModuleFinder.of(Path.of(entry)).findAll();
    } catch (FindException noModule) {
      return Set.of();
    }
  }

  /** None where a folder or a jar has no module descriptor. */
  static Set<String> unexportedPackagesOf(String entry) {
    Set<String> packages = new HashSet<>();
    if (entry.endsWith(".jar") || Files.exists(Path.of(entry, "module-info.class"))) {
      for (ModuleReference module : moduleAt(entry)) {
        if (!module.descriptor().isAutomatic()) {
          packages.addAll(module.descriptor().packages());
          module.descriptor().exports().stream()
              .filter(each -> !each.isQualified())
              .forEach(each -> packages.remove(each.source()));
        }
      }
    }
    return packages;
  }

  public boolean isModular() {
    return !modules.isEmpty();
  }

  public List<Path> modulePath() {
    return modules.stream().map(module -> Path.of(module.location().orElseThrow())).toList();
  }

  private List<String> names() {
    return modules.stream().map(module -> module.descriptor().name()).toList();
  }

  /** For jshell. */
  public List<String> options() {
    String path =
        modulePath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    return isModular()
        ? List.of("--module-path", path, "--add-modules", String.join(",", names()))
        : List.of();
  }

  /** A loader with its own copy of the modules, so that their static state starts afresh. */
  public ClassLoader newParent() {
    if (!isModular()) {
      return JdkLoader.INSTANCE;
    }
    ModuleFinder finder = ModuleFinder.of(modulePath().toArray(Path[]::new));
    Configuration resolved =
        ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), names());
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(resolved, JdkLoader.INSTANCE)
            .findLoader(names().get(0));
    loader.setDefaultAssertionStatus(true);
    return loader;
  }
}
