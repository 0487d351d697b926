package io.github.doctestmaven.check;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The blocks and the mentions of one document that any check looks at.
 *
 * @param name its path from the base directory
 * @param sections those that may share names: all of a page, or of one comment in a source file
 * @param origin that of its first comment, which has the imports of a source file
 */
public record Page(
    String name, List<List<CodeBlock>> sections, List<Mention> mentions, Origin origin) {
  public boolean isEmpty() {
    return sections.isEmpty() && mentions.isEmpty();
  }

  public List<CodeBlock> blocks() {
    return sections.stream().flatMap(List::stream).toList();
  }

  public Page map(UnaryOperator<CodeBlock> change) {
    return new Page(
        name,
        sections.stream().map(blocks -> blocks.stream().map(change).toList()).toList(),
        mentions,
        origin);
  }
}
