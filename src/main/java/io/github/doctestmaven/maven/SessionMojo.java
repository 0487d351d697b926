package io.github.doctestmaven.maven;

import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.python.PythonSettings;
import io.github.doctestmaven.language.python.ToolSettings;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Jvm;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.run.MainThreadQueue;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.settings.Registry;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Transcript;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

/** The parameters of console sessions, which every goal has. */
abstract class SessionMojo extends AbstractMojo {
  /**
   * The Python to run: an executable, one to fetch such as <code>cpython-3.14</code>, or the
   * embedded <code>graalpy-embedded</code> and <code>jython-embedded</code> engines. If unset: the
   * active or the project's virtualenv, then <code>PATH</code>, then embedded GraalPy.
   */
  @Parameter(property = "doctest.python")
  private String python;

  /** Directories that Python imports from, beside the working directory. */
  @Parameter(property = "doctest.pythonPath", defaultValue = "src/main/python")
  private List<String> pythonPath;

  /** The <code>__future__</code> features in force from the start of each Python session. */
  @Parameter(property = "doctest.futureFlags")
  private List<String> futureFlags;

  /**
   * Whether sessions also inherit the future statements of <code>setup</code> and of a docstring's
   * module. If false, they start with <code>futureFlags</code> alone.
   */
  @Parameter(property = "doctest.inheritFutures", defaultValue = "true")
  private boolean inheritFutures;

  /** Python source to run unseen before each Python session. */
  @Parameter(property = "doctest.setup")
  private String setup;

  /** Java source to run unseen before each Java session. */
  @Parameter(property = "doctest.javaSetup")
  private String javaSetup;

  /** Python modules to import once in each worker, before sessions fork from it. */
  @Parameter(property = "doctest.preload")
  private List<String> preload;

  /**
   * Whether Python sessions are forked from a warm worker, on Linux. If false, and on other
   * systems, each session starts a new interpreter.
   */
  @Parameter(property = "doctest.fork", defaultValue = "true")
  private boolean fork;

  /**
   * What a Python session has to itself: a <code>process</code>, or only its <code>namespace</code>
   * , in a worker that lives on, as under doctest and pytest.
   */
  @Parameter(property = "doctest.isolation", defaultValue = "process")
  private String isolation;

  /** The version of GraalPy that <code>graalpy-embedded</code> fetches. */
  @Parameter(property = "doctest.graalpyVersion", defaultValue = "25.0.1")
  private String graalpyVersion;

  /** The version of Jython that <code>jython-embedded</code> fetches. */
  @Parameter(property = "doctest.jythonVersion", defaultValue = "2.7.4")
  private String jythonVersion;

  /** Whether Java sessions may use the preview features of their JDK. */
  @Parameter(property = "doctest.enablePreview", defaultValue = "false")
  private boolean enablePreview;

  /**
   * Whether Java examples see a modular project as its users' modules would: its services are
   * found, and a package that is not exported does not compile.
   */
  @Parameter(property = "doctest.useModulePath", defaultValue = "false")
  private boolean useModulePath;

  /** Arguments for the JVMs of Java sessions and of embedded Python. */
  @Parameter(property = "doctest.jvmArgs")
  private List<String> jvmArgs;

  /**
   * What is compared: <code>stdout</code>, as in doctest, or <code>terminal</code>, which is all
   * that a terminal shows, in order, standard error and child processes too.
   */
  @Parameter(property = "doctest.capture", defaultValue = "stdout")
  private String capture;

  /** Whether an example also fails where a real console would have shown the other prompt. */
  @Parameter(property = "doctest.strictPrompts", defaultValue = "false")
  private boolean strictPrompts;

  /** The seconds that one example may take. */
  @Parameter(property = "doctest.timeout", defaultValue = "60")
  private double timeout;

  /** The directory that paths and patterns start from. If unset, the module's own. */
  @Parameter(property = "doctest.baseDirectory")
  private File baseDirectory;

  /** The directory that sessions work in. If unset, the base directory. */
  @Parameter(property = "doctest.workingDirectory")
  private String workingDirectory;

  /** Whether each session works in an empty temporary directory of its own. */
  @Parameter(property = "doctest.scratch", defaultValue = "false")
  private boolean scratch;

  /**
   * More environment variables for sessions; as the property <code>doctest.environment</code>,
   * <code>
   * A=1,B=2</code>. Hash seed, UTF-8 I/O, terminal width and colour are pinned unless set here.
   */
  @Parameter private Map<String, String> environment;

  /** Maven cannot make a map of a property, so it comes in here. */
  @Parameter(defaultValue = "${doctest.environment}", readonly = true)
  private String environmentProperty;

  /** The encoding of a document with no byte-order mark or coding line. If unset, UTF-8. */
  @Parameter(property = "doctest.encoding", defaultValue = "${project.build.sourceEncoding}")
  private String encoding;

  /** Whether to skip the goal. */
  @Parameter(property = "doctest.skip", defaultValue = "false")
  private boolean skip;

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

  private ModuleJava build;
  private OtherModules otherModules;

  @Override
  public final void execute() throws MojoFailureException {
    Goals goals = new Goals(mavenSession, lifecycle, plugins);
    if (reactor().standsForAllModules() && !goals.started(execution)) {
      reactor().runInEachModule(goals, new MavenLog(getLog()));
      return;
    }
    if (isSkipped()) {
      getLog().info("Transcripts are skipped.");
      return;
    }
    build = new ModuleJava(reactor(), dependencies, toolchains, goals);
    otherModules = new OtherModules(reactor());
    List<MavenProject> needed =
        otherModules.areInTheBuild()
            ? neededAmong(otherModules, Values.text(javaSetup))
            : List.of();
    Postponement later = new Postponement(reactor(), goals, needed, new MavenLog(getLog()));
    if (later.isNeeded()) {
      later.arrange();
      return;
    }
    build.see(needed);
    try {
      run(new MavenLog(getLog()));
    } catch (IOException e) {
      String place = e instanceof FileSystemException failure ? failure.getFile() + ": " : "";
      throw new MojoFailureException("Cannot write the reports: " + place + Document.reason(e), e);
    }
  }

  abstract void run(Log log) throws MojoFailureException, IOException;

  /** The modules whose classes the goal needs, although this one does not depend on them. */
  List<MavenProject> neededAmong(OtherModules others, String setup) {
    return List.of();
  }

  boolean isSkipped() {
    return skip;
  }

  final boolean hasEncoding() {
    return !Values.text(encoding).isEmpty()
        && !encoding.equals(project.getProperties().getProperty("project.build.sourceEncoding"));
  }

  final Reactor reactor() {
    return new Reactor(mavenSession, project, execution);
  }

  final ModuleJava build() {
    return build;
  }

  /** With no POM, the module's directory is the one where Maven was started. */
  final Path moduleDirectory() {
    File directory = project.getBasedir();
    return directory == null
        ? Path.of(mavenSession.getExecutionRootDirectory())
        : directory.toPath();
  }

  final Path base() {
    return (baseDirectory == null ? moduleDirectory() : baseDirectory.toPath())
        .toAbsolutePath()
        .normalize();
  }

  final Settings settings(
      boolean literalBlocks,
      Set<Flag> flags,
      boolean sessionPerBlock,
      Listing.Level listings,
      int threads)
      throws MojoFailureException {
    Path base = base();
    Path working = base.resolve(Values.text(workingDirectory)).normalize();
    if (!Files.isDirectory(working)) {
      throw Values.invalid(
          Files.isDirectory(base) ? "workingDirectory" : "baseDirectory",
          working,
          "there is no such directory");
    }
    if (!(timeout >= 0.001 && timeout <= 1e8)) {
      throw Values.invalid("timeout", timeout, "give the seconds for one example, more than 0");
    }
    ConsoleSettings surroundings =
        new ConsoleSettings(
            working,
            scratch,
            Values.environment(environment, environmentProperty),
            Values.isSecond("capture", capture, "stdout", "terminal"),
            strictPrompts,
            Duration.ofMillis(Math.round(timeout * 1000)));
    MainThreadQueue mainThread = new MainThreadQueue();
    Jvm jvm =
        new Jvm(
            () -> mainThread.call(build::java),
            Values.arguments(jvmArgs),
            () -> mainThread.call(build::classPath));
    EngineResolver engines =
        new EngineResolver(
            repositories, mavenSession, project, graalpyVersion, jythonVersion, mainThread);
    List<Path> roots = new ArrayList<>();
    for (String root : Values.list(pythonPath)) {
      roots.add(base.resolve(root).normalize());
    }
    PythonSettings pythonSettings =
        new PythonSettings(
            Values.text(python),
            reactor().projectDirectories(base),
            roots,
            Values.list(futureFlags),
            inheritFutures,
            Values.pythonSource(setup),
            Values.list(preload),
            fork,
            Values.isSecond("isolation", isolation, "process", "namespace"),
            jvm,
            engines,
            ToolSettings.NONE);
    JavaSettings javaSettings =
        new JavaSettings(
            jvm,
            Values.text(javaSetup),
            enablePreview,
            useModulePath,
            () -> mainThread.call(build::ownClasses),
            otherModules::leftOut);
    Registry registry = new Registry(pythonSettings, javaSettings);
    return new Settings(
        base,
        registry.formats(Values.charset(encoding), literalBlocks, listings),
        registry.languages(),
        new Transcript.Options(
            registry.syntaxes(), flags, sessionPerBlock, listings, Optional.empty()),
        threads,
        surroundings,
        mainThread);
  }
}
