package io.github.doctestmaven.settings;

import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A project that is checked without Maven. */
public class PlainBuild implements Build {
  private static final List<String> USUAL_CLASSES =
      List.of("target/classes", "build/classes/java/main");

  private final Path directory;
  private final Poms poms;
  private final List<Pom> modules;
  private final List<Path> own;
  private final List<Path> classPath;
  private final BiFunction<Goal, List<String>, String> command;

  /** Whether a build tool has just made the classes. */
  private final boolean isFresh;

  /** Whether the caller has said where the project's classes are. */
  private final boolean isNamed;

  private boolean wasAsked;

  /** With none of its own named, they are where Maven or Gradle has put them. */
  public PlainBuild(
      Path directory,
      Poms poms,
      List<Path> own,
      List<Path> classPath,
      boolean isFresh,
      BiFunction<Goal, List<String>, String> command) {
    this.isFresh = isFresh;
    this.directory = directory.toAbsolutePath().normalize();
    this.poms = poms;
    this.modules = poms.ofBuildAround(this.directory);
    this.isNamed = !own.isEmpty();
    this.own = isNamed ? own : classesOfBuild();
    this.classPath =
        Stream.concat(
                this.own.stream().filter(each -> !classPath.contains(each)), classPath.stream())
            .toList();
    this.command = command;
  }

  /** The module's own come first, even if it has none. */
  private List<Path> classesOfBuild() {
    if (modules.size() < 2) {
      return usualClassesIn(directory);
    }
    return Stream.concat(
            ProjectClasses.foldersIn(directory.resolve(USUAL_CLASSES.get(0))).stream(),
            modules.stream().flatMap(pom -> usualClassesIn(pom.directory()).stream()))
        .distinct()
        .toList();
  }

  private List<Path> usualClassesIn(Path directory) {
    Path usual = directory.resolve(USUAL_CLASSES.get(0));
    Path ofMaven =
        Files.isDirectory(usual)
            ? usual
            : poms.at(directory).flatMap(Pom::outputDirectory).orElse(usual);
    if (Files.isDirectory(ofMaven)) {
      return ProjectClasses.foldersIn(ofMaven);
    }
    return Stream.of(USUAL_CLASSES.get(1), "build/classes/kotlin/main")
        .map(directory::resolve)
        .filter(Files::isDirectory)
        .toList();
  }

  @Override
  public Path directory() {
    return directory;
  }

  @Override
  public List<Path> classPath() {
    wasAsked = true;
    return classPath;
  }

  @Override
  public ProjectClasses ownClasses() {
    wasAsked = true;
    return new ProjectClasses(
        own,
        lackedClasses()
            ? "the project's classes are not built, so no listing is held against them; build them first, and name them if they are not in "
                + String.join(" or ", USUAL_CLASSES)
            : "");
  }

  @Override
  public boolean lackedClasses() {
    if (!wasAsked) {
      return false;
    }
    if (!isNamed && modules.size() > 1) {
      // One module may be built only under a profile, so a parent does without it.
      return isUnbuilt(directory)
          || (hasNoClasses() && modules.stream().map(Pom::directory).anyMatch(this::isUnbuilt));
    }
    return hasNoClasses() && ProjectClasses.hasSource(sourcesOf(directory));
  }

  private boolean isUnbuilt(Path module) {
    return ProjectClasses.hasSource(sourcesOf(module))
        && usualClassesIn(module).stream().noneMatch(ProjectClasses::hasClass);
  }

  @Override
  public List<String> unbuiltModules() {
    return isNamed
        ? List.of()
        : modules.stream()
            .map(Pom::directory)
            .filter(each -> !each.equals(directory) && isUnbuilt(each))
            .map(FileNames::last)
            .toList();
  }

  @Override
  public boolean wasAskedForClasses() {
    return wasAsked;
  }

  @Override
  public Optional<Path> changedSource(List<SourceFile> documents) {
    if (isFresh) {
      return Optional.empty();
    }
    return own.stream().flatMap(built -> changedSince(built, documents).stream()).findFirst();
  }

  /**
   * The sources of a folder are in its module's usual place, and around any document that has a
   * class in it.
   */
  private Optional<Path> changedSince(Path built, List<SourceFile> documents) {
    Optional<Path> module = moduleOf(built);
    List<Path> roots =
        Stream.concat(
                module.map(this::sourcesOf).stream(),
                documents.stream()
                    .flatMap(each -> StaleClasses.rootOf(each.path(), built).stream()))
            .distinct()
            .toList();
    List<Path> resources = module.map(each -> each.resolve("src/main/resources")).stream().toList();
    return StaleClasses.changedSource(roots, built)
        .or(() -> StaleClasses.changedResource(resources, built));
  }

  private Optional<Path> moduleOf(Path built) {
    for (Path above = built.getParent(); above != null; above = above.getParent()) {
      if (USUAL_CLASSES.stream().map(above::resolve).anyMatch(built::equals)) {
        return Optional.of(above);
      }
    }
    return own.size() == 1 ? Optional.of(directory) : Optional.empty();
  }

  @Override
  public Map<String, String> modules() {
    return Poms.versionsOf(modules);
  }

  @Override
  public List<String> unknown() {
    return poms.unknown();
  }

  @Override
  public String encoding() {
    return poms.at(directory).flatMap(Pom::encoding).orElseGet(Build.super::encoding);
  }

  @Override
  public List<Path> sourceRoots() {
    return List.of(sourcesOf(directory));
  }

  private Path sourcesOf(Path module) {
    return poms.at(module).flatMap(Pom::sourceDirectory).orElse(module.resolve("src/main/java"));
  }

  @Override
  public String command(Goal goal, List<String> places) {
    return command.apply(goal, places);
  }

  @Override
  public String repositoryUrl() {
    return modules.stream()
        .filter(pom -> directory.startsWith(pom.directory()))
        .flatMap(pom -> pom.repositoryUrl().stream())
        .reduce((above, nearer) -> nearer)
        .orElse("");
  }

  @Override
  public Path top() {
    return modules.isEmpty() ? directory : modules.get(0).directory();
  }

  public boolean hasNoClasses() {
    return new ProjectClasses(own, "").isEmpty();
  }
}
