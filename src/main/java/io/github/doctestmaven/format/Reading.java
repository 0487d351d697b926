package io.github.doctestmaven.format;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a reader found in a document.
 *
 * @param flags words such as {@code +ELLIPSIS} that the document's dialect implies throughout
 * @param code a fingerprint of a source file's code, which a rewrite must leave as it is
 * @param shown the text that people read, whatever the reader made of it
 * @param exempt the numbers of the lines there that are commented out, or checked by other means
 * @param promptFinder how to search that text
 * @param inspector the one that the reader had
 */
public record Reading(
    List<Section> sections,
    List<Heading> headings,
    List<Problem> problems,
    Set<String> flags,
    String code,
    List<Shown> shown,
    BitSet exempt,
    PromptFinder promptFinder,
    Format.Inspector inspector) {

  /** A line as people see it; empty if they do not. */
  public String textOf(int number) {
    return lineAt(number).map(Line::text).orElse("");
  }

  public Optional<Line> lineAt(int number) {
    for (Shown each : shown) {
      int index = each.lines().isEmpty() ? -1 : number - each.lines().get(0).number();
      if (index >= 0 && index < each.lines().size()) {
        return Optional.of(each.lines().get(index));
      }
    }
    return Optional.empty();
  }

  public Stream<Block> blocks() {
    return sections.stream()
        .flatMap(section -> section.parts().stream())
        .filter(Block.class::isInstance)
        .map(Block.class::cast);
  }

  public Stream<Mention> mentions() {
    return sections.stream().flatMap(section -> section.mentions().stream());
  }

  /** The level of the outermost is the least. */
  public record Heading(int line, int level, String title) {}

  /** Parts that share sessions: a whole page, or one comment of a source file. */
  public record Section(List<Part> parts, List<Mention> mentions, Origin origin) {}

  /** Lines in which every prompt must be accounted for, and what to say of one that is not. */
  public record Shown(List<Line> lines, String advice) {}
}
