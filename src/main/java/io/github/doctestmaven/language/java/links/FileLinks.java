package io.github.doctestmaven.language.java.links;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.FileNames;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Judges the links to source files, and the includes, of one page.
 *
 * @param directory the page's
 */
record FileLinks(Path directory, Repository repository, ApiChanges changes) {
  static final Set<String> SOURCES = Set.of("java", "kt", "kts", "scala", "groovy", "py");

  /**
   * Empty for a link that is not to a source file of the project. The target has no query and no
   * anchor.
   */
  Optional<Judgement> ofLink(String target) {
    Optional<String> hosted = repository.pathIn(target);
    boolean isElsewhere = hosted.isEmpty() && (target.contains(":") || target.startsWith("//"));
    String path = hosted.orElse(target);
    // A site's generator fills in variables.
    if (isElsewhere
        || !SOURCES.contains(FileNames.extension(path))
        || path.matches("(?s).*[{}$<>*@%].*")) {
      return Optional.empty();
    }
    String relative = path.replaceFirst("^/", "");
    Path from =
        hosted.isPresent() || path.startsWith("/") ? repository.rootFor(relative) : directory;
    Path file = from.resolve(relative).normalize();
    if (!file.startsWith(repository.root())) {
      return Optional.empty();
    }
    return Optional.of(Files.exists(file) ? Judgement.HOLDS : missing(file, from, relative));
  }

  Judgement ofInclude(Mention include) {
    Path path = Path.of(include.text());
    Path beside = directory.resolve(path).normalize();
    List<Path> found =
        Stream.iterate(
                directory,
                each -> each != null && each.startsWith(repository.root()),
                Path::getParent)
            .map(each -> each.resolve(path).normalize())
            .filter(Files::isRegularFile)
            .toList();
    boolean isFromPage = include.kind() == Mention.Kind.INCLUDE;
    if (isFromPage ? Files.isRegularFile(beside) : !found.isEmpty()) {
      return ofAnchors(include, isFromPage ? List.of(beside) : found);
    }
    // If its whole path exists below another directory, the build is likely to start there.
    if (!found.isEmpty() || (!isFromPage && !repository.filesEndingIn(path).isEmpty())) {
      return Judgement.skipped("it is found only from a directory that the build must name");
    }
    Path from = isFromPage ? directory : repository.rootFor(include.text());
    return missing(from.resolve(path).normalize(), from, include.text());
  }

  private static Judgement ofAnchors(Mention include, List<Path> files) {
    for (String anchor : include.anchors()) {
      if (files.stream()
          .noneMatch(
              file ->
                  new String(Document.readBytes(file), StandardCharsets.UTF_8).contains(anchor))) {
        return Judgement.failed(include.text() + " has no " + anchor);
      }
    }
    return Judgement.HOLDS;
  }

  private Judgement missing(Path file, Path from, String written) {
    String fault =
        "there is no file "
            + (file.startsWith(repository.root())
                ? slashed(repository.root().relativize(file))
                : written);
    Optional<Change> change = changeOf(file);
    List<Path> now =
        change.isEmpty()
            ? namesakesOf(file)
            : change.get().successor().names().stream()
                .flatMap(type -> repository.filesEndingIn(pathOf(type, file)).stream())
                .toList();
    if (now.size() != 1) {
      return Judgement.failed(fault);
    }
    boolean isSafe =
        change
            .map(each -> each.successor().ifEvident().isPresent())
            .orElseGet(() -> hasSurelyMoved(file, now.get(0)));
    return Judgement.failed(
            fault
                + (isSafe ? "; it is now " : "; it may now be ")
                + slashed(repository.root().relativize(now.get(0))))
        .mendedBy(
            written,
            (written.startsWith("./") ? "./" : "") + slashed(from.relativize(now.get(0))),
            isSafe);
  }

  /** Pages of one name are common, and so are a main class and a test class. */
  private boolean hasSurelyMoved(Path file, Path namesake) {
    return SOURCES.contains(FileNames.extension(FileNames.last(file)))
        && isOfTests(file) == isOfTests(namesake);
  }

  private boolean isOfTests(Path file) {
    return ("/" + slashed(repository.root().relativize(file))).contains("/src/test/");
  }

  private Optional<Change> changeOf(Path file) {
    return changes
        .named(Change.Kind.TYPE, FileNames.last(file).replaceFirst("\\.\\w++$", ""))
        .stream()
        .filter(change -> file.endsWith(pathOf(change.name(), file)))
        .findFirst();
  }

  private static Path pathOf(String type, Path like) {
    return Path.of(type.replace('.', '/') + "." + FileNames.extension(FileNames.last(like)));
  }

  /** Those of its name that share the longest end of its path. */
  private List<Path> namesakesOf(Path file) {
    for (int first = 0; first < file.getNameCount(); first++) {
      List<Path> found = repository.filesEndingIn(file.subpath(first, file.getNameCount()));
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
