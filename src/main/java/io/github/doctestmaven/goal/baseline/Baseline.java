package io.github.doctestmaven.goal.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.rewrite.AtomicFile;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The known failures: a sorted text file with a line for each, so that it merges well. */
public final class Baseline {
  private static final String HEADER =
      """
      # Examples that are known to fail: document, input, checksum of the recorded output, execution.
      # Written by the goal doctest:baseline. Delete a line once its example is mended.
      """;
  private static final int FORMAT = 1;
  private static final Pattern VERSION = Pattern.compile("format (\\d{1,9})");
  private static final Pattern CONFLICT = Pattern.compile("[<=>|]{7}(?: |$)");
  private static final Pattern ENTRY =
      Pattern.compile("([^\t]++)\t([^\t]*+)\t(\\p{XDigit}{8})(?:\t([^\t]*+))? *+");

  /**
   * An example that fails. The texts are as the file has them, with their escapes.
   *
   * @param checksum of its recorded output, which tells it from others of the same input
   * @param scope the execution and module that it belongs to; empty for the usual one
   */
  record Entry(String file, String input, String checksum, String scope) {
    static Entry of(String file, Result result, String scope) {
      String checksum = HexFormat.of().toHexDigits(result.expected().strip().hashCode());
      return new Entry(escaped(file), escaped(result.source().strip()), checksum, escaped(scope));
    }

    private String line() {
      return file + "\t" + input + "\t" + checksum + (scope.isEmpty() ? "" : "\t" + scope);
    }
  }

  private final Path path;
  private final Optional<byte[]> bytes;
  private final List<Entry> entries = new ArrayList<>();

  /** Empty if there is no such file. Throws {@link UnreadableException} if it is damaged. */
  Baseline(Path path) {
    this.path = path;
    this.bytes = Files.exists(path) ? Optional.of(Document.readBytes(path)) : Optional.empty();
    List<String> lines =
        new String(bytes.orElse(new byte[0]), UTF_8).replace("\ufeff", "").lines().toList();
    boolean hasVersion = false;
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      Matcher version = VERSION.matcher(line.strip());
      Matcher entry = ENTRY.matcher(line);
      if (CONFLICT.matcher(line).lookingAt()) {
        throw new UnreadableException(
            number,
            "this baseline has a merge conflict; keep the lines of both sides and delete the markers, or delete the file and run the goal baseline");
      }
      if (version.matches()) {
        hasVersion = true;
        if (Integer.parseInt(version.group(1)) > FORMAT) {
          throw new UnreadableException(
              number,
              "this baseline has "
                  + version.group()
                  + ", which needs a later release of the plugin");
        }
      } else if (hasVersion && entry.matches() && !line.startsWith("#")) {
        entries.add(
            new Entry(
                entry.group(1),
                entry.group(2),
                entry.group(3),
                Objects.requireNonNullElse(entry.group(4), "").strip()));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw damaged(
            number, hasVersion ? "this line is no entry" : "its line 'format 1' must come first");
      }
    }
    if (bytes.isPresent() && !hasVersion) {
      throw damaged(1, "it has no line 'format 1'");
    }
  }

  private static UnreadableException damaged(int line, String why) {
    return new UnreadableException(
        line,
        "this baseline is damaged: "
            + why
            + "; mend it, or delete the file and run the goal baseline");
  }

  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder(text.startsWith("#") ? "\\" : "");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\\' -> escaped.append("\\\\");
        case '\n' -> escaped.append("\\n");
        default ->
            escaped.append(
                Character.isISOControl(c) || c == 0xfeff ? String.format("\\u%04x", (int) c) : c);
      }
    }
    return escaped.toString();
  }

  List<Entry> entries() {
    return entries;
  }

  /** False, having written nothing, if the file has changed since it was read. */
  boolean replaceWith(List<Entry> others) throws IOException {
    String lines =
        others.stream()
            .map(Entry::line)
            .sorted()
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    String old = new String(bytes.orElse(new byte[0]), UTF_8);
    String lineBreak = Lines.lineBreakAt(old, Lines.endOfLine(old, 0));
    String text =
        (old.startsWith("\ufeff") ? "\ufeff" : "") + HEADER + "format " + FORMAT + "\n" + lines;
    return (others.isEmpty() && bytes.isEmpty())
        || AtomicFile.replace(
            path,
            bytes,
            text.replace("\n", lineBreak.isEmpty() ? "\n" : lineBreak).getBytes(UTF_8));
  }
}
