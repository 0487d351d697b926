package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.StaleClasses;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Where Maven's model says that a module's sources are. */
final class ModuleSources {
  private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

  private ModuleSources() {}

  /** With those that the lifecycle would add, since a goal may run on its own. */
  static List<Path> rootsOf(MavenProject module) {
    Stream<String> added =
        Stream.ofNullable(module.getPlugin(BUILD_HELPER))
            .flatMap(plugin -> plugin.getExecutions().stream())
            .filter(
                each -> each.getGoals().contains("add-source") && !"none".equals(each.getPhase()))
            .flatMap(
                each ->
                    each.getConfiguration() instanceof Xpp3Dom settings
                        ? Stream.ofNullable(settings.getChild("sources"))
                        : Stream.empty())
            .flatMap(sources -> Stream.of(sources.getChildren()))
            .map(Xpp3Dom::getValue)
            .filter(Objects::nonNull);
    return module.getBasedir() == null
        ? List.of()
        : Stream.concat(module.getCompileSourceRoots().stream(), added)
            .map(root -> module.getBasedir().toPath().resolve(root).normalize())
            .distinct()
            .toList();
  }

  /** The compiler's plugin gives the module a file once it has run in this build. */
  static Optional<Path> changedIn(MavenProject module) {
    if (module.getFile() == null
        || (module.getArtifact() != null && module.getArtifact().getFile() != null)) {
      return Optional.empty();
    }
    Path classes = Path.of(module.getBuild().getOutputDirectory());
    return StaleClasses.changedSource(rootsOf(module), classes)
        .or(
            () ->
                StaleClasses.changedResource(
                    module.getResources().stream()
                        .map(each -> module.getBasedir().toPath().resolve(each.getDirectory()))
                        .toList(),
                    classes))
        .or(
            () ->
                StaleClasses.changedSource(
                    module.getTestCompileSourceRoots().stream().map(Path::of).toList(),
                    Path.of(module.getBuild().getTestOutputDirectory())));
  }
}
