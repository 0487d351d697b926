package io.github.doctestmaven.process.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Ends the processes that examples left behind. */
public final class Strays {
  /** A variable that every descendant of a worker inherits, even one whose parent has died. */
  public static final String VARIABLE = "DOCTEST_WORKER";

  private static final int ROUNDS = 20;

  private Strays() {}

  /** Ends the descendants of a process and, on Linux, all others that carry its mark. */
  public static void end(ProcessHandle root, String mark) {
    byte[] entry = (VARIABLE + "=" + mark + "\0").getBytes(ISO_8859_1);
    Set<Long> seen = new HashSet<>(List.of(root.pid(), ProcessHandle.current().pid()));
    for (int round = 0; round < ROUNDS; round++) {
      List<ProcessHandle> strays =
          Stream.concat(descendants(root), marked(entry))
              .filter(each -> seen.add(each.pid()))
              .toList();
      if (strays.isEmpty()) {
        return;
      }
      strays.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /**
   * Not {@link ProcessHandle#descendants}, which compares start times only while the root lives. On
   * Windows it would then give the orphans of any earlier process that had the same id.
   */
  private static Stream<ProcessHandle> descendants(ProcessHandle parent) {
    return parent.children().flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }

  private static Stream<ProcessHandle> marked(byte[] entry) {
    if (!Files.isDirectory(Path.of("/proc/self"))) {
      return Stream.empty();
    }
    String wanted = new String(entry, ISO_8859_1);
    return ProcessHandle.allProcesses().filter(process -> environment(process).contains(wanted));
  }

  private static String environment(ProcessHandle process) {
    try {
      return Files.readString(
          Path.of("/proc", Long.toString(process.pid()), "environ"), ISO_8859_1);
    } catch (IOException goneOrNotOurs) {
      return "";
    }
  }
}
