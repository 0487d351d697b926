package io.github.doctestmaven.settings;

import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.java.ModuleTypes;
import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.language.java.previous.PreviousApi;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What a run must know of the build around it. The defaults are those of a project on its own. */
public interface Build {
  /** The module's. */
  Path directory();

  /**
   * This and the other lookups of Java are made on the thread that started the run, when a session
   * needs them.
   */
  List<Path> classPath();

  ProjectClasses ownClasses();

  /** Whether sessions looked for the project's classes, and there are sources but no classes. */
  boolean lackedClasses();

  /** The other modules that have sources and no classes, where that is no error. */
  default List<String> unbuiltModules() {
    return List.of();
  }

  default boolean wasAskedForClasses() {
    return false;
  }

  /** A source that has changed since the classes that sessions see were built. */
  default Optional<Path> changedSource(List<SourceFile> documents) {
    return Optional.empty();
  }

  /** Where the module's Java sources are, beside the usual place. */
  default List<Path> sourceRoots() {
    return List.of();
  }

  /** Those of all modules. Gradle's is known by its script. */
  default List<Path> buildDirectories() {
    return Stream.of("build.gradle", "build.gradle.kts")
        .map(directory()::resolve)
        .filter(Files::exists)
        .map(script -> script.resolveSibling("build"))
        .toList();
  }

  /** How a user runs a goal with the same parameters; with places, on those examples alone. */
  String command(Goal goal, List<String> places);

  default String howToBuild(Goal goal) {
    return "Build them first.";
  }

  default String name() {
    return String.valueOf(directory().getFileName());
  }

  /** The same in every checkout, unlike a directory's name. */
  default String id() {
    return "";
  }

  default String encoding() {
    return "UTF-8";
  }

  default Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /**
   * The jars of a Python, and with {@code isTransitive} what they need. Throws {@link
   * ConsoleException}.
   */
  default List<Path> fetch(String name, List<String> coordinates, boolean isTransitive) {
    throw ConsoleException.ofSettings(
        name
            + " has to be fetched, which only the Maven plugin can do. Install Python, or set 'python' to one");
  }

  /** Where a virtualenv may be, nearest first. */
  default List<Path> projectDirectories(Path base) {
    return Stream.of(base, directory()).distinct().toList();
  }

  /** Takes a directory for this run's reports. */
  default Path claimReports(Optional<Path> configured) throws IOException {
    return configured.orElse(directory().resolve("target/doctest-reports"));
  }

  /** Says that the run had nothing to put there. */
  default void releaseReports() {}

  /** Prints a line as it is, for a CI service to read. */
  default void printBare(String line) {
    System.out.println(line);
  }

  /**
   * A map that lasts for the whole build. Its values must be of the JDK's classes: a module with a
   * build extension loads the plugin anew, and with it each of our classes.
   */
  default <T> Map<String, T> shared(String key) {
    return new ConcurrentHashMap<>();
  }

  /**
   * The coordinates of all modules, as {@code group:name}, with their versions. The top module
   * comes first.
   */
  default Map<String, String> modules() {
    return Poms.versionsOf(new Poms().from(directory()));
  }

  /** The directory of the top module. */
  default Path top() {
    return directory();
  }

  /**
   * The URL in the scm element of the module, or of the nearest parent in the project that has one.
   * Empty if none has.
   */
  default String repositoryUrl() {
    return "";
  }

  /** What could not be told of the build, each with the way out. */
  default List<String> unknown() {
    return List.of();
  }

  default boolean hasOtherModules() {
    return false;
  }

  default List<ModuleTypes> leftOut() {
    return List.of();
  }

  /** The simple names of the types in the project's modules that this one does not see. */
  default Set<String> typesOfOtherModules() {
    return Set.of();
  }

  /**
   * The jars of a release, for the modules that this one sees. Throws {@link
   * IllegalArgumentException} with the way out.
   */
  default PreviousApi release(String version, Log log) {
    throw new IllegalArgumentException(
        "only the Maven plugin can fetch a release; name its jars in 'previousClasses'");
  }

  /**
   * Only tests have one. A user's listing may hang the compiler, which only the end of a JVM stops.
   */
  default Optional<JavaSettings.InPlace> judgeInPlace() {
    return Optional.empty();
  }

  /** Leaves out the files that another module checks. */
  default List<SourceFile> withoutOtherModules(
      List<SourceFile> files, Path base, Selection selection) {
    return files;
  }

  /** Notes what this module found. True only in the last module, if none found anything. */
  default boolean foundNothingAnywhere(String what, boolean found) {
    return !found;
  }

  /** An item of {@code only}, from the base directory. */
  default String inModule(String item, Path base) {
    return item;
  }

  /** The inverse of that. */
  default String fromTop(String place, Path base) {
    return place;
  }

  /** What sets this run's suites apart from those of other modules or executions. */
  default String suitePrefix() {
    return "";
  }

  /** The same for its entries in a baseline. */
  default String scopeIn(Path baseline) {
    return "";
  }
}
