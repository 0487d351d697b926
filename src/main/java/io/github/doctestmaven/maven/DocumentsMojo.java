package io.github.doctestmaven.maven;

import io.github.doctestmaven.goal.baseline.KnownFailures;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.run.Documents;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.settings.SettingsFrom;
import io.github.doctestmaven.text.UnreadableException;
import io.github.doctestmaven.transcript.Listing;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** The parameters that choose documents and say how to read them. */
abstract class DocumentsMojo extends SessionMojo {
  /**
   * Ant-style patterns of the documents, from the base directory. If unset: Markdown, reST and
   * AsciiDoc files there; those and <code>*.txt</code> under doc, docs, src/doc, src/docs, src/site
   * and src/main/asciidoc; README and README.txt; and the sources in src/main/java and
   * src/main/python.
   */
  @Parameter(property = "doctest.includes")
  private List<String> includes;

  /** Ant-style patterns of files to leave out. */
  @Parameter(property = "doctest.excludes")
  private List<String> excludes;

  /** Option flags for all examples, such as <code>ELLIPSIS</code>. */
  @Parameter(property = "doctest.options")
  private List<String> options;

  /**
   * What gets a fresh session: each <code>document</code> (or docstring, or Javadoc comment), or
   * each <code>block</code>.
   */
  @Parameter(property = "doctest.session", defaultValue = "document")
  private String session;

  /**
   * If false, only the reST blocks that Sphinx runs are run. If unset, all are, unless <code>
   * settingsFrom</code> is <code>sphinx</code>.
   */
  @Parameter(property = "doctest.literalBlocks")
  private Boolean literalBlocks;

  /**
   * <code>pytest</code> or <code>sphinx</code>: take that tool's defaults, and the project's
   * configuration of it. Parameters that are set add to it or win.
   */
  @Parameter(property = "doctest.settingsFrom")
  private String settingsFrom;

  /**
   * What is asked of blocks of Java or Python without prompts: <code>off</code>; <code>api</code>,
   * which holds Java against the project's API and runs nothing; <code>auto</code>, which also
   * checks the results that listings state; <code>results</code>, which checks only those; <code>
   * compile</code>, which compiles the others too; or <code>run</code>, which runs them.
   */
  @Parameter(property = "doctest.listings", defaultValue = "off")
  private String listings;

  /** Narrows the documents to patterns, or to one example as <code>docs/a.md:12</code>. */
  @Parameter(property = "doctest.only")
  private List<String> only;

  /**
   * Regular expressions. In output, text that one matches stands for any other text that it
   * matches. The property <code>doctest.filters</code> is one expression.
   */
  @Parameter private List<String> filters;

  /** Maven would cut a property at its commas, so it comes in here. */
  @Parameter(defaultValue = "${doctest.filters}", readonly = true)
  private String filtersProperty;

  /** The known failures, which the goal <code>baseline</code> writes; from the base directory. */
  @Parameter(property = "doctest.baselineFile", defaultValue = "doctest-baseline.txt")
  private String baselineFile;

  /** How many sessions run at a time. If unset, the number of processors. */
  @Parameter(property = "doctest.threads")
  private Integer threads;

  /** A stable part of the documents, for a CI matrix: <code>2/4</code> is the second of four. */
  @Parameter(property = "doctest.shard")
  private String shard;

  /**
   * Whether finding no example fails the build. If unset, it does so only where <code>includes
   * </code> is set, and is a warning otherwise.
   */
  @Parameter(property = "doctest.failIfNoExamples")
  private Boolean failIfNoExamples;

  /** Whether a warning about a document, such as a prompt that is not run, fails the build too. */
  @Parameter(property = "doctest.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Where reports go. If unset, doctest-reports in the build directory. */
  @Parameter(property = "doctest.reportsDirectory")
  private File reportsDirectory;

  private DocumentChoice choice;

  /** What a goal works on, and what is to be said of another tool's configuration. */
  record Run(Settings settings, Documents documents, List<DocumentResult> warnings) {}

  @Override
  final List<MavenProject> neededAmong(OtherModules others, String setup) {
    try {
      // To tell results from remarks would take the classes, and api reads the same listings.
      Listing.Level level = Values.level(listings);
      Settings settings = settings(level == Listing.Level.AUTO ? Listing.Level.API : level);
      Selection selection =
          new DocumentChoice(reactor(), base(), includes, excludes, only, shard)
              .selection(settings.formats());
      return others.neededBy(
          reactor().withoutOtherModules(FileFinder.find(base(), selection), base(), selection),
          settings,
          setup);
    } catch (MojoFailureException reportedWhenTheGoalRuns) {
      return List.of();
    }
  }

  final Run prepare(Log log) throws MojoFailureException {
    checkExecution();
    choice = new DocumentChoice(reactor(), base(), includes, excludes, only, shard);
    Settings own =
        settings(Values.level(listings))
            .with(Values.filters(filters, filtersProperty), choice.only());
    Selection selection = choice.selection(own.formats());
    try {
      SettingsFrom.Applied applied =
          settingsFrom().applyTo(own, FileFinder.find(base(), selection), selection::excludes, log);
      return new Run(
          applied.settings(),
          choice.among(applied.files(), applied.settings().formats()),
          applied.warnings());
    } catch (ConsoleException e) {
      throw new MojoFailureException(
          "settingsFrom=" + settingsFrom + ": " + Visible.line(e.getMessage()));
    }
  }

  final Path baselinePath() {
    return base().resolve(Values.text(baselineFile)).normalize();
  }

  final KnownFailures knownFailures(Settings settings) throws MojoFailureException {
    // A file outside the module's own directory may be that of other modules too.
    boolean isOwn = baselinePath().startsWith(moduleDirectory().toAbsolutePath());
    String module =
        isOwn
            ? ""
            : reactor().project().getGroupId() + ":" + reactor().project().getArtifactId() + ":";
    try {
      return new KnownFailures(
          baselinePath(), module + reactor().laterExecution().orElse(""), settings);
    } catch (UnreadableException e) {
      throw new MojoFailureException(
          Visible.line(baselinePath() + ":" + e.problem().line() + ": " + e.getMessage()));
    }
  }

  final SettingsFrom settingsFrom() throws MojoFailureException {
    String tool =
        Values.text(settingsFrom).isEmpty()
            ? ""
            : Values.isSecond("settingsFrom", settingsFrom, "pytest", "sphinx")
                ? "sphinx"
                : "pytest";
    return new SettingsFrom(
        tool, !Values.list(includes).isEmpty(), hasEncoding(), literalBlocks != null);
  }

  private void checkExecution() throws MojoFailureException {
    List<String> missed = new CommandLine(reactor()).missedExecutions();
    String named = reactor().execution().getExecutionId();
    boolean writes = !"verify".equals(reactor().execution().getGoal());
    if (writes && !missed.isEmpty() && !"default-cli".equals(named)) {
      throw new MojoFailureException(
          Visible.line(
              "There is no execution '" + named + "'; name one of: " + String.join(", ", missed)));
    }
    for (String id : missed) {
      getLog()
          .warn(
              "The settings of the execution '"
                  + id
                  + "' do not apply here; to use them, add @"
                  + id
                  + " to the goal.");
    }
  }

  private Settings settings(Listing.Level level) throws MojoFailureException {
    if (threads != null && threads < 1) {
      throw Values.invalid("threads", threads, "give 1 or more");
    }
    boolean perBlock = Values.isSecond("session", session, "document", "block");
    return settings(
        literalBlocks == null || literalBlocks,
        Values.flags(options),
        perBlock,
        level,
        threads == null ? Runtime.getRuntime().availableProcessors() : threads);
  }

  final ReportPlace reportPlace() {
    if (reportsDirectory != null) {
      return new ReportPlace(reactor(), reportsDirectory.toPath(), true);
    }
    MavenProject project = reactor().project();
    Path target =
        project.getFile() == null
            ? moduleDirectory().resolve("target")
            : Path.of(project.getBuild().getDirectory());
    return new ReportPlace(reactor(), target.resolve("doctest-reports"), false);
  }

  final boolean runsAllDocuments() {
    return !choice.only().narrows() && Values.text(shard).isEmpty();
  }

  /** Warns or fails where nothing was found, as the parameters say. */
  final void checkSomethingFound(boolean found, Log log) throws MojoFailureException {
    choice.checkSomethingFound(found, failIfNoExamples, Values.level(listings), log);
  }

  /** Why the build fails for these warnings; empty if it does not. */
  final Optional<String> failureFor(int warnings) {
    return failOnWarning && warnings > 0
        ? Optional.of(
            "'failOnWarning' is set, and there "
                + (warnings == 1 ? "is " : "are ")
                + Tally.counted(warnings, "warning"))
        : Optional.empty();
  }

  /** Missing classes show as compile errors, which do not tell the cause. */
  final void explainMissingClasses(String goal, Log log) {
    if (build().lackedClasses()) {
      log.error(
          "The module's classes are not built yet. Build them first: "
              + Visible.line(new CommandLine(reactor()).of(goal, true)));
    }
  }
}
