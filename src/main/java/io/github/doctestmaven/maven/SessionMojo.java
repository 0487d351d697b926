package io.github.doctestmaven.maven;

import io.github.doctestmaven.goal.GoalRun;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.Parameters;
import java.io.File;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;

/** The parameters that every goal has. {@link MojoParameters} reads their fields by name. */
abstract class SessionMojo extends AbstractMojo {
  /** Where patterns and paths start. If unset, the module's directory. */
  @Parameter(property = "doctest.baseDirectory")
  File baseDirectory;

  /** Where sessions work. If unset, the base directory. */
  @Parameter(property = "doctest.workingDirectory")
  String workingDirectory;

  /** Whether each session works in an empty temporary directory instead. */
  @Parameter(property = "doctest.scratch", defaultValue = "false")
  boolean scratch;

  /** More variables for sessions. Outside a POM, write A=1,B=2. */
  @Parameter Map<String, String> environment;

  /** What is compared: stdout, as in doctest, or all that a terminal shows. */
  @Parameter(property = "doctest.capture", defaultValue = "stdout")
  String capture;

  /** Whether an example fails where a real console would have shown the other prompt. */
  @Parameter(property = "doctest.strictPrompts", defaultValue = "false")
  boolean strictPrompts;

  /** The seconds that one example may take. */
  @Parameter(property = "doctest.timeout", defaultValue = "60")
  double timeout;

  /**
   * Of a document with no byte-order mark or coding line. If unset, the POM's source encoding or
   * UTF-8.
   */
  @Parameter(property = "doctest.encoding")
  String encoding;

  /** Whether to skip the goal. */
  @Parameter(property = "doctest.skip", defaultValue = "false")
  boolean skip;

  /**
   * An executable, cpython-3.14 and the like, graalpy-embedded or jython-embedded. If unset, one is
   * found.
   */
  @Parameter(property = "doctest.python")
  String python;

  /** Where Python imports from, beside the working directory. */
  @Parameter(property = "doctest.pythonPath", defaultValue = "src/main/python")
  List<String> pythonPath;

  /** The __future__ features in force from the start of a session. */
  @Parameter(property = "doctest.futureFlags")
  List<String> futureFlags;

  /** Whether sessions also inherit the future statements of setup and of a docstring's module. */
  @Parameter(property = "doctest.inheritFutures", defaultValue = "true")
  boolean inheritFutures;

  /** Python source to run unseen before each session. */
  @Parameter(property = "doctest.setup")
  String setup;

  /** Python modules to import once for each worker. */
  @Parameter(property = "doctest.preload")
  List<String> preload;

  /** What a Python session has to itself: a process, or only its namespace. */
  @Parameter(property = "doctest.isolation", defaultValue = "process")
  String isolation;

  /** Whether Python sessions are forked from a warm worker, on Linux. */
  @Parameter(property = "doctest.fork", defaultValue = "true")
  boolean fork;

  /** The version of graalpy-embedded. */
  @Parameter(property = "doctest.graalpyVersion", defaultValue = "25.0.1")
  String graalpyVersion;

  /** The version of jython-embedded. */
  @Parameter(property = "doctest.jythonVersion", defaultValue = "2.7.4")
  String jythonVersion;

  /** Java source to run unseen before each session. */
  @Parameter(property = "doctest.javaSetup")
  String javaSetup;

  /**
   * Jars on the class path that are the project's own too, by patterns of their names: shop-*.jar.
   */
  @Parameter(property = "doctest.ownJars")
  List<String> ownJars;

  /** Whether Java sessions see a modular project on the module path. */
  @Parameter(property = "doctest.useModulePath", defaultValue = "false")
  boolean useModulePath;

  /** Whether Java sessions may use preview features. */
  @Parameter(property = "doctest.enablePreview", defaultValue = "false")
  boolean enablePreview;

  /** Arguments for the JVMs of Java sessions, of commands and of embedded Python. */
  @Parameter(property = "doctest.jvmArgs")
  List<String> jvmArgs;

  /** Maven cannot make a map of a property, so it comes in here. */
  @Parameter(defaultValue = "${doctest.environment}", readonly = true)
  String environmentProperty;

  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession mavenSession;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  private MojoExecution execution;

  @Inject private ProjectDependenciesResolver dependencies;
  @Inject private ToolchainManager toolchains;
  @Inject private RepositorySystem repositories;
  @Inject private LifecycleExecutor lifecycle;
  @Inject private BuildPluginManager plugins;

  private final Goal goal;

  SessionMojo(Goal goal) {
    this.goal = goal;
  }

  @Override
  public final void execute() throws MojoFailureException {
    Reactor reactor = new Reactor(mavenSession, project, execution);
    Goals goals = new Goals(mavenSession, lifecycle, plugins);
    Log log = new MavenLog(getLog());
    if (reactor.standsForAllModules() && !goals.started(execution)) {
      reactor.runInEachModule(goals, log);
      return;
    }
    MavenBuild build =
        new MavenBuild(
            reactor, new ModuleJava(reactor, dependencies, toolchains, goals), repositories);
    try {
      Parameters parameters = MojoParameters.of(this, goal);
      if (goal != Goal.RECORD && !GoalRun.isSkipped(goal, parameters)) {
        Postponement later =
            new Postponement(reactor, goals, build.seeModulesNeededBy(parameters), log);
        if (later.isNeeded()) {
          later.arrange();
          return;
        }
        new CommandLine(reactor).checkExecution(goal, log);
      }
      new GoalRun(parameters, build, log).run(goal, document -> {});
    } catch (GoalFailure e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }
}
