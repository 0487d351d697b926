package io.github.doctestmaven.check.version;

import java.util.Map;

/**
 * The modules of a project.
 *
 * @param versions by {@code group:name}, the top module first; a version is empty if it is not
 *     known
 */
public record Modules(Map<String, String> versions) {
  boolean has(String module) {
    return versions.containsKey(module);
  }

  boolean mayBeNamedIn(String text) {
    return versions.keySet().stream()
        .anyMatch(each -> text.contains(each.substring(each.indexOf(':') + 1)));
  }

  /**
   * The documented version is meant for the modules that have it, or else for those that have the
   * top module's.
   */
  boolean hasOwnVersion(String module, String documented) {
    String meant =
        versions.containsValue(documented) ? documented : versions.values().iterator().next();
    return !meant.isEmpty()
        && !versions.get(module).isEmpty()
        && !versions.get(module).equals(meant);
  }

  /** Whether a line of a catalog names a plugin whose id starts with one of their groups. */
  boolean hasPluginIn(String line) {
    String tight = line.replace(" ", "").replace('\'', '"');
    return versions.keySet().stream()
        .map(module -> "id=\"" + module.substring(0, module.indexOf(':')))
        .anyMatch(id -> tight.contains(id + ".") || tight.contains(id + "\""));
  }
}
