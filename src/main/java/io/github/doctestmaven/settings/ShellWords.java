package io.github.doctestmaven.settings;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;

/** Spells a command for the user's shell. */
public final class ShellWords {
  private ShellWords() {}

  public static String join(List<String> words) {
    return join(words, File.separatorChar == '\\');
  }

  static String join(List<String> words, boolean forWindows) {
    return words.stream()
        .map(word -> forWindows ? quotedForWindows(word) : quoted(word))
        .collect(Collectors.joining(" "));
  }

  /** Double quotes suit cmd and PowerShell alike. The latter cuts a bare -Da.b at its dot. */
  private static String quotedForWindows(String word) {
    return word.matches("[\\w:-]+|\\w[\\w./:\\\\-]*")
        ? word
        : '"' + word.replace("\"", "\"\"") + '"';
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
