package io.github.doctestmaven.check.version;

import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.CodeBlock;
import io.github.doctestmaven.transcript.Example;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A block that may tell how to install a module. */
record Snippet(CodeBlock code, String text) {
  private static final Pattern PROPERTY =
      Pattern.compile("<([\\w.-]++)>\\s*+([^<>\\s]++)\\s*+</\\1>");
  private static final Pattern IN_CATALOG =
      Pattern.compile("(?m)^\\h*+([\\w.-]++)\\h*+=\\h*+[\"']([^\"'\\s]++)[\"']");

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:<version>\\s*+|[%=:] *+[\"'])\\$\\{([\\w.-]++)\\}|\\bref\\s*+=\\s*+[\"']([\\w.-]++)");
  private static final Pattern CHECKSUM = Pattern.compile("\\b\\p{XDigit}{32,}+\\b");

  static Snippet of(CodeBlock code) {
    return new Snippet(code, Lines.join(code.block().lines()));
  }

  /** The values that it gives to a property of Maven, or to a version of a catalog. */
  List<Word> definitionsOf(String name) {
    return Stream.of(PROPERTY, IN_CATALOG)
        .flatMap(form -> form.matcher(text).results())
        .filter(each -> each.group(1).equals(name))
        .map(each -> Word.of(each, 2))
        .toList();
  }

  /**
   * The names of the properties, and of a catalog's versions, that it takes versions from. Each
   * ends where its version would.
   */
  List<Word> references() {
    return REFERENCE
        .matcher(text)
        .results()
        .map(
            each ->
                each.group(1) != null ? new Word(each.group(1), each.end(1) + 1) : Word.of(each, 2))
        .toList();
  }

  /** Whether more of it would have to change with the version of a module. */
  boolean dependsOn(String module, String version) {
    String name = module.substring(module.indexOf(':') + 1);
    return text.contains(name + "-" + version)
        || text.contains(name + "/" + version)
        || CHECKSUM.matcher(text).find();
  }

  private int indexOf(Word word) {
    return (int) text.substring(0, word.end()).lines().count() - 1;
  }

  Line lineOf(Word word) {
    return code.block().lines().get(indexOf(word));
  }

  Span spanOf(Word word) {
    int end = word.end() - text.lastIndexOf('\n', word.end() - 1) - 1;
    return new Span(lineOf(word), end - word.text().length(), end);
  }

  /** Whether a program prints or takes the word, and so says what is right. */
  boolean runs(Word word) {
    int line = lineOf(word).number();
    return code.examples().stream()
        .anyMatch(
            each ->
                each.runs()
                    && each.purpose() == Example.Purpose.TEST
                    && each.syntax().runsItsCode()
                    && each.covers(line));
  }

  /**
   * By a marker, by a label above the block, by a comment beside or above the word, or as a line
   * that a diff removes.
   */
  Optional<String> whySkipped(Word word) {
    List<Line> lines = code.block().lines();
    int index = indexOf(word);
    boolean isRemoved =
        lines.get(index).text().startsWith("-")
            && lines.stream().anyMatch(line -> line.text().startsWith("+"));
    Optional<String> label = isRemoved ? Optional.of("-") : code.labels().labelOf(index);
    return code.whySkipped()
        .or(() -> label.map(text -> "the label '" + text + "' shows it as old"));
  }
}
