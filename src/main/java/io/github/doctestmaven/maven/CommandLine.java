package io.github.doctestmaven.maven;

import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.ShellWords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** How a user runs a goal with the settings of the execution at hand. */
record CommandLine(Reactor reactor) {
  /** With places, it runs on those examples alone. */
  String of(Goal goal, List<String> places, boolean compileFirst) {
    List<String> words = words(goal.id, compileFirst);
    if (!places.isEmpty()) {
      words.removeIf(
          word -> word.startsWith("-Ddoctest.only=") || word.startsWith("-Ddoctest.shard="));
      words.add("-Ddoctest.only=" + String.join(",", places));
    }
    return ShellWords.join(words);
  }

  /** Tells of the executions whose settings a goal on the command line misses. */
  void checkExecution(Goal goal, Log log) {
    List<String> missed = missedExecutions();
    String named = reactor.execution().getExecutionId();
    if (goal != Goal.VERIFY && !missed.isEmpty() && !"default-cli".equals(named)) {
      throw GoalFailure.ofWrongCall(
          "There is no execution '" + named + "'; name one of: " + String.join(", ", missed));
    }
    missed.forEach(
        id ->
            log.warn(
                "The settings of the execution '"
                    + id
                    + "' do not apply here; to use them, add @"
                    + id
                    + " to the goal."));
  }

  /** Without them, the command would work on other modules too. */
  private List<String> modules() {
    MavenExecutionRequest request = reactor.session().getRequest();
    List<String> words = new ArrayList<>();
    Path here = Path.of("").toAbsolutePath();
    Path usual = here.resolve("pom.xml");
    Path pom =
        request.getPom() == null ? usual : request.getPom().toPath().toAbsolutePath().normalize();
    if (!pom.equals(usual)) {
      words.addAll(List.of("-f", (pom.startsWith(here) ? here.relativize(pom) : pom).toString()));
    }
    List<MavenProject> built = reactor.session().getProjects();
    if (!request.isRecursive()) {
      words.add("-N");
    } else if (built.size() < reactor.allModules().size()) {
      words.addAll(
          List.of(
              "-pl",
              built.stream()
                  .map(each -> ":" + each.getArtifactId())
                  .collect(Collectors.joining(","))));
    }
    return words;
  }

  private List<String> words(String goal, boolean compileFirst) {
    List<String> words = new ArrayList<>(List.of("mvn"));
    if (compileFirst || hasCompiled()) {
      words.add("test-compile");
    }
    String execution =
        reactor
            .executionOf(reactor.project())
            .filter(this::hasOwnSettings)
            .map(own -> "@" + own.getId())
            .orElse("");
    words.add(pluginName() + ":" + goal + execution);
    reactor
        .session()
        .getRequest()
        .getActiveProfiles()
        .forEach(profile -> words.add("-P" + profile));
    words.addAll(modules());
    Properties given = reactor.session().getUserProperties();
    for (String name : new TreeSet<>(given.stringPropertyNames())) {
      if (name.startsWith("doctest.")) {
        // Variables may hold secrets, which a log must not.
        words.add(
            "-D"
                + name
                + "="
                + (name.equals("doctest.environment") ? "..." : given.getProperty(name)));
      }
    }
    return words;
  }

  /** Without that step, the command would see the classes as they were before an edit. */
  private boolean hasCompiled() {
    return reactor.session().getGoals().stream().anyMatch(goal -> !goal.contains(":"))
        && (ModuleJava.hasSources(reactor.project()) || !reactor.project().getModules().isEmpty());
  }

  private List<String> missedExecutions() {
    Plugin plugin = reactor.pluginOf(reactor.project());
    if (plugin == null
        || reactor.execution().getSource() != MojoExecution.Source.CLI
        || reactor.executionOf(reactor.project()).isPresent()) {
      return List.of();
    }
    return plugin.getExecutions().stream()
        .filter(this::hasOwnSettings)
        .map(PluginExecution::getId)
        .toList();
  }

  private boolean hasOwnSettings(PluginExecution execution) {
    return !Objects.equals(
        execution.getConfiguration(), reactor.pluginOf(reactor.project()).getConfiguration());
  }

  /** Maven knows the prefix only from the POM where it is started. */
  private String pluginName() {
    return reactor.pluginOf(
                reactor.session().getProjects().stream()
                    .filter(MavenProject::isExecutionRoot)
                    .findFirst()
                    .orElse(reactor.project()))
            == null
        ? reactor.coordinates()
        : "doctest";
  }
}
