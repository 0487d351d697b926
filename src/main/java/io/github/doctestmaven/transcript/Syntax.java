package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Optional;

/** One way to write the examples of a language. */
public interface Syntax {
  /** A shell's line that starts the console, and the arguments on it. */
  record Launch(Line line, String arguments) {}

  Signs signs();

  default String language() {
    return signs().language();
  }

  default String prompt() {
    return signs().prompt();
  }

  default String comment() {
    return signs().comment();
  }

  /** Whether a block with this label is in this language, where others share its prompt. */
  default boolean claims(String label) {
    return false;
  }

  /**
   * Whether an input that is shown with no output has ended the console, as it does in some
   * versions.
   */
  default boolean isExitIfSilent(String typed) {
    return false;
  }

  /** Whether an input ends the console. */
  default boolean isExit(String typed) {
    return false;
  }

  /** What an example's code is to that of the examples of its listing before it. */
  enum Code {
    OWN,
    /** It says more of the statement that the example before it ran. */
    SAME,
    /** It is a statement inside an earlier one, and runs as part of that. */
    INNER,
    /** It has none, and speaks of all that they printed. */
    ALL
  }

  default Code code() {
    return Code.OWN;
  }

  /** Whether its examples are skipped where they may fail only because they are sketches. */
  default boolean isLenient() {
    return false;
  }

  /** False where an example leaves some of its listing unrun. */
  default boolean runsItsCode() {
    return true;
  }

  /** Whether a block with no label, in a source file of this language, is a listing in it. */
  default boolean claimsUnlabelledListings() {
    return false;
  }

  /** Whether a listing is in this language by its looks, whatever its label. */
  default boolean recognizes(Block listing) {
    return false;
  }

  default boolean isScript() {
    return prompt().isEmpty();
  }

  default boolean isComment(String line) {
    return line.stripLeading().startsWith(comment());
  }

  /** Whether a block with this label and no prompt may change what later examples show a reader. */
  default boolean mayBeChangedBy(String label) {
    return false;
  }

  /** The examples of a listing in this language; none if it is not to be checked. */
  default List<Example> examplesOf(Listing listing) {
    return List.of();
  }

  /** False for a text in which {@link #transcriptIn} would find nothing. */
  default boolean mayBeIn(String text) {
    return false;
  }

  /** The examples that it finds by its own grammar. A block that has some is no listing. */
  default List<Example> transcriptIn(MarkedBlock block) {
    return List.of();
  }

  /**
   * Whether a person would take a line for the start of a listing in this language, in any markup.
   */
  default boolean opensListing(String line) {
    return false;
  }

  /** What to tell the author of a line that stands in no block, if it looks like an example. */
  default Optional<String> warningOutsideBlocks(String line) {
    return Optional.empty();
  }

  /** How one example sets a flag. */
  default String directive(Flag flag) {
    return comment() + " doctest: +" + flag;
  }

  /** Whether the console sets a blank line before each prompt. */
  default boolean spacesPrompts() {
    return false;
  }

  /** Whether a line that starts with the prompt's sign reads more like code with an operator. */
  default boolean isOperator(List<Line> lines, int index) {
    return false;
  }

  /** Whether no one would take that line for an input. */
  default boolean isSurelyOperator(List<Line> lines, int index) {
    return false;
  }

  /** The last of a shell's lines that starts the console, if its arguments matter. */
  default Optional<Launch> launch(List<Line> shell) {
    return Optional.empty();
  }

  /** A line of input as the console shows it. */
  default String show(String line, boolean first) {
    String sign =
        first
            ? prompt()
            : " ".repeat(prompt().length() - signs().continuation().length())
                + signs().continuation();
    return sign.isEmpty() || line.isEmpty() ? sign + line : sign + " " + line;
  }
}
