package io.github.doctestmaven.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.doctestmaven.goal.GoalRun;
import io.github.doctestmaven.goal.baseline.KnownFailures;
import io.github.doctestmaven.goal.record.Recording;
import io.github.doctestmaven.goal.regenerate.Regeneration;
import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.language.java.api.InThisJvm;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.Only;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.settings.Assembly;
import io.github.doctestmaven.settings.Build;
import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.Parameter;
import io.github.doctestmaven.settings.Parameters;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A directory of documents, run on real interpreters without Maven around it. */
public final class Project implements Log {
  private static final Set<String> OWN =
      Set.of("compile", "libraries", "java", "execution", "worker");

  private final Path base;
  private final Map<String, String> parameters = new HashMap<>();
  private final List<Logged> log = new ArrayList<>();

  /** Where the run took place, which is above the base directory for a {@link #part}. */
  private Path top;

  private record Logged(String line, boolean isError) {}

  public Project(Path base) {
    this.base = base;
    this.top = base;
  }

  /** Verifies a directory, for tests that need a JVM to kill. Arguments after it are NAME=value. */
  public static void main(String[] arguments) throws IOException {
    Project project = new Project(Path.of(arguments[0]));
    Stream.of(arguments)
        .skip(1)
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> project.set(pair[0], pair[1]));
    project.verify();
  }

  public Project set(String name, Object value) {
    parameters.put(name, value.toString());
    return this;
  }

  public Project setIfAbsent(String name, String value) {
    parameters.putIfAbsent(name, value);
    return this;
  }

  public Project write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  public Project write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.write(path(name), bytes);
    return this;
  }

  public Path path(String name) {
    return base.resolve(name);
  }

  public String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  public Project verify() {
    try {
      new GoalRun(parameters(), build(), this).run(Goal.VERIFY, document -> {});
    } catch (GoalFailure failure) {
      if (!failure.getMessage().startsWith("Some examples do not hold")) {
        throw failure;
      }
    }
    return this;
  }

  public Project baseline() {
    new GoalRun(parameters(), build(), this).run(Goal.BASELINE, document -> {});
    return this;
  }

  /** Says whether nothing is left. */
  public boolean fix() {
    try {
      new GoalRun(parameters(), build(), this).run(Goal.FIX, document -> {});
      return true;
    } catch (GoalFailure failure) {
      if (!failure.getMessage().startsWith("Some faults are left")) {
        throw failure;
      }
      return false;
    }
  }

  public Regeneration.Summary regenerate() throws IOException {
    Assembly.Work work = new Assembly(parameters(), build()).prepare(this);
    Regeneration.Options options =
        new Regeneration.Options(
            is("dryRun", false),
            is("acceptExceptions", false),
            path("target/patch"),
            Optional.empty(),
            new KnownFailures(path("target/baseline.txt"), "", work.settings())::has);
    return Regeneration.run(work.settings(), options, work.documents().own(), this);
  }

  public void record(String script, String output) throws Recording.Refusal {
    Optional<SourceFile> file =
        Optional.ofNullable(output).map(name -> new SourceFile(path(name), name, 0));
    Recording.run(
        new Assembly(parameters(), build()).settings(Only.ALL),
        new SourceFile(path(script), script, 0),
        file,
        Optional.empty(),
        this);
  }

  public JsonNode report() throws IOException {
    return new ObjectMapper().readTree(top.resolve("target/reports/report.json").toFile());
  }

  /** A letter for each example of a file: Passed, Failed, Error or Skipped. */
  public String statuses(String file) throws IOException {
    return verdicts(file).replaceAll("\\(.*?\\)", "");
  }

  /** The same, with the line and the rule of each finding, as in PF(3:call). */
  public String verdicts(String file) throws IOException {
    StringBuilder letters = new StringBuilder();
    for (JsonNode example : report().get("examples")) {
      if (top.resolve(example.get("file").asText()).equals(path(file))) {
        char status = Character.toUpperCase(example.get("status").asText().charAt(0));
        letters.append(status);
        if (status == 'F' && example.has("rule")) {
          letters.append("(" + example.get("line") + ":" + example.get("rule").asText() + ")");
        }
      }
    }
    return letters.toString();
  }

  public synchronized String log() {
    return log.stream().map(each -> each.line() + "\n").collect(Collectors.joining());
  }

  public synchronized boolean hasLoggedAnError() {
    return log.stream().anyMatch(Logged::isError);
  }

  /** One of the folders that have run together, with the lines of the log that speak of it. */
  synchronized Project part(String folder, List<String> allFolders) {
    Project part = new Project(path(folder));
    part.top = top;
    boolean isOwn = false;
    for (Logged each : log) {
      String start = each.line().split("/", 2)[0];
      if (allFolders.contains(start)) {
        isOwn = start.equals(folder);
      }
      if (isOwn) {
        part.log.add(new Logged(each.line().replace(folder + "/", ""), each.isError()));
      }
    }
    return part;
  }

  /**
   * Those of {@link #OWN} are the tests' own. Filters are parted by "and", and an empty "includes"
   * means the usual places.
   */
  private Parameters parameters() {
    Map<String, String> all =
        new HashMap<>(
            Map.of(
                "includes",
                "**",
                "threads",
                "2",
                "failIfNoExamples",
                "false",
                "reportsDirectory",
                "target/reports",
                "baselineFile",
                "target/baseline.txt"));
    all.putAll(parameters);
    all.keySet().removeAll(OWN);
    all.remove("includes", "");
    Parameters given = Parameters.NONE;
    for (Map.Entry<String, String> each : all.entrySet()) {
      Parameter parameter = Parameter.named(each.getKey());
      given =
          parameter == Parameter.FILTERS
              ? given.with(parameter, List.of(each.getValue().split(" and ")))
              : given.with(parameter, each.getValue());
    }
    return given;
  }

  /** The sources under "previous" are those of an earlier release. */
  private void compile() {
    compile(
        new Selection(
            List.of("**/*.java"), List.of("**/snippet-files/", "previous/"), Parsing.formats()),
        "target/classes");
    if (Files.isDirectory(path("previous"))) {
      compile(
          new Selection(List.of("previous/**/*.java"), List.of(), Parsing.formats()),
          "target/previous");
    }
  }

  private void compile(Selection selection, String output) {
    Stream<String> sources =
        FileFinder.find(base, selection).stream().map(file -> file.path().toString());
    String[] arguments =
        Stream.concat(Stream.of("-nowarn", "-proc:none", "-d", path(output).toString()), sources)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  /** Libraries are jars, by their paths or by the start of a name on the tests' own class path. */
  private List<Path> classPath() {
    List<Path> entries = new ArrayList<>(List.of(path("target/classes")));
    for (String library : list("libraries")) {
      entries.add(
          Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
              .map(entry -> Path.of(entry).toAbsolutePath())
              .filter(jar -> jar.getFileName().toString().startsWith(library))
              .findFirst()
              .orElse(Path.of(library)));
    }
    return entries;
  }

  private Build build() {
    if (get("java", "").equals("25")) {
      Interpreters.java25(); // The test is skipped without it.
    }
    if (is("compile", false)) {
      compile();
    }
    return new Build() {
      @Override
      public Path directory() {
        return base;
      }

      @Override
      public List<Path> classPath() {
        return Project.this.classPath();
      }

      @Override
      public ProjectClasses ownClasses() {
        return new ProjectClasses(List.of(path("target/classes")), "");
      }

      @Override
      public boolean lackedClasses() {
        return false;
      }

      @Override
      public String command(Goal goal, List<String> places) {
        return goal.id;
      }

      @Override
      public Path java() {
        String java = get("java", Build.super.java().toString());
        return Path.of(java.equals("25") ? Interpreters.java25() : java);
      }

      @Override
      public String scopeIn(Path baseline) {
        return get("execution", "");
      }

      /** Settings of a JVM need one of its own, and so does a test of the worker. */
      @Override
      public Optional<JavaSettings.InPlace> judgeInPlace() {
        boolean needsWorker =
            is("worker", Boolean.getBoolean("all"))
                || Stream.of("java", "environment", "timeout").anyMatch(parameters::containsKey);
        return needsWorker ? Optional.empty() : Optional.of(new InThisJvm());
      }

      @Override
      public void printBare(String line) {}

      @Override
      public List<Path> fetch(String name, List<String> coordinates, boolean isTransitive) {
        return Interpreters.jarsOf(name, coordinates);
      }
    };
  }

  private String get(String name, String fallback) {
    return parameters.getOrDefault(name, fallback);
  }

  private boolean is(String name, boolean fallback) {
    return Boolean.parseBoolean(get(name, Boolean.toString(fallback)));
  }

  private List<String> list(String name) {
    return parameters.containsKey(name) ? List.of(parameters.get(name).split(",")) : List.of();
  }

  @Override
  public synchronized void info(String line) {
    log.add(new Logged(line, false));
  }

  @Override
  public void warn(String line) {
    info(line);
  }

  @Override
  public synchronized void error(String line) {
    log.add(new Logged(line, true));
  }
}
