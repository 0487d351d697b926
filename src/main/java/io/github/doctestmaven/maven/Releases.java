package io.github.doctestmaven.maven;

import io.github.doctestmaven.language.java.previous.PreviousApi;
import io.github.doctestmaven.report.Log;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.MetadataNotFoundException;

/**
 * Fetches the jars of an earlier release, by the build's own repositories, mirrors and offline
 * mode.
 */
record Releases(RepositorySystem system, Reactor reactor, Log log) {
  private static final String LATEST = "latest";

  /** Throws {@link IllegalArgumentException} with the way out. */
  PreviousApi of(Collection<MavenProject> modules, String version) {
    boolean isLatest = version.equalsIgnoreCase(LATEST);
    if (!version.matches("\\w[\\w.+-]*+")) {
      throw new IllegalArgumentException("give a version, such as 2.1, or " + LATEST);
    }
    if (isLatest && reactor.session().isOffline()) {
      tellOnce(
          LATEST,
          log::warn,
          "Offline, the latest release cannot be known, so documents are not held against it; name a version in 'previousVersion'.");
      return PreviousApi.NONE;
    }
    Set<String> versions = new LinkedHashSet<>();
    List<Path> jars = new ArrayList<>();
    for (MavenProject module : modules.stream().filter(Releases::makesJar).toList()) {
      Optional<Artifact> release =
          (isLatest ? latestOf(module) : Optional.of(version)).flatMap(each -> fetch(module, each));
      release.ifPresentOrElse(
          each -> {
            versions.add(each.getBaseVersion());
            jars.add(each.getFile().toPath());
          },
          () ->
              tellOnce(
                  module.getId(),
                  log::info,
                  module.getArtifactId()
                      + " had no "
                      + (isLatest ? "earlier release" : "release " + version)
                      + ", and is left out of the previous API."));
    }
    if (!isLatest
        && jars.isEmpty()
        && isWholeBuild()
        && reactor.allModules().stream()
            .filter(Releases::makesJar)
            .allMatch(each -> fetch(each, version).isEmpty())) {
      throw new IllegalArgumentException(
          "no module has such a release in the build's repositories"
              + (reactor.session().isOffline() ? ", as far as they are known offline" : "")
              + "; name one that was published, or "
              + LATEST);
    }
    return new PreviousApi("release " + String.join(" or ", versions), jars);
  }

  /**
   * Where a module is built from its own directory, those beside it are not known, and one of them
   * may have had the release.
   */
  private boolean isWholeBuild() {
    MavenProject parent = reactor.project().getParent();
    return parent == null
        || parent.getFile() == null
        || parent.getModules().isEmpty()
        || reactor.allModules().contains(parent);
  }

  private static boolean makesJar(MavenProject module) {
    return module.getFile() != null
        && module.getArtifact().getArtifactHandler().getExtension().equals("jar");
  }

  private void tellOnce(String key, Consumer<String> how, String line) {
    if (reactor.<Boolean>shared("doctest:releases").put(key, true) == null) {
      how.accept(line);
    }
  }

  private static Artifact jarOf(MavenProject module, String version) {
    return new DefaultArtifact(module.getGroupId(), module.getArtifactId(), "jar", version);
  }

  private Optional<String> latestOf(MavenProject module) {
    try {
      VersionRangeResult found =
          system.resolveVersionRange(
              reactor.session().getRepositorySession(),
              new VersionRangeRequest(
                  jarOf(module, "(," + module.getVersion() + ")"),
                  module.getRemoteProjectRepositories(),
                  null));
      found.getExceptions().stream()
          .filter(fault -> !(fault instanceof MetadataNotFoundException))
          .findFirst()
          .ifPresent(
              fault ->
                  tellOnce(
                      LATEST,
                      log::warn,
                      "The latest release may not be known: " + fault.getMessage()));
      return found.getVersions().stream()
          .map(Object::toString)
          .filter(each -> !jarOf(module, each).isSnapshot())
          .reduce((earlier, later) -> later);
    } catch (VersionRangeResolutionException e) {
      throw new IllegalArgumentException(
          "the releases of "
              + module.getArtifactId()
              + " cannot be listed ("
              + e.getMessage()
              + "); name a version",
          e);
    }
  }

  /** Empty only if every repository says that it has none. */
  private Optional<Artifact> fetch(MavenProject module, String version) {
    try {
      return Optional.of(
          system
              .resolveArtifact(
                  reactor.session().getRepositorySession(),
                  new ArtifactRequest(
                      jarOf(module, version), module.getRemoteProjectRepositories(), null))
              .getArtifact());
    } catch (ArtifactResolutionException e) {
      if (e.getResult().getExceptions().stream()
          .allMatch(ArtifactNotFoundException.class::isInstance)) {
        return Optional.empty();
      }
      throw new IllegalArgumentException(
          "the release of " + module.getArtifactId() + " cannot be fetched: " + e.getMessage(), e);
    }
  }
}
