package io.github.doctestmaven.format.asciidoc;

import io.github.doctestmaven.format.Format;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** AsciiDoc. */
public final class AsciiDocFormat implements Format {
  @Override
  public List<String> extensions() {
    return List.of("adoc", "asciidoc", "asc");
  }

  @Override
  public Set<String> labels() {
    return Set.of("adoc", "asciidoc");
  }

  @Override
  public List<String> pageRoots() {
    return List.of("src/main/asciidoc/");
  }

  @Override
  public Reader reader(String fileName, Inspector inspector) {
    return (text, builder) ->
        builder
            .get()
            .readPage(
                text,
                (lines, found) -> new AsciiDocReader(found).read(lines),
                UnaryOperator.identity());
  }

  @Override
  public boolean mayHoldMentions(String text) {
    return true;
  }

  @Override
  public Optional<BlockForm> blockForm() {
    return Optional.of(
        new BlockForm(
            AsciiDocFormat::delimited, true, Pattern.compile("-{4,}+|\\[source(?:,[\\w-]++)?\\]")));
  }

  private static String delimited(List<String> lines, String label) {
    String delimiter = BlockForm.delimiterFor(lines, '-', 4);
    return "[source," + label + "]\n" + delimiter + "\n" + BlockForm.join(lines) + delimiter + "\n";
  }
}
