package io.github.doctestmaven.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The project's own manual, for tests that hold it against the code. */
public final class Manual {
  private Manual() {}

  /** The code spans in the last cell of the table's row that starts with some words. */
  public static List<String> listIn(String page, String row) throws IOException {
    String line =
        Files.readAllLines(Path.of("docs", page)).stream()
            .filter(each -> each.startsWith("| " + row))
            .findFirst()
            .orElseThrow();
    String cell = line.substring(line.lastIndexOf(" | "));
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(each -> each.group(1)).toList();
  }
}
