package io.github.doctestmaven.document;

import java.util.function.UnaryOperator;

/**
 * How output is written in a block.
 *
 * @param escape from a line of output to the text that stands for it in the file
 * @param holdsBlankLines whether a blank line can be written as itself
 * @param hasCallouts whether what follows a line's text annotates it, rather than ending the block
 */
public record Spelling(UnaryOperator<String> escape, boolean holdsBlankLines, boolean hasCallouts) {
  static final Spelling INDENTED = new Spelling(UnaryOperator.identity(), false, false);
  static final Spelling FENCED = new Spelling(UnaryOperator.identity(), true, false);

  /** This spelling inside a container that has escapes of its own. */
  Spelling within(UnaryOperator<String> outer) {
    return new Spelling(text -> outer.apply(escape.apply(text)), holdsBlankLines, hasCallouts);
  }
}
