package io.github.doctestmaven.settings;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.History;
import io.github.doctestmaven.check.version.CoordinatesCheck;
import io.github.doctestmaven.check.version.Modules;
import io.github.doctestmaven.check.version.VersionCheck;
import io.github.doctestmaven.language.java.ApiCheck;
import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.language.java.StaleNameCheck;
import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.links.LinkCheck;
import io.github.doctestmaven.language.java.links.Repository;
import io.github.doctestmaven.language.python.PythonSettings;
import io.github.doctestmaven.language.python.ToolSettings;
import io.github.doctestmaven.language.shell.Commands;
import io.github.doctestmaven.language.shell.Shell;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Jvm;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.run.Documents;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.MainThreadQueue;
import io.github.doctestmaven.run.Only;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.text.FileNames;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;

/** Makes the settings of a run, from its parameters and its build. */
public record Assembly(Parameters parameters, Build build) {
  /** What a goal works on, and what is to be said of another tool's configuration. */
  public record Work(
      Settings settings,
      DocumentChoice choice,
      Documents documents,
      List<DocumentResult> warnings) {}

  public Path base() {
    return build
        .directory()
        .resolve(parameters.text(Parameter.BASE_DIRECTORY))
        .toAbsolutePath()
        .normalize();
  }

  public Path baseline() {
    return base().resolve(parameters.text(Parameter.BASELINE_FILE)).normalize();
  }

  public Path claimReports() throws IOException {
    return build.claimReports(
        Optional.of(parameters.text(Parameter.REPORTS_DIRECTORY))
            .filter(name -> !name.isEmpty())
            .map(build.directory()::resolve));
  }

  /** Whether the text of a page may mean the project's types too, and not only its code. */
  public boolean looksAtProse() {
    return OldNames.areGiven(parameters) || OptionalChecks.of(parameters).hasLinks();
  }

  /** For a goal that looks for old names too. */
  public Work prepareToCheck(Log log) {
    return prepare(
        log,
        OldNames.areGiven(parameters)
            ? new OldNames(parameters, build, base())
                .changes(java(new MainThreadQueue(), ApiChanges.NONE), log)
            : ApiChanges.NONE);
  }

  public Work prepare(Log log) {
    return prepare(log, ApiChanges.NONE);
  }

  private Work prepare(Log log, ApiChanges changes) {
    DocumentChoice choice = new DocumentChoice(this);
    Settings own = settings(choice.only(), changes);
    Selection selection = choice.selection(own.formats());
    build.unknown().stream().map(Visible::line).forEach(log::warn);
    List<DocumentResult> warnings = new ArrayList<>();
    if (choice.isWhole()) {
      UnreadPages unread = new UnreadPages(parameters, build, base());
      unread.hint(selection, own.formats()).map(Visible::line).ifPresent(log::info);
      warnings.addAll(unread.warnings(selection, own.formats()));
      warnings.addAll(new SourceRoots(parameters, build, base()).warnings(own, selection));
    }
    try {
      SettingsFrom.Applied applied =
          new SettingsFrom(parameters)
              .applyTo(own, FileFinder.find(base(), selection), selection::excludes, log);
      warnings.addAll(0, applied.warnings());
      return new Work(
          applied.settings(),
          choice,
          choice.among(applied.files(), applied.settings().formats()),
          warnings);
    } catch (ConsoleException e) {
      throw new GoalFailure(
          "settingsFrom=" + parameters.text(Parameter.SETTINGS_FROM) + ": " + e.getMessage());
    }
  }

  public Settings settings(Only only) {
    return settings(only, ApiChanges.NONE);
  }

  private JavaSettings java(MainThreadQueue mainThread, ApiChanges changes) {
    return new JavaSettings(
        new Jvm(
            () -> mainThread.call(build::java),
            parameters.jvmArguments(),
            () -> mainThread.call(build::classPath)),
        parameters.text(Parameter.JAVA_SETUP),
        parameters.is(Parameter.ENABLE_PREVIEW),
        parameters.is(Parameter.USE_MODULE_PATH),
        mainThread.once(this::ownClasses),
        build.sourceRoots(),
        build::leftOut,
        changes,
        build.judgeInPlace());
  }

  private Settings settings(Only only, ApiChanges changes) {
    MainThreadQueue mainThread = new MainThreadQueue();
    JavaSettings java = java(mainThread, changes);
    Jvm jvm = java.jvm();
    Registry registry =
        Registry.of(
            python(jvm, mainThread),
            java,
            new Shell(commands(), jvm, parameters.environment().keySet()),
            checks(java, mainThread));
    boolean literalBlocks =
        !parameters.has(Parameter.LITERAL_BLOCKS) || parameters.is(Parameter.LITERAL_BLOCKS);
    boolean perBlock = parameters.oneOf(Parameter.SESSION, "document", "block").equals("block");
    return new Settings(
        base(),
        registry.formats(parameters.encoding(build.encoding()), literalBlocks, parameters.level()),
        registry.languages(),
        registry.checks(),
        new History(new DocumentChoice(this).named()),
        new Transcript.Options(
            registry.syntaxes(),
            registry.checks(),
            parameters.flags(),
            perBlock,
            parameters.level(),
            Optional.empty()),
        parameters.has(Parameter.THREADS)
            ? (int) parameters.number(Parameter.THREADS, 1, "give 1 or more")
            : Runtime.getRuntime().availableProcessors(),
        surroundings(),
        mainThread,
        parameters.filters(),
        only);
  }

  public Commands commands() {
    try {
      return Commands.of(parameters.list(Parameter.COMMANDS), base());
    } catch (IllegalArgumentException e) {
      throw Parameter.COMMANDS.invalid(
          e.getMessage(), "write head, cart=shop.Main or cart=bin/cart");
    }
  }

  private List<Check> checks(JavaSettings java, MainThreadQueue mainThread) {
    OptionalChecks optional = OptionalChecks.of(parameters);
    List<Check> checks = new ArrayList<>();
    if (parameters.level().holdsAgainstApi()) {
      checks.add(new ApiCheck(java, optional.ofListings()));
      if (OldNames.areGiven(parameters)) {
        checks.add(new StaleNameCheck(java));
      }
    }
    boolean hasVersion = parameters.has(Parameter.DOCUMENTED_VERSION);
    if (hasVersion || optional.hasCoordinates()) {
      // Under "all", a build whose modules are not known just goes without the check.
      Modules modules =
          modules(hasVersion || parameters.list(Parameter.CHECKS).contains("coordinates"));
      if (hasVersion) {
        checks.add(new VersionCheck(documentedVersion(), modules, optional.hasCoordinates()));
      }
      if (optional.hasCoordinates()) {
        checks.add(new CoordinatesCheck(modules));
      }
    }
    if (optional.hasLinks()) {
      checks.add(linkCheck(java, mainThread));
    }
    return checks;
  }

  private LinkCheck linkCheck(JavaSettings java, MainThreadQueue mainThread) {
    String url =
        parameters.has(Parameter.REPOSITORY_URL)
            ? parameters.text(Parameter.REPOSITORY_URL)
            : build.repositoryUrl();
    if (parameters.has(Parameter.REPOSITORY_URL) && !url.matches("https?://\\S++")) {
      throw Parameter.REPOSITORY_URL.invalid(
          url, "give the address of the repository's page, from http:// or https://");
    }
    Set<String> versions =
        build.modules().values().stream()
            .flatMap(version -> Stream.of(version, version.replace("-SNAPSHOT", "")))
            .collect(Collectors.toSet());
    Path top = base().startsWith(build.top()) ? build.top() : base();
    return new LinkCheck(
        base(),
        new Repository(top, url),
        java,
        versions,
        mainThread.once(build::typesOfOtherModules));
  }

  private String documentedVersion() {
    String version = parameters.text(Parameter.DOCUMENTED_VERSION);
    if (!version.matches("\\w(?:[\\w.+-]*\\w)?")) {
      throw Parameter.DOCUMENTED_VERSION.invalid(version, "give a version, such as 2.1");
    }
    return version;
  }

  private Modules modules(boolean areNeeded) {
    Map<String, String> modules =
        new LinkedHashMap<>(parameters.has(Parameter.COORDINATES) ? Map.of() : build.modules());
    parameters.list(Parameter.COORDINATES).forEach(module -> modules.put(module, ""));
    if ((areNeeded && modules.isEmpty())
        || !modules.keySet().stream().allMatch(each -> each.matches("[\\w.-]++:[\\w.-]++"))) {
      throw Parameter.COORDINATES.invalid(
          String.join(",", modules.keySet()),
          (parameters.has(Parameter.DOCUMENTED_VERSION)
                  ? "'documentedVersion'"
                  : "the check of coordinates")
              + " needs the project's modules, each as group:name");
    }
    return new Modules(modules);
  }

  /** Under {@code api}, a project with no classes would pass with nothing checked. */
  private ProjectClasses ownClasses() {
    ProjectClasses classes = build.ownClasses().with(namedJars());
    return classes.howToBuild().isEmpty()
            && parameters.level() == Listing.Level.API
            && !build.hasOtherModules()
            && classes.isEmpty()
        ? new ProjectClasses(
            classes.own(),
            "there are no classes to hold listings against; build them first, or leave 'listings' unset")
        : classes;
  }

  private List<Path> namedJars() {
    List<Path> jars = new ArrayList<>();
    for (String pattern : parameters.list(Parameter.OWN_JARS)) {
      List<Path> named =
          build.classPath().stream()
              .filter(
                  entry ->
                      Files.isRegularFile(entry)
                          && SelectorUtils.match(pattern, FileNames.last(entry)))
              .toList();
      if (named.isEmpty()) {
        throw Parameter.OWN_JARS.invalid(pattern, "no jar on the class path has such a name");
      }
      jars.addAll(named);
    }
    return jars;
  }

  private ConsoleSettings surroundings() {
    Path working = base().resolve(parameters.text(Parameter.WORKING_DIRECTORY)).normalize();
    if (!Files.isDirectory(working)) {
      throw (Files.isDirectory(base()) ? Parameter.WORKING_DIRECTORY : Parameter.BASE_DIRECTORY)
          .invalid(working, "there is no such directory");
    }
    return new ConsoleSettings(
        working,
        parameters.is(Parameter.SCRATCH),
        parameters.environment(),
        parameters.oneOf(Parameter.CAPTURE, "stdout", "terminal").equals("terminal"),
        parameters.is(Parameter.STRICT_PROMPTS),
        Duration.ofMillis(
            Math.round(
                1000
                    * parameters.number(
                        Parameter.TIMEOUT,
                        0.001,
                        "give the seconds for one example, more than 0"))));
  }

  private PythonSettings python(Jvm jvm, MainThreadQueue mainThread) {
    return new PythonSettings(
        parameters.text(Parameter.PYTHON),
        build.projectDirectories(base()),
        parameters.list(Parameter.PYTHON_PATH).stream()
            .map(root -> base().resolve(root).normalize())
            .toList(),
        parameters.list(Parameter.FUTURE_FLAGS),
        parameters.is(Parameter.INHERIT_FUTURES),
        parameters.text(Parameter.SETUP),
        parameters.list(Parameter.PRELOAD),
        parameters.is(Parameter.FORK),
        parameters.oneOf(Parameter.ISOLATION, "process", "namespace").equals("namespace"),
        jvm,
        new PythonSettings.Engines(
            parameters.text(Parameter.GRAALPY_VERSION),
            parameters.text(Parameter.JYTHON_VERSION),
            (name, coordinates, isTransitive) ->
                mainThread.call(() -> build.fetch(name, coordinates, isTransitive))),
        ToolSettings.NONE);
  }
}
