package io.github.doctestmaven.format;

import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.UnreadableException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** All that the rest of the plugin knows of a kind of file. */
public interface Format {
  /** Reads one file. It is asked again after each edit, and may keep what it has learned. */
  @FunctionalInterface
  interface Reader {
    /** Throws {@link UnreadableException} if nothing can be made of the text. */
    Reading read(String text, Supplier<ReadingBuilder> builder);
  }

  /** What only the run can tell a reader. */
  interface Inspector {
    /** Asks a language's console about the file. Throws {@link UnreadableException} if it fails. */
    Message ask(String language, Message question);

    /** The text of a file at a path from the document's directory; empty if it cannot be read. */
    Optional<String> neighbour(String path);

    /** For each example of a reading, whether it is to run. */
    List<Boolean> wouldRun(Reading reading);
  }

  /**
   * How a transcript stands alone in a new file.
   *
   * @param wrap from the transcript's lines and their label to the file's text
   * @param frame matches the lines that this adds
   */
  record BlockForm(
      BiFunction<List<String>, String, String> wrap, boolean holdsBlankLines, Pattern frame) {
    /** A delimiter of one sign, which none of the lines starts with. */
    public static String delimiterFor(List<String> lines, char sign, int least) {
      int length = least;
      for (String line : lines) {
        length =
            Math.max(
                length, 1 + (int) line.stripLeading().chars().takeWhile(c -> c == sign).count());
      }
      return String.valueOf(sign).repeat(length);
    }

    public static String join(List<String> lines) {
      return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
  }

  /** In lower case, the usual one first. */
  List<String> extensions();

  Reader reader(String fileName, Inspector inspector);

  /** Empty for source code, into which no transcript is recorded. */
  Optional<BlockForm> blockForm();

  /** The labels of blocks that quote such a document. */
  default Set<String> labels() {
    return Set.of();
  }

  /** For source code: the directory under which its files are documents by default. */
  default Optional<String> sourceRoot() {
    return Optional.empty();
  }

  /** Directories, beside the usual ones, whose pages of any format are documents by default. */
  default List<String> pageRoots() {
    return List.of();
  }

  /** How a file with no byte-order mark is decoded. */
  default Document.Decoding decoding(Charset configured) {
    return new Document.Decoding(configured, false);
  }

  /** Whether a text may hold examples although nothing in it looks like one. */
  default boolean mayComputeExamples(String text) {
    return false;
  }

  /** Whether its reader may ask a console what only running the project's code can tell. */
  default boolean asksConsoles() {
    return false;
  }

  /** False only for a text that has no block of code. */
  default boolean mayHoldListings(String text) {
    return true;
  }

  /** False for a format whose code spans and links are not read, and for a text that has none. */
  default boolean mayHoldMentions(String text) {
    return false;
  }

  /** The parts of a text that people read for examples. */
  default List<List<Line>> prose(String text, PromptFinder promptFinder) {
    return List.of(Lines.of(text));
  }
}
