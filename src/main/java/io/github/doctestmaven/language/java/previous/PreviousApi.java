package io.github.doctestmaven.language.java.previous;

import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;

/**
 * The classes of an earlier release. They are read, and never loaded.
 *
 * @param release how messages call it
 * @param classes jars and folders
 */
public record PreviousApi(String release, List<Path> classes) {
  public static final PreviousApi NONE = new PreviousApi("", List.of());

  /** The caller closes it. Throws {@link IllegalArgumentException} if any of it cannot be read. */
  ClassIndex open() {
    classes.forEach(PreviousApi::check);
    List<String> entries = classes.stream().map(Path::toString).toList();
    ClassIndex index = new ClassIndex(entries, entries);
    Optional<String> damaged =
        index.own().all().stream()
            .filter(type -> !index.isOfTheJdk(type) && index.fileOf(type).equals(ClassFile.NONE))
            .findFirst();
    if (damaged.isPresent()) {
      index.close();
      throw new IllegalArgumentException(
          "the class "
              + damaged.get()
              + " in "
              + String.join(", ", entries)
              + " is damaged; fetch or build it again");
    }
    return index;
  }

  private static void check(Path entry) {
    if (!Files.exists(entry)) {
      throw new IllegalArgumentException(
          "there is no " + entry + "; name a jar, or a folder of classes");
    }
    if (!Files.isDirectory(entry)) {
      try {
        new ZipFile(entry.toFile()).close();
      } catch (IOException e) {
        throw new IllegalArgumentException(
            entry
                + " is no jar, or is damaged ("
                + e.getMessage()
                + "); delete it, and fetch it again",
            e);
      }
    }
  }
}
