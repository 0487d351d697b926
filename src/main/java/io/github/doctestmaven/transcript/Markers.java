package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of a marker. */
final class Markers {
  private static final Pattern OPERATOR = Pattern.compile("\\s*+([<>=!]=|[<>=])\\s*+");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]++");

  private static final Pattern COMMAND =
      Pattern.compile(
          "(.*?)(?<![^\\s,])("
              + Part.Marker.OUTPUT_OF
              + "(?:\\s.*?)??)((?:\\s++\\+(?:"
              + Stream.of(Flag.values()).map(Flag::name).collect(Collectors.joining("|"))
              + "))*\\s*+)");

  private Markers() {}

  /** A command is one word with the word before it. Flags may follow it. */
  static List<String> words(String text) {
    Matcher command = COMMAND.matcher(text);
    if (command.matches()) {
      List<String> words = new ArrayList<>(words(command.group(1) + command.group(3)));
      words.add(command.group(2).strip());
      return words;
    }
    String tight = OPERATOR.matcher(text).replaceAll("$1");
    return SEPARATOR.splitAsStream(tight).filter(word -> !word.isEmpty()).toList();
  }

  static Optional<String> commandIn(String word) {
    if (!word.split("\\s", 2)[0].equals(Part.Marker.OUTPUT_OF)) {
      return Optional.empty();
    }
    return Optional.of(word.substring(Part.Marker.OUTPUT_OF.length()).strip());
  }

  /** Applies what holds for a whole file: its dialect's flags, and {@code skip-file}. */
  static RunOptions forFile(Reading reading, RunOptions configured) {
    RunOptions runOptions = configured;
    for (String flag : reading.flags()) {
      runOptions = runOptions.withFlag(flag);
    }
    for (Reading.Section section : reading.sections()) {
      for (Part part : section.parts()) {
        if (part instanceof Part.Marker marker && words(marker.words()).contains("skip-file")) {
          return runOptions.skipped("skip-file on line " + marker.line());
        }
      }
    }
    return runOptions;
  }

  /** Throws {@link IllegalArgumentException} with the way out if the word is unknown. */
  static RunOptions apply(RunOptions runOptions, String word, int line, List<String> languages) {
    if (word.equals(Part.Marker.OUTPUT_OF)) {
      throw new IllegalArgumentException("write a command after " + word);
    }
    if (word.equals("reset") || word.equals("skip-file") || commandIn(word).isPresent()) {
      return runOptions;
    }
    if (word.equals("skip")) {
      return runOptions.skipped("skip marker on line " + line);
    }
    if (word.equals("compile") || word.equals("run")) {
      return runOptions.with(word.equals("run") ? Listing.Level.RUN : Listing.Level.COMPILE);
    }
    if (word.startsWith("+") || word.startsWith("-")) {
      return runOptions.withFlag(word);
    }
    if (word.matches("future=\\w+")) {
      return runOptions.withFuture(word.substring("future=".length()));
    }
    return runOptions.with(
        Condition.parse(word, languages)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "unknown marker word '"
                            + word
                            + "'; the words are skip, skip-file, reset, compile, run, +FLAG, -FLAG, future=NAME, output-of COMMAND,"
                            + " and conditions NAME>=VERSION, where NAME is "
                            + String.join(" or ", languages).toLowerCase(Locale.ROOT))));
  }
}
