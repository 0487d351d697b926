package io.github.doctestmaven.cli;

import java.io.File;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The JVM's archive of the classes that a run loads, in the user's cache. Writing it takes a
 * second, which a machine that runs the jar only once would not get back, so the first run only
 * leaves an empty file.
 */
final class ClassArchive {
  private static final int MAX_KEPT = 4;

  private final File file;
  private final File draft;

  ClassArchive(File jar) {
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    File directory =
        new File(
            cache.isEmpty() ? System.getProperty("user.home") + "/.cache" : cache,
            "doctest-maven-plugin");
    String key =
        System.getProperty("java.home")
            + System.getProperty("java.vm.version")
            + jar.getAbsolutePath()
            + jar.length()
            + jar.lastModified();
    file = new File(directory, Integer.toHexString(key.hashCode()) + ".jsa");
    draft = new File(directory, file.getName() + "." + ProcessHandle.current().pid());
  }

  /** None where the JDK has no archive of its own to build on, or there is no cache. */
  List<String> options() {
    if (file.length() > 0) {
      return List.of("-XX:SharedArchiveFile=" + file, "-Xlog:cds*=off");
    }
    try {
      File directory = file.getParentFile();
      boolean isPossible =
          System.getProperty("java.vm.info", "").contains("sharing")
              && file.isAbsolute()
              && !file.getPath().contains(File.pathSeparator)
              && (directory.mkdirs() || directory.canWrite());
      if (isPossible && !file.createNewFile()) {
        return List.of("-XX:ArchiveClassesAtExit=" + draft, "-Xlog:cds*=off");
      }
      forgetOldest(directory.listFiles());
    } catch (IOException readOnly) {
      // The run is then only slower.
    }
    return List.of();
  }

  private static void forgetOldest(File[] all) {
    if (all != null && all.length > MAX_KEPT) {
      Stream.of(all)
          .filter(each -> each.getName().endsWith(".jsa"))
          .sorted(Comparator.comparingLong(File::lastModified).reversed())
          .skip(MAX_KEPT)
          .forEach(File::delete);
    }
  }

  void keepDraft() {
    draft.renameTo(file);
  }

  /** The JVM does not check what it maps. Says whether there was an archive. */
  boolean discard() {
    return file.length() > 0 && file.delete();
  }

  void discardDraft() {
    draft.delete();
  }
}
