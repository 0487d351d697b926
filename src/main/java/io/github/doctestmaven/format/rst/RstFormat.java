package io.github.doctestmaven.format.rst;

import io.github.doctestmaven.format.Format;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** reStructuredText. */
public final class RstFormat implements Format {
  @Override
  public List<String> extensions() {
    return List.of("rst", "rest");
  }

  @Override
  public Set<String> labels() {
    return Set.of("rst", "rest", "restructuredtext");
  }

  @Override
  public Reader reader(String fileName, Inspector inspector) {
    return (text, builder) ->
        builder
            .get()
            .readPage(
                text, (lines, found) -> new RstReader(found).read(lines), UnaryOperator.identity());
  }

  @Override
  public boolean mayHoldMentions(String text) {
    return true;
  }

  @Override
  public Optional<BlockForm> blockForm() {
    return Optional.of(
        new BlockForm(RstFormat::indented, false, Pattern.compile("\\.\\. code-block:: [\\w-]++")));
  }

  private static String indented(List<String> lines, String label) {
    return ".. code-block:: "
        + label
        + "\n\n"
        + BlockForm.join(lines.stream().map(line -> line.isEmpty() ? "" : "   " + line).toList());
  }
}
