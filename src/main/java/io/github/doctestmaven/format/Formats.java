package io.github.doctestmaven.format;

import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.FileNames;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The formats of a run, and the way from a file to its reading.
 *
 * @param all the last is for files of any other extension
 * @param encoding for a document with no byte-order mark or coding line
 * @param literalBlocks whether to run the blocks that Sphinx does not
 * @param wantsMentions whether a check may look at the code spans, links or includes of a text
 * @param mayHoldOthers whether a text may hold examples that have neither a prompt nor a listing
 */
public record Formats(
    List<Format> all,
    PromptFinder promptFinder,
    Charset encoding,
    boolean literalBlocks,
    boolean readsListings,
    Predicate<String> wantsMentions,
    Predicate<String> mayHoldOthers) {
  /** A byte that does not decode matters in a literal or a stated result, and not in prose. */
  private static final Pattern LOSSY_CODE =
      Pattern.compile("(?:[\"']|=>|->| = )[^\n\ufffd]{0,200}+\ufffd");

  public Format of(String fileName) {
    String extension = FileNames.extension(fileName);
    for (Format format : all) {
      if (format.extensions().contains(extension)) {
        return format;
      }
    }
    return fallback();
  }

  public Format fallback() {
    return all.get(all.size() - 1);
  }

  public Document document(String name, byte[] bytes) {
    return Document.of(name, bytes, of(name).decoding(encoding));
  }

  public Document read(Path file, String name) {
    return document(name, Document.readBytes(file));
  }

  /** Reads a file, unless its bytes show that it holds no example and pulls in none. */
  public Optional<Document> readIfRelevant(Path file, String name) {
    Document skimmed = skim(file, name);
    String text = skimmed.text();
    boolean hasListings = readsListings && of(name).mayHoldListings(text);
    if (!promptFinder.mayBeIn(text)
        && !Include.mayBeIn(text)
        && !of(name).mayComputeExamples(text)
        && !hasListings
        && !readsMentions(name, text)
        && !mayHoldOthers.test(text)) {
      return Optional.empty();
    }
    // With no example to compare or rewrite, it does not matter what its other bytes mean.
    return Optional.of(
        text.indexOf('\ufffd') >= 0
                && !showsExample(skimmed)
                && !(hasListings && LOSSY_CODE.matcher(text).find())
            ? skimmed
            : skimmed.decoded());
  }

  private boolean readsMentions(String name, String text) {
    return wantsMentions.test(text) && of(name).mayHoldMentions(text);
  }

  /** A file as far as it decodes, for a search that needs no more. */
  public Document skim(Path file, String name) {
    return Document.skimmed(name, Document.readBytes(file), of(name).decoding(encoding));
  }

  /** Whether people who read a file would see a prompt or a test directive. */
  public boolean showsExample(Document document) {
    return of(document.name()).prose(document.text(), promptFinder).stream()
        .anyMatch(
            lines ->
                IntStream.range(0, lines.size())
                    .anyMatch(index -> promptFinder.at(lines, index).isPresent()));
  }

  /** Finds the blocks and markers of one file, as it is and after any edit. */
  public Function<Document, Reading> reader(String name, Format.Inspector inspector) {
    Format.Reader reader = of(name).reader(name, inspector);
    // An edit may take away the word for which its mentions were read, and it must read back with
    // them.
    AtomicBoolean hasMentions = new AtomicBoolean();
    return document -> {
      hasMentions.set(hasMentions.get() || readsMentions(name, document.text()));
      return reader.read(
          document.text(),
          () ->
              new ReadingBuilder(
                  promptFinder,
                  literalBlocks,
                  readsListings,
                  hasMentions.get(),
                  mayHoldOthers,
                  inspector));
    };
  }
}
