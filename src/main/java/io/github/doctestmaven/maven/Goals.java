package io.github.doctestmaven.maven;

import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Runs a goal in a module, configured as that module's POM says. */
record Goals(MavenSession session, LifecycleExecutor lifecycle, BuildPluginManager plugins) {
  /** The task is as on the command line: {@code group:artifact:version:goal@execution}. */
  void run(MavenProject module, String task) throws MojoFailureException {
    MavenProject current = session.getCurrentProject();
    session.setCurrentProject(module);
    try {
      for (MojoExecution execution :
          lifecycle.calculateExecutionPlan(session, task).getMojoExecutions()) {
        session.getRepositorySession().getData().set(execution, true);
        plugins.executeMojo(session, execution);
      }
    } catch (RuntimeException | MojoFailureException e) {
      throw e;
    } catch (Exception e) {
      throw new MojoFailureException(e.getMessage(), e);
    } finally {
      session.setCurrentProject(current);
    }
  }

  /** Whether it was {@link #run} that started an execution. */
  boolean started(MojoExecution execution) {
    return session.getRepositorySession().getData().get(execution) != null;
  }
}
