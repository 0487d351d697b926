package io.github.doctestmaven.maven;

import io.github.doctestmaven.report.Log;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/**
 * Runs an execution at the end of the build, once some modules are built. A parent comes before its
 * modules.
 */
record Postponement(Reactor reactor, Goals goals, List<MavenProject> awaited, Log log) {
  /** A goal on the command line has its turn when the phases before it are over. */
  boolean isNeeded() {
    return reactor.execution().getSource() != MojoExecution.Source.CLI
        && !goals.started(reactor.execution())
        && !areBuilt();
  }

  private boolean areBuilt() {
    return awaited.stream()
        .filter(reactor.session().getProjects()::contains)
        .allMatch(
            module ->
                reactor.session().getResult().getBuildSummary(module) instanceof BuildSuccess);
  }

  /**
   * The modules need not use the plugin, so the only moment that is sure to come is the session's
   * end.
   */
  void arrange() {
    log.info(
        "These documents use the classes of "
            + names()
            + ", and are checked at the end of the build.");
    MavenExecutionRequest request = reactor.session().getRequest();
    synchronized (request) {
      ExecutionListener next =
          Objects.requireNonNullElseGet(
              request.getExecutionListener(), AbstractExecutionListener::new);
      request.setExecutionListener(
          (ExecutionListener)
              Proxy.newProxyInstance(
                  ExecutionListener.class.getClassLoader(),
                  new Class<?>[] {ExecutionListener.class},
                  (proxy, method, arguments) -> {
                    if (method.getName().equals("sessionEnded")) {
                      run();
                    }
                    return method.invoke(next, arguments);
                  }));
    }
  }

  private String names() {
    return awaited.size() > 3
        ? awaited.size() + " modules"
        : awaited.stream().map(MavenProject::getArtifactId).collect(Collectors.joining(", "));
  }

  private void run() {
    MavenProject module = reactor.project();
    if (!areBuilt()) {
      log.warn(
          "The documents of "
              + module.getArtifactId()
              + " are not checked: a module that they use was not built.");
      if (reactor.resumeOption().isPresent()) {
        // A resumed build leaves out each module that has succeeded.
        reactor
            .session()
            .getResult()
            .addBuildSummary(
                new BuildFailure(
                    module, 0, new MojoFailureException("its documents are not checked")));
      }
      return;
    }
    log.info("");
    log.info("The documents of " + module.getArtifactId() + ":");
    long started = System.nanoTime();
    try {
      goals.run(module, reactor.task());
    } catch (MojoFailureException | RuntimeException e) {
      MavenExecutionResult result = reactor.session().getResult();
      result.addBuildSummary(
          new BuildFailure(module, (System.nanoTime() - started) / 1_000_000, e));
      result.addException(new LifecycleExecutionException(reactor.execution(), module, e));
    }
  }
}
