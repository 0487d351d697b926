package io.github.doctestmaven.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Tells whether what was built is older than its sources, by their times, as Maven does. */
public final class StaleClasses {
  private StaleClasses() {}

  /**
   * A source that has changed since it was built into a folder or a jar. None if nothing is built.
   */
  public static Optional<Path> changedSource(List<Path> roots, Path built) {
    long newest =
        filesIn(built).stream()
            .filter(file -> file.toString().matches(".*\\.(?:class|jar)"))
            .mapToLong(StaleClasses::timeOf)
            .max()
            .orElse(Long.MAX_VALUE);
    return first(
        roots,
        (file, name) -> {
          Path product = built.resolve(classOf(name));
          return name.matches(".*(?<!-info)\\.java")
              && !name.contains("-files")
              && timeOf(file) > (Files.exists(product) ? timeOf(product) : newest);
        });
  }

  /** A resource that has changed since it was copied into a folder. */
  public static Optional<Path> changedResource(List<Path> roots, Path built) {
    return first(
        roots,
        (file, name) -> {
          Path copy = built.resolve(name);
          return Files.isRegularFile(copy) && timeOf(file) > timeOf(copy) && differ(file, copy);
        });
  }

  /** The test is given a file, and its path from its root. */
  private static Optional<Path> first(List<Path> roots, BiPredicate<Path, String> hasChanged) {
    return roots.stream()
        .flatMap(
            root ->
                filesIn(root).stream()
                    .filter(file -> hasChanged.test(file, root.relativize(file).toString())))
        .findFirst();
  }

  private static String classOf(String source) {
    return source.replaceFirst("\\.java$", ".class");
  }

  /** The source root of a file, if a folder has its class. */
  static Optional<Path> rootOf(Path source, Path built) {
    return Stream.iterate(
            source.getParent(),
            root -> root != null && source.toString().endsWith(".java"),
            Path::getParent)
        .filter(root -> Files.exists(built.resolve(classOf(root.relativize(source).toString()))))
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
