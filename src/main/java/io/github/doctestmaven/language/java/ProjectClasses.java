package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.ConsoleException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The project's own classes, as a module's documents see them.
 *
 * @param own folders and jars; the module's own comes first
 * @param howToBuild how to build those that have sources and no classes; empty if there are none
 */
public record ProjectClasses(List<Path> own, String howToBuild) {
  public ProjectClasses with(List<Path> more) {
    return new ProjectClasses(
        Stream.concat(own.stream(), more.stream()).distinct().toList(), howToBuild);
  }

  /**
   * Where Maven 4 compiles several Java modules at once, each has a folder in the one that it
   * names.
   */
  public static List<Path> foldersIn(Path output) {
    try (Stream<Path> inside = Files.list(output)) {
      List<Path> modules =
          inside.filter(each -> Files.exists(each.resolve("module-info.class"))).sorted().toList();
      return modules.isEmpty() ? List.of(output) : modules;
    } catch (IOException noFolder) {
      return List.of(output);
    }
  }

  /** With no classes, every listing would be skipped, and the build would pass for want of them. */
  ProjectClasses requireBuilt() {
    if (!howToBuild.isEmpty()) {
      throw ConsoleException.ofSettings(howToBuild);
    }
    return this;
  }

  public boolean isEmpty() {
    return own.stream().noneMatch(each -> Files.isRegularFile(each) || hasClass(each));
  }

  /** The module's own classes; for a parent, which has none, those of all its modules. */
  List<Path> withMethodsToShow() {
    return own.isEmpty()
            || (Files.isDirectory(own.get(0)) && !hasClass(own.get(0)))
            || !Files.exists(own.get(0))
        ? own
        : own.subList(0, 1);
  }

  static boolean isSource(String name) {
    return name.matches(".*(?<!-info)\\.(?:java|kt|scala|groovy)");
  }

  public static boolean hasSource(Path folder) {
    return hasFile(folder, ProjectClasses::isSource);
  }

  public static boolean hasClass(Path folder) {
    return hasFile(folder, name -> name.endsWith(".class") && !name.endsWith("-info.class"));
  }

  private static boolean hasFile(Path folder, Predicate<String> isWanted) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files.map(Path::toString).anyMatch(isWanted);
    } catch (IOException | UncheckedIOException absent) {
      return false;
    }
  }
}
