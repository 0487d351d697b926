package io.github.doctestmaven.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The class path of the running tests, however their runner has passed it. */
final class TestClassPath {

  private TestClassPath() {}

  static List<Path> entries() {
    Set<Path> entries = new LinkedHashSet<>();
    for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader instanceof URLClassLoader named) {
        Stream.of(named.getURLs())
            .filter(url -> url.getProtocol().equals("file"))
            .forEach(url -> entries.add(pathOf(url.getPath())));
      }
    }
    for (String property : List.of("java.class.path", "jdk.module.path")) {
      Stream.of(System.getProperty(property, "").split(File.pathSeparator))
          .filter(name -> !name.isEmpty())
          .map(name -> Path.of(name).toAbsolutePath())
          .forEach(
              entry -> {
                entries.add(entry);
                entries.addAll(namedBy(entry));
              });
    }
    return List.copyOf(entries);
  }

  /** Where a command line would be too long, a runner lists the class path in a jar's manifest. */
  private static List<Path> namedBy(Path entry) {
    try (JarFile jar = new JarFile(entry.toFile())) {
      return Stream.ofNullable(jar.getManifest())
          .flatMap(
              manifest -> Stream.ofNullable(manifest.getMainAttributes().getValue("Class-Path")))
          .flatMap(names -> Stream.of(names.split(" +")))
          .map(name -> entry.resolveSibling(pathOf(name.replaceFirst("^file:", ""))).normalize())
          .filter(Files::exists)
          .toList();
    } catch (IOException | IllegalArgumentException noJarOrNoPath) {
      return List.of();
    }
  }

  private static Path pathOf(String encoded) {
    return new File(URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8)).toPath();
  }
}
