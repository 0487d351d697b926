package io.github.doctestmaven.maven;

import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.process.ConsoleException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/** The JDK and the class path of a module, looked up only when a session needs them. */
final class ModuleJava {
  private final Reactor reactor;
  private final MavenSession session;
  private final MavenProject project;
  private final ProjectDependenciesResolver resolver;
  private final ToolchainManager toolchains;
  private final Goals goals;
  private final List<MavenProject> seen = new ArrayList<>();
  private final Set<Path> own = new LinkedHashSet<>();
  private List<Path> classPath;

  ModuleJava(
      Reactor reactor,
      ProjectDependenciesResolver resolver,
      ToolchainManager toolchains,
      Goals goals) {
    this.goals = goals;
    this.reactor = reactor;
    this.session = reactor.session();
    this.project = reactor.project();
    this.resolver = resolver;
    this.toolchains = toolchains;
    seen.add(project);
  }

  /** Puts modules that this one does not depend on at the end of its class path. */
  void see(List<MavenProject> others) {
    seen.addAll(others);
  }

  boolean wasAsked() {
    return classPath != null;
  }

  List<MavenProject> seen() {
    return seen;
  }

  /** That of the build's toolchain, if it has one. */
  Optional<Path> executable() {
    if (toolchains.getToolchainFromBuildContext("jdk", session) == null) {
      chooseToolchain();
    }
    Toolchain toolchain = toolchains.getToolchainFromBuildContext("jdk", session);
    return Optional.ofNullable(toolchain).map(each -> each.findTool("java")).map(Path::of);
  }

  /** A goal run on its own must use the JDK that the lifecycle would have chosen. */
  private void chooseToolchain() {
    Plugin plugin = project.getPlugin("org.apache.maven.plugins:maven-toolchains-plugin");
    for (PluginExecution execution :
        plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
      for (String goal :
          "none".equals(execution.getPhase()) ? List.<String>of() : execution.getGoals()) {
        try {
          goals.run(
              project,
              plugin.getKey() + ":" + plugin.getVersion() + ":" + goal + "@" + execution.getId());
        } catch (MojoFailureException e) {
          throw ConsoleException.ofSettings(
              "the build's toolchain cannot be chosen: " + e.getMessage());
        }
      }
    }
  }

  List<Path> classPath() {
    if (classPath == null) {
      Set<Path> entries = new LinkedHashSet<>();
      if (project.getFile() != null) {
        entries.add(Path.of(project.getBuild().getTestOutputDirectory()));
      }
      for (MavenProject module : seen) {
        own.add(classesOf(module));
        entries.add(classesOf(module));
        entries.addAll(module.getFile() == null ? List.of() : dependenciesOf(module));
      }
      classPath = withJavaModules(entries);
    }
    return classPath;
  }

  private static List<Path> withJavaModules(Set<Path> entries) {
    return entries.stream().flatMap(entry -> ProjectClasses.foldersIn(entry).stream()).toList();
  }

  ProjectClasses ownClasses() {
    classPath();
    return new ProjectClasses(
        withJavaModules(own),
        lackedClasses()
            ? "the project's classes are not built, so no listing is held against them; build them first, as mvn test-compile does"
            : "");
  }

  /** With no POM, the layout is Maven's usual one. */
  private Path classesOf(MavenProject module) {
    return module.getFile() == null
        ? Path.of(session.getExecutionRootDirectory(), "target", "classes")
        : Path.of(module.getBuild().getOutputDirectory());
  }

  private List<Path> sourcesOf(MavenProject module) {
    return module.getFile() == null
        ? List.of(Path.of(session.getExecutionRootDirectory(), "src", "main", "java"))
        : ModuleSources.rootsInAnyLanguageOf(module);
  }

  private List<Path> dependenciesOf(MavenProject module) {
    DependencyResolutionResult result;
    String failure = "";
    try {
      result =
          resolver.resolve(
              new DefaultDependencyResolutionRequest(module, session.getRepositorySession())
                  .setResolutionFilter((node, parents) -> !isLeftUnbuilt(node.getDependency())));
    } catch (DependencyResolutionException e) {
      result = e.getResult();
      failure = e.getMessage();
      if (result == null
          || result.getDependencyGraph() == null
          || !result.getCollectionErrors().isEmpty()) {
        throw unresolved(failure);
      }
    }
    List<Path> entries = new ArrayList<>();
    for (Dependency dependency : result.getDependencies()) {
      if (isLeftUnbuilt(dependency)) {
        continue;
      }
      Artifact artifact = dependency.getArtifact();
      Optional<Path> sibling = siblingClasses(artifact);
      if (artifact.getExtension().equals("jar")
          && sibling.isEmpty()
          && artifact.getFile() == null) {
        throw unresolved(failure);
      }
      if (artifact.getExtension().equals("jar")) {
        Path entry = sibling.orElseGet(() -> artifact.getFile().toPath());
        entries.add(entry);
        // An older release of a module is no part of the project as it is.
        reactor
            .module(artifact.getGroupId(), artifact.getArtifactId())
            .filter(
                each ->
                    each.getVersion().equals(artifact.getBaseVersion())
                        && artifact.getClassifier().isEmpty())
            .ifPresent(any -> own.add(entry));
      }
    }
    return entries;
  }

  /**
   * Whether only tests need it, and it is of a module that this build has taken no further than
   * "compile". Documents can do without it, as they do without the module's own tests.
   */
  private boolean isLeftUnbuilt(Dependency dependency) {
    if (dependency == null
        || !dependency.getScope().equals("test")
        || siblingClasses(dependency.getArtifact()).isPresent()) {
      return false;
    }
    return siblingOf(dependency.getArtifact())
        .filter(module -> !isPackaged(module) && !isUnbuilt(module))
        .isPresent();
  }

  private static boolean isPackaged(MavenProject module) {
    return module.getArtifact().getFile() != null && module.getArtifact().getFile().isFile();
  }

  private Optional<MavenProject> siblingOf(Artifact artifact) {
    return reactor
        .module(artifact.getGroupId(), artifact.getArtifactId())
        .filter(
            module ->
                module.getVersion().equals(artifact.getBaseVersion()) && reactor.makes(module));
  }

  /** Run on its own, a goal would get a sibling's installed jar, which may be stale, or none. */
  private Optional<Path> siblingClasses(Artifact artifact) {
    return siblingOf(artifact)
        .filter(module -> !isPackaged(module))
        .filter(module -> List.of("", "tests").contains(artifact.getClassifier()))
        .map(
            module ->
                artifact.getClassifier().isEmpty()
                    ? module.getBuild().getOutputDirectory()
                    : module.getBuild().getTestOutputDirectory())
        .map(Path::of)
        .filter(Files::isDirectory);
  }

  private static ConsoleException unresolved(String why) {
    return ConsoleException.ofSettings(
        "the class path of the sessions cannot be resolved. If it needs other modules, build them first, in the same"
            + " command: mvn test-compile doctest:verify\n"
            + why);
  }

  /** Whether sessions looked for the module's classes, and there are sources but no classes. */
  boolean lackedClasses() {
    return classPath != null && seen.stream().anyMatch(this::isUnbuilt);
  }

  private boolean isUnbuilt(MavenProject module) {
    return !ProjectClasses.hasClass(classesOf(module))
        && sourcesOf(module).stream().anyMatch(root -> ProjectClasses.hasSource(root));
  }

  static boolean hasSources(MavenProject module) {
    return ModuleSources.rootsInAnyLanguageOf(module).stream().anyMatch(Files::isDirectory);
  }
}
