package io.github.doctestmaven.settings;

import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.run.Consoles;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The source roots that a build has beside the usual one. Their Javadoc is read only under the
 * levels that let a sketch be.
 */
record SourceRoots(Parameters parameters, Build build, Path base) {
  private static final String USUAL = "src/main/java";
  private static final int MAX_WARNINGS = 10;

  Selection.Layout layout() {
    Map<String, String> roots = new HashMap<>();
    others().filter(this::isRead).forEach(root -> roots.put(prefixOf(root), "A.java"));
    return new Selection.Layout(
        roots,
        build.buildDirectories().stream()
            .filter(each -> each.startsWith(base))
            .map(this::prefixOf)
            .toList());
  }

  /** What is generated is nobody's to mend. */
  private Stream<Path> others() {
    return build.sourceRoots().stream()
        .filter(
            root ->
                !root.startsWith(base.resolve(USUAL))
                    && Files.isDirectory(root)
                    && build.buildDirectories().stream().noneMatch(root::startsWith));
  }

  private boolean isRead(Path root) {
    return parameters.level() != Listing.Level.OFF
        && !parameters.level().isStrict()
        && root.startsWith(base);
  }

  private String prefixOf(Path directory) {
    return directory.equals(base)
        ? ""
        : base.relativize(directory).toString().replace(File.separatorChar, '/') + "/";
  }

  /** One for each of the first files with examples that the default of 'includes' passes over. */
  List<DocumentResult> warnings(Settings settings, Selection selection) {
    if (parameters.has(Parameter.INCLUDES) || parameters.has(Parameter.BASE_DIRECTORY)) {
      return List.of();
    }
    Selection sources = new Selection(List.of("**/*.java"), List.of(), settings.formats());
    List<DocumentResult> warnings = new ArrayList<>();
    try (Consoles consoles = new Consoles(settings, line -> {}, () -> 0)) {
      for (Path root : others().filter(each -> !isRead(each)).toList()) {
        String wayOut =
            root.startsWith(base)
                ? "set 'listings' to auto, or name it in 'includes' or 'excludes'"
                : "set 'baseDirectory' to one that holds it, and name it in 'includes'";
        FileFinder.find(root, sources).stream()
            .map(file -> new SourceFile(file.path(), prefixOf(root) + file.name(), file.size()))
            .filter(file -> !selection.excludes(file.name()) && !selection.selects(file.name()))
            .flatMap(
                file ->
                    new Loader(settings, consoles)
                        .load(file, new ArrayList<>()).stream()
                            .flatMap(
                                loaded ->
                                    loaded.transcript().examples().stream()
                                        .filter(each -> each.purpose() == Example.Purpose.TEST)
                                        .limit(1))
                            .map(
                                example ->
                                    new DocumentResult(
                                        file.name(),
                                        List.of(),
                                        List.of(
                                            Problem.warning(
                                                example.line(),
                                                "the examples in this source root are not checked; "
                                                    + wayOut)))))
            .limit(MAX_WARNINGS)
            .forEach(warnings::add);
      }
    }
    return warnings;
  }
}
