package io.github.doctestmaven.maven;

import io.github.doctestmaven.process.ConsoleException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Fetches a Python by the build's own repositories, mirrors and offline mode. */
record EngineResolver(RepositorySystem system, MavenSession session, MavenProject project) {
  List<Path> resolve(String name, List<String> coordinates, boolean isTransitive) {
    List<Exclusion> exclusions =
        isTransitive ? List.of() : List.of(new Exclusion("*", "*", "*", "*"));
    CollectRequest collect = new CollectRequest();
    coordinates.forEach(
        each ->
            collect.addDependency(
                new Dependency(new DefaultArtifact(each), "runtime", false, exclusions)));
    Set<String> ids = new HashSet<>(); // Maven 4 refuses a repository that is named twice.
    Stream.concat(
            project.getRemoteProjectRepositories().stream(),
            project.getRemotePluginRepositories().stream())
        .filter(repository -> ids.add(repository.getId()))
        .forEach(collect::addRepository);
    try {
      return system
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(collect, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .filter(file -> file.toString().endsWith(".jar"))
          .toList();
    } catch (DependencyResolutionException e) {
      String fetch =
          coordinates.stream()
              .map(
                  each ->
                      "\n    mvn dependency:get -Dartifact="
                          + each.replaceFirst("(:jar:.*)(:.*)", "$2$1"))
              .collect(Collectors.joining());
      throw ConsoleException.ofSettings(
          name
              + " cannot be fetched"
              + (session.isOffline() ? " offline" : " (" + rootCause(e) + ")")
              + ". Install Python, or run once with a connection:"
              + fetch);
    }
  }

  private static String rootCause(Throwable failure) {
    return failure.getCause() == null ? failure.getMessage() : rootCause(failure.getCause());
  }
}
