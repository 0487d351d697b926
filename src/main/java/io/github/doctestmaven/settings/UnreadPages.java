package io.github.doctestmaven.settings;

import io.github.doctestmaven.check.History;
import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.format.html.HtmlCode;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the pages with Java in them that lie outside the usual places, so that a first run can
 * point to them.
 */
record UnreadPages(Parameters parameters, Build build, Path base) {
  private static final List<String> PAGES =
      List.of("**/*.md", "**/*.mdx", "**/*.markdown", "**/*.adoc", "**/*.asciidoc", "**/*.rst");

  /** Javadoc publishes these, and no format reads them as it does. */
  private static final List<String> OF_JAVADOC =
      List.of(
          "src/main/javadoc/**/*.html",
          "src/main/java/**/overview.html",
          "src/main/java/**/package.html");

  private static final int MAX_FOLDERS = 5;

  /** Empty where the build has chosen its documents itself. */
  Optional<String> hint(Selection selection, Formats formats) {
    if (!parameters.level().holdsAgainstApi() || parameters.has(Parameter.INCLUDES)) {
      return Optional.empty();
    }
    Selection everywhere =
        new Selection(
            PAGES,
            List.of(),
            List.of(),
            formats,
            new SourceRoots(parameters, build, base).layout());
    List<String> folders =
        FileFinder.find(base, everywhere).stream()
            .filter(
                file ->
                    !selection.selects(file.name())
                        && !selection.excludes(file.name())
                        && History.pathOfHistory(file.name()).isEmpty())
            .filter(
                file ->
                    !isOfAnotherModule(file)
                        && linesOf(file, formats).stream().anyMatch(JavaBlocks::isOpenedBy))
            .map(file -> file.name().substring(0, Math.max(0, file.name().lastIndexOf('/'))))
            .distinct()
            .sorted()
            .toList();
    List<String> outermost =
        folders.stream()
            .filter(folder -> folders.stream().noneMatch(other -> folder.startsWith(other + "/")))
            .toList();
    if (outermost.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Pages with Java blocks were not read in "
            + String.join(", ", outermost.subList(0, Math.min(MAX_FOLDERS, outermost.size())))
            + (outermost.size() > MAX_FOLDERS
                ? " and " + (outermost.size() - MAX_FOLDERS) + " more"
                : "")
            + "; to check them, name them in 'additionalIncludes'.");
  }

  /** One for each page of Javadoc in HTML that has examples which are not checked. */
  List<DocumentResult> warnings(Selection selection, Formats formats) {
    List<DocumentResult> warnings = new ArrayList<>();
    for (SourceFile file : FileFinder.find(base, new Selection(OF_JAVADOC, List.of(), formats))) {
      boolean isRead = selection.selects(file.name());
      if (selection.excludes(file.name()) || (parameters.has(Parameter.INCLUDES) && !isRead)) {
        continue;
      }
      List<String> lines = linesOf(file, formats);
      IntStream.range(0, lines.size())
          .filter(
              at ->
                  (formats.readsListings() && opensCode(lines.get(at)))
                      || (!isRead && formats.promptFinder().in(lines.get(at)).isPresent()))
          .limit(1)
          .mapToObj(
              at ->
                  Problem.warning(
                      at + 1,
                      "the examples in this page are not checked; move them to a package-info.java, or name the file in 'excludes'"))
          .forEach(
              warning ->
                  warnings.add(new DocumentResult(file.name(), List.of(), List.of(warning))));
    }
    return warnings;
  }

  private static boolean opensCode(String line) {
    return HtmlCode.PRE.matcher(line).find() || line.contains("{@snippet");
  }

  /** That module's own run speaks for it. */
  private boolean isOfAnotherModule(SourceFile file) {
    for (Path folder = file.path().getParent();
        build.hasOtherModules() && folder != null && !folder.equals(base);
        folder = folder.getParent()) {
      if (Files.exists(folder.resolve("pom.xml"))) {
        return true;
      }
    }
    return false;
  }

  private static List<String> linesOf(SourceFile file, Formats formats) {
    try {
      return formats.skim(file.path(), file.name()).text().lines().toList();
    } catch (UnreadableException notThisRunsConcern) {
      return List.of();
    }
  }
}
