package io.github.doctestmaven.maven;

import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.SourceFile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.BuildSummary;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** What one execution must know of the build around it: other modules, and other executions. */
record Reactor(MavenSession session, MavenProject project, MojoExecution execution) {
  String coordinates() {
    return execution.getGroupId() + ":" + execution.getArtifactId() + ":" + execution.getVersion();
  }

  /** Those that the build leaves out too. */
  List<MavenProject> allModules() {
    return Objects.requireNonNullElse(session.getAllProjects(), session.getProjects());
  }

  Optional<MavenProject> module(String groupId, String artifactId) {
    return allModules().stream()
        .filter(
            each -> each.getArtifactId().equals(artifactId) && each.getGroupId().equals(groupId))
        .findFirst();
  }

  /**
   * Whether the build makes a module's classes, or has made them before it failed and was resumed.
   */
  boolean makes(MavenProject module) {
    return session.getProjects().contains(module)
        || (isResumed()
            && ProjectClasses.hasClass(Path.of(module.getBuild().getOutputDirectory())));
  }

  private boolean isResumed() {
    return session.getRequest().getResumeFrom() != null || resumeOption().orElse(false);
  }

  /** Whether Maven 4 was given -r. Empty under Maven 3, which has no such option. */
  Optional<Boolean> resumeOption() {
    try {
      return Optional.of(
          (Boolean) MavenExecutionRequest.class.getMethod("isResume").invoke(session.getRequest()));
    } catch (ReflectiveOperationException underMaven3) {
      return Optional.empty();
    }
  }

  /** This execution, as a command line names it. */
  String task() {
    return coordinates() + ":" + execution.getGoal() + "@" + execution.getExecutionId();
  }

  Plugin pluginOf(MavenProject module) {
    return module.getPlugin(execution.getGroupId() + ":" + execution.getArtifactId());
  }

  Optional<PluginExecution> executionOf(MavenProject module) {
    return Optional.ofNullable(pluginOf(module))
        .map(plugin -> plugin.getExecutionsAsMap().get(execution.getExecutionId()));
  }

  private boolean runsIn(MavenProject module) {
    if (execution.getSource() == MojoExecution.Source.CLI) {
      // In the modules that have the named execution, else those that have the plugin, else all.
      if (session.getProjects().stream().anyMatch(each -> executionOf(each).isPresent())) {
        return executionOf(module).isPresent();
      }
      return pluginOf(module) != null
          || session.getProjects().stream().allMatch(each -> pluginOf(each) == null);
    }
    return executionOf(module).filter(found -> !"none".equals(found.getPhase())).isPresent();
  }

  /** From the command line, Maven runs a goal that needs no POM once for the whole build. */
  boolean standsForAllModules() {
    return execution.getSource() == MojoExecution.Source.CLI
        && session.getProjects().size() > 1
        && !execution.getMojoDescriptor().isAggregator();
  }

  /** Fails only when every module has had its turn. */
  void runInEachModule(Goals goals, Log log) throws MojoFailureException {

    List<String> failures = new ArrayList<>();
    for (MavenProject module : session.getProjects().stream().filter(this::runsIn).toList()) {
      log.info("In " + module.getArtifactId() + ":");
      long started = System.nanoTime();
      try {
        goals.run(module, task());
        summarize(new BuildSuccess(module, (System.nanoTime() - started) / 1_000_000));
      } catch (MojoFailureException e) {
        summarize(new BuildFailure(module, (System.nanoTime() - started) / 1_000_000, e));
        failures.add("In " + module.getArtifactId() + ": " + e.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException(String.join("\n", failures));
    }
  }

  /** Maven would show a module that it did not visit itself as skipped. */
  private void summarize(BuildSummary summary) {
    if (!summary.getProject().equals(project)) {
      session.getResult().addBuildSummary(summary);
    }
  }

  /** Leaves out the files that a module in a directory below checks with the same settings. */
  List<SourceFile> withoutOtherModules(List<SourceFile> files, Path base, Selection selection) {
    List<SourceFile> own = new ArrayList<>(files);
    for (MavenProject module : allModules()) {
      Path directory = module.getBasedir() == null ? base : module.getBasedir().toPath();
      if (directory.startsWith(base)
          && !directory.equals(base)
          && base.toFile().equals(project.getBasedir())
          && runsIn(module)
          && settingsOf(module).equals(settingsOf(project))) {
        String prefix =
            base.relativize(directory).toString().replace(File.separatorChar, '/') + "/";
        own.removeIf(
            file ->
                file.name().startsWith(prefix)
                    && selection.selects(file.name().substring(prefix.length())));
      }
    }
    return own;
  }

  private List<Object> settingsOf(MavenProject module) {
    Map<Object, Object> properties = new HashMap<>(module.getProperties());
    properties.keySet().removeIf(key -> !key.toString().startsWith("doctest."));
    Object configuration =
        executionOf(module)
            .map(PluginExecution::getConfiguration)
            .or(() -> Optional.ofNullable(pluginOf(module)).map(Plugin::getConfiguration))
            .orElse("");
    return List.of(properties, configuration.toString());
  }

  /**
   * Notes what this module found. True only in the last module, if none found anything: a module
   * without documents is usual, and a whole build without any is a mistake.
   */
  boolean foundNothingAnywhere(String what, boolean found) {
    String key = "doctest:" + what + ":" + execution.getGoal() + "@" + execution.getExecutionId();
    Map<String, Boolean> byModule = shared(key);
    synchronized (byModule) {
      byModule.put(project.getId(), found);
      boolean last =
          session.getProjects().stream()
              .filter(this::runsIn)
              .allMatch(module -> byModule.containsKey(module.getId()));
      return last && !byModule.containsValue(true) && !inheritsFromOutsideTheBuild();
    }
  }

  /** As under {@code -pl}, where the documents may all be in the modules left out. */
  private boolean inheritsFromOutsideTheBuild() {
    MavenProject parent = project.getParent();
    return parent != null
        && parent.getFile() != null
        && !session.getProjects().contains(parent)
        && executionOf(parent).isPresent();
  }

  /**
   * A map that lasts for the whole build. Its values must be of the JDK's classes: a module with a
   * build extension loads the plugin anew, and with it each of our classes.
   */
  @SuppressWarnings("unchecked") // Each key is used with one type.
  <T> Map<String, T> shared(String key) {
    session.getRepositorySession().getData().set(key, null, new ConcurrentHashMap<String, T>());
    return (Map<String, T>) session.getRepositorySession().getData().get(key);
  }

  /**
   * The id of this execution if it is not the module's first, whose reports have the usual place.
   */
  Optional<String> laterExecution() {
    return firstExecution()
        .filter(first -> executionOf(project).isPresent())
        .filter(first -> !first.getId().equals(execution.getExecutionId()))
        .map(first -> execution.getExecutionId().replaceAll("[^\\w-]", "_"));
  }

  Optional<PluginExecution> firstExecution() {
    return Stream.ofNullable(pluginOf(project))
        .flatMap(plugin -> plugin.getExecutions().stream())
        .filter(each -> each.getGoals().contains("verify") && !"none".equals(each.getPhase()))
        .findFirst();
  }
}
