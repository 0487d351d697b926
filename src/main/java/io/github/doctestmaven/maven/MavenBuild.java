package io.github.doctestmaven.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.language.java.ModuleTypes;
import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.language.java.previous.PreviousApi;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.settings.Assembly;
import io.github.doctestmaven.settings.Build;
import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.Parameters;
import io.github.doctestmaven.settings.StaleClasses;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** One execution in one module, as the goals know a build. */
final class MavenBuild implements Build {
  private final Reactor reactor;
  private final MavenProject project;
  private final ModuleJava java;
  private final OtherModules others;
  private final RepositorySystem repositories;
  private ReportPlace reports;

  MavenBuild(Reactor reactor, ModuleJava java, RepositorySystem repositories) {
    this.reactor = reactor;
    this.project = reactor.project();
    this.java = java;
    this.others = new OtherModules(reactor);
    this.repositories = repositories;
  }

  /** Puts the modules on the class path whose types the documents name, and gives them. */
  List<MavenProject> seeModulesNeededBy(Parameters parameters) {
    List<MavenProject> needed = others.neededBy(new Assembly(parameters, this));
    java.see(needed);
    return needed;
  }

  /** With no POM, it is the one where Maven was started. */
  @Override
  public Path directory() {
    return project.getBasedir() == null
        ? Path.of(reactor.session().getExecutionRootDirectory())
        : project.getBasedir().toPath();
  }

  @Override
  public String name() {
    return project.getFile() == null ? Build.super.name() : project.getArtifactId();
  }

  @Override
  public String id() {
    return project.getArtifactId();
  }

  @Override
  public String encoding() {
    String key = "project.build.sourceEncoding";
    String name =
        reactor
            .session()
            .getUserProperties()
            .getProperty(key, project.getProperties().getProperty(key, ""));
    return name.isBlank() ? Build.super.encoding() : name.strip();
  }

  @Override
  public Path java() {
    return java.executable().orElseGet(Build.super::java);
  }

  @Override
  public List<Path> classPath() {
    return java.classPath();
  }

  @Override
  public ProjectClasses ownClasses() {
    return java.ownClasses();
  }

  @Override
  public List<Path> sourceRoots() {
    return project.getFile() == null ? List.of() : ModuleSources.rootsOf(project);
  }

  @Override
  public List<Path> buildDirectories() {
    return reactor.allModules().stream()
        .filter(each -> each.getFile() != null)
        .map(each -> Path.of(each.getBuild().getDirectory()).normalize())
        .toList();
  }

  @Override
  public boolean wasAskedForClasses() {
    return java.wasAsked();
  }

  @Override
  public boolean lackedClasses() {
    return java.lackedClasses();
  }

  /** All modules are asked at once, before the Javadoc of any is rewritten. */
  @Override
  public Optional<Path> changedSource(List<SourceFile> documents) {
    if (project.getFile() == null) {
      return StaleClasses.changedSource(
          List.of(directory().resolve("src/main/java")), directory().resolve("target/classes"));
    }
    Map<String, Optional<Path>> changed = reactor.shared("doctest:changed");
    List<MavenProject> built = reactor.session().getProjects();
    Stream.concat(
            (reactor.execution().getSource() == MojoExecution.Source.CLI ? built : List.of(project))
                .stream(),
            java.seen().stream().filter(each -> !built.contains(each)))
        .forEach(
            each -> changed.computeIfAbsent(each.getId(), any -> ModuleSources.changedIn(each)));
    return others.withDependencies(java.seen()).stream()
        .flatMap(each -> changed.getOrDefault(each.getId(), Optional.empty()).stream())
        .findFirst();
  }

  @Override
  public String command(Goal goal, List<String> places) {
    return new CommandLine(reactor).of(goal, places, false);
  }

  @Override
  public String howToBuild(Goal goal) {
    return "Build them first: " + new CommandLine(reactor).of(goal, List.of(), true);
  }

  @Override
  public List<Path> fetch(String name, List<String> coordinates, boolean isTransitive) {
    return new EngineResolver(repositories, reactor.session(), project)
        .resolve(name, coordinates, isTransitive);
  }

  @Override
  public List<Path> projectDirectories(Path base) {
    Stream<Path> parents = withParents().map(each -> each.getBasedir().toPath());
    return Stream.concat(Stream.of(base), parents).distinct().toList();
  }

  @Override
  public Path claimReports(Optional<Path> configured) throws IOException {
    Path target =
        project.getFile() == null
            ? directory().resolve("target")
            : Path.of(project.getBuild().getDirectory());
    reports =
        new ReportPlace(
            reactor, configured.orElse(target.resolve("doctest-reports")), configured.isPresent());
    return reports.claim();
  }

  @Override
  public void releaseReports() {
    reports.release();
  }

  /** A workflow command must start its line, and Maven 4 puts a prefix before System.out's. */
  @Override
  public void printBare(String line) {
    System.out.flush();
    // Maven may have left a colour code on the line.
    new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8)
        .print("\n" + line + "\n");
  }

  @Override
  public <T> Map<String, T> shared(String key) {
    return reactor.shared(key);
  }

  @Override
  public Map<String, String> modules() {
    Map<String, String> all = new LinkedHashMap<>();
    reactor.allModules().stream()
        .filter(each -> each.getFile() != null)
        .sorted(Comparator.comparingInt(each -> each.getBasedir().toPath().getNameCount()))
        .forEach(
            each -> all.put(each.getGroupId() + ":" + each.getArtifactId(), each.getVersion()));
    if (hasOtherModules()) {
      Build.super.modules().forEach(all::putIfAbsent);
    }
    return all;
  }

  @Override
  public Path top() {
    return withParents()
        .map(each -> each.getBasedir().toPath())
        .filter(directory()::startsWith)
        .reduce((nearer, above) -> above)
        .orElse(directory());
  }

  /** To one that a module inherits, Maven adds the module's name. */
  @Override
  public String repositoryUrl() {
    return withParents()
        .filter(
            each ->
                each.getOriginalModel() != null
                    && each.getOriginalModel().getScm() != null
                    && each.getOriginalModel().getScm().getUrl() != null)
        .map(each -> each.getScm().getUrl())
        .findFirst()
        .orElse("");
  }

  /** The module, and those of its parents that are in the project. */
  private Stream<MavenProject> withParents() {
    return Stream.iterate(
        project, each -> each != null && each.getBasedir() != null, MavenProject::getParent);
  }

  @Override
  public boolean hasOtherModules() {
    return reactor.allModules().size() > 1
        || !project.getModules().isEmpty()
        || project.getParentFile() != null;
  }

  @Override
  public Set<String> typesOfOtherModules() {
    return others.typesOutside(others.withDependencies(java.seen()));
  }

  @Override
  public PreviousApi release(String version, Log log) {
    return new Releases(repositories, reactor, log)
        .of(others.withDependencies(java.seen()), version);
  }

  @Override
  public List<ModuleTypes> leftOut() {
    return others.leftOut();
  }

  @Override
  public List<SourceFile> withoutOtherModules(
      List<SourceFile> files, Path base, Selection selection) {
    return reactor.withoutOtherModules(files, base, selection);
  }

  @Override
  public boolean foundNothingAnywhere(String what, boolean found) {
    return reactor.foundNothingAnywhere(what, found);
  }

  @Override
  public String inModule(String item, Path base) {
    return new OnlyItems(reactor, base).inModule(item);
  }

  @Override
  public String fromTop(String place, Path base) {
    return new OnlyItems(reactor, base).fromTop(place);
  }

  @Override
  public String suitePrefix() {
    return (reactor.session().getProjects().size() > 1 ? name() + ":" : "")
        + reactor.laterExecution().map(id -> id + ":").orElse("");
  }

  /** A file outside the module's own directory may be that of other modules too. */
  @Override
  public String scopeIn(Path baseline) {
    return (baseline.startsWith(directory().toAbsolutePath())
            ? ""
            : project.getGroupId() + ":" + project.getArtifactId() + ":")
        + reactor.laterExecution().orElse("");
  }
}
