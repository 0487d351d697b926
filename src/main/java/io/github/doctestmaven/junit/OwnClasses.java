package io.github.doctestmaven.junit;

import io.github.doctestmaven.settings.Poms;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the project's own classes from its libraries, by where the build has put them. */
final class OwnClasses {
  /** As under Maven, the classes of tests are no part of the API. */
  private static final Pattern OF_TESTS =
      Pattern.compile(
          "(?:^|/)(?:test-classes|\\w*[tT]est|testFixtures|test/[^/]++)$|-(?:tests|test-fixtures)\\.jar$");

  private OwnClasses() {}

  /** Those of the module in the directory come first. */
  static List<Path> among(List<Path> classPath, Path directory, Poms poms) {
    Map<String, String> modules = poms.versionsAround(directory);
    List<Path> own = new ArrayList<>();
    for (Path entry : classPath) {
      String path = entry.toString().replace(File.separatorChar, '/');
      if (!OF_TESTS.matcher(path).find()
          && (Files.isDirectory(entry) || isBuilt(entry) || isInstalled(path, modules))) {
        own.add(entry);
      }
    }
    own.sort(
        Comparator.comparing(
            entry ->
                !entry.startsWith(directory.resolve("target"))
                    && !entry.startsWith(directory.resolve("build"))));
    return own;
  }

  /** A jar that lies where Maven or Gradle has just made it. A library comes from their caches. */
  private static boolean isBuilt(Path jar) {
    Path folder = jar.getParent();
    return Files.isRegularFile(jar)
        && !jar.getFileName().toString().startsWith("doctest-maven-plugin-")
        && (folder.endsWith("build/libs")
            || (folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"))));
  }

  /**
   * The jar of a module that the build leaves out. An older release is no part of the project as it
   * is.
   */
  private static boolean isInstalled(String jar, Map<String, String> modules) {
    for (Map.Entry<String, String> module : modules.entrySet()) {
      String[] names = module.getKey().split(":", 2);
      String group =
          Stream.of(names[0].split("\\.")).map(Pattern::quote).collect(Collectors.joining("[./]"));
      String name = Pattern.quote(names[1]);
      String version = module.getValue().isEmpty() ? "[^/]+" : Pattern.quote(module.getValue());
      if (jar.contains(names[1])
          && jar.matches(
              ".*/" + group + "/" + name + "/(" + version + ")/" + name + "-\\1\\.jar")) {
        return true;
      }
    }
    return false;
  }
}
