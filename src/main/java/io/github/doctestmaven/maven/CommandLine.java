package io.github.doctestmaven.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** How a user runs a goal with the settings of the execution at hand. */
record CommandLine(Reactor reactor) {
  String of(String goal, boolean compileFirst) {
    List<String> words = new ArrayList<>(List.of("mvn"));
    if (compileFirst) {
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
    return words.stream().map(CommandLine::quoted).collect(Collectors.joining(" "));
  }

  /** The executions whose settings a goal on the command line misses, for want of an id. */
  List<String> missedExecutions() {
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

  private static String quoted(String word) {
    return word.matches("[\\w./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
