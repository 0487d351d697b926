package io.github.doctestmaven.format;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * How output is written in a block, and what cannot be.
 *
 * @param escape from a line of output to the text that stands for it in the file
 * @param objection why a line of output cannot stand in the block; empty if it can
 * @param indirect by line number, why the source there is not what readers are shown
 */
public record Spelling(
    UnaryOperator<String> escape,
    Function<String, Optional<String>> objection,
    Map<Integer, String> indirect,
    Set<Trait> traits) {

  /** What sets a kind of block apart. */
  public enum Trait {
    /** A blank line can be written as itself. */
    BLANK_LINES,
    /** What follows a line's text annotates it, rather than ending the block. */
    CALLOUTS,
    /** Each line of output is part of a line of code, of which nothing else may change. */
    INLINE,
    /** It is introduced by a word that starts prose too, so it is compared and never rewritten. */
    MAY_BE_PROSE,
    /** No word or arrow introduces it, so it is a result only if a value is of its kind. */
    BARE,
    /** Its author has said that all of it is output. */
    ALL_OUTPUT,
    /** Sphinx runs it too, by doctest's narrower rules. */
    SPHINX,
    /** It stands in a literal block, which Sphinx shows and does not run. */
    LITERAL,
    /** No delimiter is known to end it, so its last lines may belong to what is around it. */
    OPEN_ENDED,
    /** The file may be a program or a page whose own syntax is not known. */
    UNKNOWN_SYNTAX
  }

  public static final Spelling INDENTED =
      new Spelling(UnaryOperator.identity(), line -> Optional.empty(), Map.of(), Set.of());
  public static final Spelling FENCED = INDENTED.with(Trait.BLANK_LINES);

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean holdsBlankLines() {
    return has(Trait.BLANK_LINES);
  }

  public Spelling with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Spelling(escape, objection, indirect, more);
  }

  /** This spelling inside a container that has escapes of its own. */
  public Spelling within(UnaryOperator<String> outer) {
    return new Spelling(text -> outer.apply(escape.apply(text)), objection, indirect, traits);
  }

  /** The reason completes "the output ...", and gives the way out. */
  public Spelling refusing(Predicate<String> lines, String reason) {
    return new Spelling(
        escape,
        line -> lines.test(line) ? Optional.of(reason) : objection.apply(line),
        indirect,
        traits);
  }

  public Spelling withIndirect(Map<Integer, String> lines) {
    if (lines.isEmpty()) {
      return this;
    }
    Map<Integer, String> all = new HashMap<>(indirect);
    all.putAll(lines);
    return new Spelling(escape, objection, all, traits);
  }
}
