package io.github.doctestmaven.goal.verify;

import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.format.Include;
import io.github.doctestmaven.run.Documents;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of the transcripts that documents pull in from files which the build does not check. */
final class IncludedFiles {
  private final Path base;
  private final Formats formats;
  private final List<SourceFile> selected;
  private Set<Path> checked;
  private List<SourceFile> everything;

  IncludedFiles(Settings settings, Documents documents) {
    this.base = settings.baseDirectory();
    this.formats = settings.formats();
    this.selected = documents.selected();
  }

  List<Problem> warnings(SourceFile document, List<Include> includes) {
    List<Problem> warnings = new ArrayList<>();
    for (Include include : includes) {
      uncheckedTranscript(document.path(), include.target(), new HashSet<>())
          .ifPresent(
              file ->
                  warnings.add(
                      Problem.warning(
                          include.line(),
                          "the transcript that this pulls in from "
                              + file
                              + " is not checked; add that file to 'includes'")));
    }
    return warnings;
  }

  /** A file that is checked answers for its own includes. */
  private Optional<String> uncheckedTranscript(Path from, String target, Set<Path> seen) {
    for (Path file : resolve(from, target)) {
      if (seen.add(file) && !checked().contains(file)) {
        String name =
            real(base).orElse(base).relativize(file).toString().replace(File.separatorChar, '/');
        Document document = skim(file, name);
        Optional<String> found =
            formats.showsExample(document)
                ? Optional.of(name)
                : Include.in(Lines.of(document.text())).stream()
                    .flatMap(inner -> uncheckedTranscript(file, inner.target(), seen).stream())
                    .findFirst();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Document skim(Path file, String name) {
    try {
      return formats.skim(file, name);
    } catch (UnreadableException e) {
      return formats.document(name, new byte[0]); // The tool that builds the page will say so.
    }
  }

  /**
   * Each tool has its own root for paths, and its own variables. So where a path leads nowhere from
   * the page or a directory above it, any file whose path ends so may be meant.
   */
  private List<Path> resolve(Path from, String target) {
    String path = target.replaceFirst("^/++", "");
    try {
      Path directory = from.toAbsolutePath().getParent();
      for (;
          directory != null && (directory.startsWith(base) || directory.equals(from.getParent()));
          directory = directory.getParent()) {
        for (Path candidate :
            List.of(directory.resolve(path), directory.resolve("snippet-files").resolve(path))) {
          if (Files.isRegularFile(candidate)) {
            return real(candidate).stream().toList();
          }
        }
      }
    } catch (InvalidPathException hasVariables) {
      // Its end may still tell.
    }
    String tail = "/" + path.replaceFirst("^.*[}$]", "").replaceFirst("^(?:\\.{0,2}/)++", "");
    return everything().stream()
        .filter(file -> ("/" + file.name()).endsWith(tail))
        .flatMap(file -> real(file.path()).stream())
        .toList();
  }

  private synchronized Set<Path> checked() {
    if (checked == null) {
      checked =
          selected.stream().flatMap(file -> real(file.path()).stream()).collect(Collectors.toSet());
    }
    return checked;
  }

  private synchronized List<SourceFile> everything() {
    if (everything == null) {
      everything = FileFinder.find(base, new Selection(List.of("**"), List.of(), formats));
    }
    return everything;
  }

  private static Optional<Path> real(Path path) {
    try {
      return Optional.of(path.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
