package io.github.doctestmaven.language.java.worker;

import io.github.doctestmaven.language.jvm.SnippetLoader;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says which classes exist, without loading any. Sessions ask the same again and again. */
final class ClassIndex {
  private final Map<String, Module> jdkPackages = new HashMap<>();
  private final Map<String, Boolean> known = new HashMap<>();
  private final SnippetLoader classPath = new SnippetLoader(null);

  ClassIndex(List<String> entries) {

    entries.forEach(classPath::addPath);
    for (Module module : ModuleLayer.boot().modules()) {
      module.getPackages().forEach(name -> jdkPackages.put(name, module));
    }
  }

  boolean has(String binaryName) {
    return known.computeIfAbsent(binaryName, this::find);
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
