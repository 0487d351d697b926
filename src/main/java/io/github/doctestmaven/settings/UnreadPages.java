package io.github.doctestmaven.settings;

import io.github.doctestmaven.check.History;
import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.UnreadableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the pages with Java in them that lie outside the usual places, so that a first run can
 * point to them.
 */
record UnreadPages(Parameters parameters, Build build, Path base) {
  private static final List<String> PAGES =
      List.of("**/*.md", "**/*.mdx", "**/*.markdown", "**/*.adoc", "**/*.asciidoc", "**/*.rst");
  private static final Pattern JAVA_BLOCK =
      Pattern.compile(
          "(?im)^[ \\t>]*+(?:(?:```|~~~)++ *+\\{?\\.?|\\[(?:source)?, *+|\\.\\. (?:code|code-block|sourcecode):: *+)java\\b");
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
                        && !History.isPathOfHistory(file.name()))
            .filter(file -> !isOfAnotherModule(file) && hasJava(file, formats))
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

  private static boolean hasJava(SourceFile file, Formats formats) {
    try {
      return JAVA_BLOCK.matcher(formats.skim(file.path(), file.name()).text()).find();
    } catch (UnreadableException notThisRunsConcern) {
      return false;
    }
  }
}
