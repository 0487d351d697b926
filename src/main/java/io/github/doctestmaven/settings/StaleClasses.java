package io.github.doctestmaven.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells whether what was built is older than its sources, by their times, as Maven does. */
public final class StaleClasses {
  private StaleClasses() {}

  /**
   * A source or resource that has changed since it was built into a folder or a jar. None if
   * nothing is built.
   */
  public static Optional<Path> firstAmong(List<Path> roots, boolean areResources, Path built) {
    long newest =
        filesIn(built).stream()
            .filter(file -> file.toString().matches(".*\\.(?:class|jar)"))
            .mapToLong(StaleClasses::timeOf)
            .max()
            .orElse(Long.MAX_VALUE);
    return roots.stream()
        .flatMap(
            root ->
                filesIn(root).stream()
                    .filter(
                        file -> {
                          String name = root.relativize(file).toString();
                          Path product =
                              built.resolve(
                                  areResources ? name : name.replaceFirst("\\.java$", ".class"));
                          return areResources
                              ? Files.isRegularFile(product)
                                  && timeOf(file) > timeOf(product)
                                  && differ(file, product)
                              : name.matches(".*(?<!-info)\\.java")
                                  && !name.contains("-files")
                                  && timeOf(file)
                                      > (Files.exists(product) ? timeOf(product) : newest);
                        }))
        .findFirst();
  }

  /** The source root of a file, if a folder has its class. */
  static Optional<Path> rootOf(Path source, Path built) {
    return Stream.iterate(
            source.getParent(),
            root -> root != null && source.toString().endsWith(".java"),
            Path::getParent)
        .filter(
            root ->
                Files.exists(
                    built.resolve(
                        root.relativize(source).toString().replaceFirst("java$", "class"))))
        .findFirst();
  }

  private static long timeOf(Path file) {
    return file.toFile().lastModified();
  }

  private static boolean differ(Path one, Path other) {
    try {
      return Files.mismatch(one, other) >= 0;
    } catch (IOException unreadable) {
      return true;
    }
  }

  private static List<Path> filesIn(Path place) {
    try (Stream<Path> files =
        Files.find(
            place,
            Integer.MAX_VALUE,
            (file, attributes) -> attributes.isRegularFile(),
            FileVisitOption.FOLLOW_LINKS)) {
      return files.sorted().toList();
    } catch (IOException | UncheckedIOException absent) {
      return List.of();
    }
  }
}
