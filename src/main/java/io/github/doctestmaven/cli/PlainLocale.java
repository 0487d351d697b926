package io.github.doctestmaven.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/**
 * In the C locale, a JVM on Linux cannot spell a name outside ASCII: not that of a file, of its own
 * directory, or of an argument. The {@link Launcher} gives its second JVM a locale that can.
 */
final class PlainLocale {
  private PlainLocale() {}

  static boolean isInForce() {
    return System.getProperty("os.name").equals("Linux")
        && System.getProperty("sun.jnu.encoding", "").startsWith("ANSI_X3.4");
  }

  /** Only the encoding changes. */
  static void leave(Map<String, String> environment) {
    boolean isUsable =
        environment.getOrDefault("LC_ALL", "").isEmpty()
            && environment.getOrDefault("LANG", "").matches("|C|POSIX");
    environment.put(isUsable ? "LC_CTYPE" : "LC_ALL", "C.UTF-8");
  }

  /** The first JVM has handed its arguments on garbled, but the system still has their bytes. */
  static String[] argumentsOf(long first, String[] garbled) {
    try {
      String line =
          new String(
              Files.readAllBytes(Path.of("/proc/" + first + "/cmdline")), StandardCharsets.UTF_8);
      String[] words = line.substring(0, line.length() - 1).split("\0", -1);
      return Arrays.copyOfRange(words, words.length - garbled.length, words.length);
    } catch (IOException | IndexOutOfBoundsException unknown) {
      return garbled;
    }
  }
}
