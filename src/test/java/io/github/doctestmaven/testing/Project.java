package io.github.doctestmaven.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.doctestmaven.check.Filters;
import io.github.doctestmaven.goal.baseline.KnownFailures;
import io.github.doctestmaven.goal.record.Recording;
import io.github.doctestmaven.goal.regenerate.Regeneration;
import io.github.doctestmaven.goal.verify.Verification;
import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.language.python.PythonSettings;
import io.github.doctestmaven.language.python.ToolSettings;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Jvm;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Reports;
import io.github.doctestmaven.run.Documents;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.MainThreadQueue;
import io.github.doctestmaven.run.Only;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.settings.Registry;
import io.github.doctestmaven.settings.SettingsFrom;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Transcript;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A directory of documents, run on real interpreters without Maven around it. */
public final class Project implements Log {
  private final Path base;
  private final Map<String, String> parameters = new HashMap<>();
  private final StringBuilder log = new StringBuilder();

  public Project(Path base) {
    this.base = base;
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

  public Project verify() throws IOException {
    Reports reports =
        new Reports(
            new Reports.Options(
                path("target/reports"), "sample", "", "regenerate", Optional.empty()),
            this);
    SettingsFrom.Applied run = applied();
    KnownFailures known = knownFailures(run.settings());
    for (DocumentResult warning : run.warnings()) {
      reports.add(warning);
    }
    Verification.run(
            run.settings(),
            new Documents(run.files(), run.files()),
            document -> reports.add(known.excuse(document)),
            this)
        .ifPresent(reports.tally()::add);
    for (DocumentResult gone : known.gone()) {
      reports.add(gone);
    }
    reports.finish();
    if (reports.tally().failsBuild()) {
      settingsFrom().suggestion(base, reports.tally().failedFiles()).ifPresent(this::error);
    }
    return this;
  }

  public Project baseline() throws IOException {
    SettingsFrom.Applied run = applied();
    KnownFailures known = knownFailures(run.settings());
    Verification.run(run.settings(), new Documents(run.files(), run.files()), known::accept, this);
    known.save();
    return this;
  }

  private KnownFailures knownFailures(Settings settings) {
    return new KnownFailures(path("target/baseline.txt"), get("execution", ""), settings);
  }

  private SettingsFrom settingsFrom() {
    return new SettingsFrom(
        get("settingsFrom", ""),
        !get("includes", "**").isEmpty(),
        parameters.containsKey("encoding"),
        parameters.containsKey("literalBlocks"));
  }

  private SettingsFrom.Applied applied() {
    Only only = Only.of(get("only", "").isEmpty() ? List.of() : list("only"));
    Settings own =
        settings()
            .with(
                new Filters(
                    Stream.ofNullable(parameters.get("filters"))
                        .flatMap(all -> Stream.of(all.split(" and ")))
                        .toList()),
                only);
    return settingsFrom().applyTo(own, only.among(files(), own.formats()), name -> false, this);
  }

  public Regeneration.Summary regenerate() throws IOException {
    Regeneration.Options options =
        new Regeneration.Options(
            is("dryRun", false), is("acceptExceptions", false), path("target/patch"));
    SettingsFrom.Applied run = applied();
    return Regeneration.run(run.settings(), options, run.files(), this);
  }

  public void record(String script, String output) throws Recording.Refusal {
    Optional<SourceFile> file =
        Optional.ofNullable(output).map(name -> new SourceFile(path(name), name, 0));
    Recording.run(settings(), new SourceFile(path(script), script, 0), file, this);
  }

  public JsonNode report() throws IOException {
    return new ObjectMapper().readTree(path("target/reports/report.json").toFile());
  }

  /** A letter for each example of a file: Passed, Failed, Error or Skipped. */
  public String statuses(String file) throws IOException {
    StringBuilder letters = new StringBuilder();
    for (JsonNode example : report().get("examples")) {
      if (example.get("file").asText().equals(file)) {
        letters.append(Character.toUpperCase(example.get("status").asText().charAt(0)));
      }
    }
    return letters.toString();
  }

  public synchronized String log() {
    return log.toString();
  }

  private List<SourceFile> files() {
    List<SourceFile> files =
        FileFinder.find(
            base,
            new Selection(
                get("includes", "**").isEmpty()
                    ? List.of()
                    : List.of(get("includes", "**").split(",")),
                List.of(),
                Parsing.formats()));
    if (is("compile", false)) {
      Stream<String> sources =
          files.stream().map(file -> file.path().toString()).filter(name -> name.endsWith(".java"));
      String[] arguments =
          Stream.concat(Stream.of("-d", path("target/classes").toString()), sources)
              .toArray(String[]::new);
      assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    }
    return files;
  }

  /** Libraries are jars, by their paths or by the start of a name on the tests' own class path. */
  private List<Path> classPath() {
    List<Path> entries = new ArrayList<>(List.of(path("target/classes")));
    for (String library : list("libraries")) {
      entries.add(
          Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
              .map(Path::of)
              .filter(jar -> jar.getFileName().toString().startsWith(library))
              .findFirst()
              .orElse(Path.of(library)));
    }
    return entries;
  }

  private Settings settings() {
    Path java =
        Path.of(get("java", Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    Jvm jvm = new Jvm(() -> java, list("jvmArgs"), this::classPath);
    Registry registry =
        new Registry(
            new PythonSettings(
                get("python", ""),
                List.of(base),
                List.of(path("src/main/python")),
                list("futureFlags"),
                is("inheritFutures", true),
                get("setup", ""),
                list("preload"),
                is("fork", true),
                get("isolation", "").equals("namespace"),
                jvm,
                Interpreters.ENGINES,
                ToolSettings.NONE),
            new JavaSettings(
                jvm,
                get("javaSetup", ""),
                is("enablePreview", false),
                is("useModulePath", false),
                () -> new ProjectClasses(List.of(path("target/classes")), ""),
                List::of));
    Listing.Level listings = Listing.Level.valueOf(get("listings", "off").toUpperCase(Locale.ROOT));
    return new Settings(
        base,
        registry.formats(
            Charset.forName(get("encoding", "UTF-8")), is("literalBlocks", true), listings),
        registry.languages(),
        new Transcript.Options(
            registry.syntaxes(),
            Set.of(),
            get("session", "").equals("block"),
            listings,
            Optional.empty()),
        Integer.parseInt(get("threads", "2")),
        new ConsoleSettings(
            base,
            is("scratch", false),
            list("environment").stream()
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
            get("capture", "").equals("terminal"),
            is("strictPrompts", false),
            Duration.ofSeconds(Long.parseLong(get("timeout", "60")))),
        new MainThreadQueue());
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
    log.append(line + "\n");
  }

  @Override
  public void warn(String line) {
    info(line);
  }

  @Override
  public void error(String line) {
    info(line);
  }
}
