package io.github.doctestmaven.language.java.classpath;

import io.github.doctestmaven.language.jvm.SnippetLoader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Says which classes exist, without loading any. Sessions ask the same again and again. */
public final class ClassIndex {
  private final Map<String, Module> jdkPackages = new HashMap<>();
  private final Map<String, Boolean> known = new HashMap<>();
  private final SnippetLoader classPath = new SnippetLoader(null);
  private final List<String> entries;
  private Map<String, List<String>> ownTypes;

  public ClassIndex(List<String> entries) {

    this.entries = entries;
    entries.forEach(classPath::addPath);
    for (Module module : ModuleLayer.boot().modules()) {
      module.getPackages().forEach(name -> jdkPackages.put(name, module));
    }
  }

  boolean has(String binaryName) {
    return known.computeIfAbsent(binaryName, this::find);
  }

  /** The project's top-level type of a simple name, if it has exactly one. */
  Optional<String> onlyOwnType(String simpleName) {
    if (ownTypes == null) {
      ownTypes = new HashMap<>();
      entries.forEach(entry -> addTypes(new File(entry), ""));
    }
    List<String> named = ownTypes.getOrDefault(simpleName, List.of());
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /** Jars are the project's dependencies, and list nothing here. */
  private void addTypes(File directory, String prefix) {
    for (String name : Objects.requireNonNullElse(directory.list(), new String[0])) {
      if (!name.contains(".")) {
        addTypes(new File(directory, name), prefix + name + ".");
      } else if (name.endsWith(".class") && !prefix.isEmpty()) {
        String simpleName = name.substring(0, name.indexOf('.'));
        ownTypes.computeIfAbsent(simpleName, any -> new ArrayList<>()).add(prefix + simpleName);
      }
    }
  }

  private boolean find(String name) {
    String file = name.replace('.', '/') + ".class";
    Module module = jdkPackages.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    if (module == null) {
      return classPath.findResource(file) != null;
    }
    try (InputStream code = module.getResourceAsStream(file)) {
      return code != null;
    } catch (IOException e) {
      return false;
    }
  }
}
