package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.StaleClasses;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Where Maven's model says that a module's sources are. */
final class ModuleSources {
  private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

  private static final String KOTLIN = "org.jetbrains.kotlin:kotlin-maven-plugin";

  private ModuleSources() {}

  /** With those that the lifecycle would add, since a goal may run on its own. */
  static List<Path> rootsOf(MavenProject module) {
    Stream<String> added =
        Stream.ofNullable(module.getPlugin(BUILD_HELPER))
            .flatMap(plugin -> valuesOf(plugin, "add-source", "sources"));
    return module.getBasedir() == null
        ? List.of()
        : Stream.concat(module.getCompileSourceRoots().stream(), added)
            .map(root -> module.getBasedir().toPath().resolve(root).normalize())
            .distinct()
            .toList();
  }

  /**
   * With those of the other languages of the JVM, which their plugins know and Maven's model may
   * not.
   */
  static List<Path> rootsInAnyLanguageOf(MavenProject module) {
    if (module.getBasedir() == null) {
      return List.of();
    }
    Stream<String> ofKotlin =
        Stream.ofNullable(module.getPlugin(KOTLIN))
            .flatMap(plugin -> valuesOf(plugin, "compile", "sourceDirs"));
    Stream<Path> others =
        Stream.concat(Stream.of("src/main/kotlin", "src/main/scala", "src/main/groovy"), ofKotlin)
            .map(root -> module.getBasedir().toPath().resolve(root).normalize());
    return Stream.concat(rootsOf(module).stream(), others).distinct().toList();
  }

  /** The items of a list among the settings of a plugin's goal. */
  private static Stream<String> valuesOf(Plugin plugin, String goal, String list) {
    return plugin.getExecutions().stream()
        .filter(each -> each.getGoals().contains(goal) && !"none".equals(each.getPhase()))
        .flatMap(
            each ->
                each.getConfiguration() instanceof Xpp3Dom settings
                    ? Stream.ofNullable(settings.getChild(list))
                    : Stream.empty())
        .flatMap(items -> Stream.of(items.getChildren()))
        .map(Xpp3Dom::getValue)
        .filter(Objects::nonNull);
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
