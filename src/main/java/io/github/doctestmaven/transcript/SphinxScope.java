package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Spelling;
import java.util.List;

/**
 * Narrows the transcripts of one language to those that Sphinx runs.
 *
 * @param doctestBlocks whether it runs those that stand in no directive
 */
public record SphinxScope(String language, boolean doctestBlocks) {
  Example applyTo(Example example, Block block, Origin origin) {
    Spelling spelling = block.spelling();
    boolean isMarked = spelling.has(Spelling.Trait.SPHINX);
    boolean runs =
        block.role() == Block.Role.PROSE
            ? doctestBlocks
                && (isMarked
                    || (origin.language().equals(language)
                        && !spelling.has(Spelling.Trait.LITERAL)))
            : isMarked;
    return runs || !example.syntax().language().equals(language)
        ? example
        : example.skipped("Sphinx does not run this block");
  }

  /** The set-up and clean-up of a module's own documentation serve that of its members too. */
  List<BlockExamples> shared(List<BlockExamples> blocks, Origin origin) {
    boolean isOfModule = origin.language().equals(language) && origin.owners().equals(List.of(""));
    return blocks.stream()
        .filter(
            each ->
                isOfModule
                    && (each.block().role() == Block.Role.SETUP
                        || each.block().role() == Block.Role.CLEANUP))
        .toList();
  }
}
