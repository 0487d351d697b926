package io.github.doctestmaven.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.doctestmaven.language.python.Python;
import io.github.doctestmaven.language.python.PythonSettings;
import io.github.doctestmaven.language.python.ToolConfiguration;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.FileNames;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.SphinxScope;
import io.github.doctestmaven.transcript.Transcript;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a project's configuration of pytest or Sphinx under the build's own parameters. */
public record SettingsFrom(Parameters parameters) {
  private static final List<String> PYTEST_FILES =
      List.of("pytest.ini", "pyproject.toml", "tox.ini", "setup.cfg", "conftest.py");
  private static final Pattern FOR_PYTEST =
      Pattern.compile("doctest[-_](?:optionflags|namespace|plus|modules|glob)");
  private static final List<String> SPHINX_DIRECTORIES =
      List.of("docs", "doc", "docs/source", "doc/source", "src/docs", "src/doc", "source", ".");

  /** The settings and the files of a run, and what is to be said of the configuration. */
  record Applied(Settings settings, List<SourceFile> files, List<DocumentResult> warnings) {}

  /** Throws {@link ConsoleException} if the configuration is broken. */
  Applied applyTo(Settings own, List<SourceFile> selected, Predicate<String> isExcluded, Log log) {
    String tool = tool();
    boolean hasIncludes = parameters.has(Parameter.INCLUDES);
    if (tool.isEmpty()) {
      return new Applied(own, selected, List.of());
    }
    PythonSettings python = ((Python) own.language(Python.NAME)).settings();
    List<String> names =
        selected.stream().map(SourceFile::name).filter(name -> !name.endsWith(".java")).toList();
    if (names.isEmpty() && !selected.isEmpty() && hasIncludes) {
      return new Applied(own, selected, List.of());
    }
    ToolConfiguration found =
        ToolConfiguration.read(
            tool, python, own.surroundings(), own.baseDirectory(), names, !hasIncludes);
    Message answer = found.answer();
    List<DocumentResult> warnings = new ArrayList<>();
    answer
        .split("warning")
        .forEach(
            each ->
                warnings.add(
                    warning(
                        each.get("file"), Integer.parseInt(each.get("at")), each.get("warning"))));
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(own.transcripts().flags());
    for (String name : answer.all("flag")) {
      try {
        flags.add(Flag.named(name));
      } catch (IllegalArgumentException unknown) {
        warnings.add(
            warning(
                answer.get("file-read"),
                1,
                "the flag " + name + " is not supported, and has no effect"));
      }
    }
    Set<String> ignored = new TreeSet<>(answer.all("ignored"));
    log.info(
        Visible.line(
            "Settings of "
                + tool
                + ": "
                + (answer.has("file-read") ? answer.get("file-read") : "its defaults")
                + (ignored.isEmpty()
                    ? ""
                    : "; it ignores " + Tally.counted(ignored.size(), "file"))));
    return new Applied(
        settings(own, found, flags),
        files(own.baseDirectory(), selected, answer.all("added"), isExcluded.or(ignored::contains)),
        warnings);
  }

  private String tool() {
    return parameters.has(Parameter.SETTINGS_FROM)
        ? parameters.oneOf(Parameter.SETTINGS_FROM, "pytest", "sphinx")
        : "";
  }

  private static DocumentResult warning(String file, int line, String message) {
    return new DocumentResult(file, List.of(), List.of(Problem.warning(line, message)));
  }

  private Settings settings(Settings own, ToolConfiguration found, Set<Flag> flags) {
    Message answer = found.answer();
    Registry registry =
        new Registry(
            own.languages().stream()
                .map(
                    each ->
                        each instanceof Python python
                            ? new Python(found.appliedTo(python.settings()))
                            : each)
                .toList(),
            own.checks());
    boolean isSphinx = tool().equals("sphinx") && !parameters.is(Parameter.LITERAL_BLOCKS);
    Transcript.Options options = own.transcripts();
    return new Settings(
        own.baseDirectory(),
        registry.formats(
            answer.has("encoding") && !parameters.has(Parameter.ENCODING)
                ? charset(answer.get("encoding"))
                : own.formats().encoding(),
            own.formats().literalBlocks() && !isSphinx,
            options.listings()),
        registry.languages(),
        registry.checks(),
        own.history(),
        new Transcript.Options(
            registry.syntaxes(),
            registry.checks(),
            flags,
            options.sessionPerBlock(),
            options.listings(),
            isSphinx
                ? Optional.of(new SphinxScope(Python.NAME, answer.has("doctest-blocks")))
                : Optional.empty()),
        own.threads(),
        own.surroundings(),
        own.mainThread(),
        own.filters(),
        own.only());
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.replace("-sig", "").replace("iso8859-", "ISO-8859-"));
    } catch (IllegalArgumentException e) {
      throw ConsoleException.ofSettings(
          "doctest_encoding is " + name + ", which Java lacks; set 'encoding'");
    }
  }

  private static List<SourceFile> files(
      Path base, List<SourceFile> selected, List<String> added, Predicate<String> isLeftOut) {
    Map<String, SourceFile> files = new TreeMap<>();
    added.forEach(
        name ->
            files.put(
                name,
                new SourceFile(base.resolve(name), name, base.resolve(name).toFile().length())));
    selected.forEach(file -> files.put(file.name(), file));
    files.keySet().removeIf(isLeftOut);
    return List.copyOf(files.values());
  }

  /** What to say after a failure, where the project has a configuration that was not read. */
  public Optional<String> suggestion(Path base, List<String> failedFiles) {
    Stream<Path> conftests =
        failedFiles.stream()
            .filter(FileNames::canSpell)
            .flatMap(
                name ->
                    Stream.iterate(
                        base.resolve(name).getParent(),
                        each -> each != null && each.startsWith(base),
                        Path::getParent))
            .distinct()
            .map(each -> each.resolve("conftest.py"));
    Stream<String> forPytest =
        Stream.concat(PYTEST_FILES.stream().map(base::resolve), conftests)
            .filter(file -> FOR_PYTEST.matcher(text(file)).find())
            .map(file -> suggest(base, file, "pytest"));
    Stream<String> forSphinx =
        SPHINX_DIRECTORIES.stream()
            .map(each -> base.resolve(each).resolve("conf.py").normalize())
            .filter(file -> text(file).contains("sphinx.ext.doctest"))
            .map(file -> suggest(base, file, "sphinx"));
    return Optional.of(
            Stream.concat(forPytest.limit(1), forSphinx.limit(1)).collect(Collectors.joining(" ")))
        .filter(text -> tool().isEmpty() && !text.isEmpty());
  }

  private static String suggest(Path base, Path file, String tool) {
    return Visible.line(
        base.relativize(file)
            + " has settings for doctests; to use them, set settingsFrom="
            + tool
            + ".");
  }

  private static String text(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException absent) {
      return "";
    }
  }
}
