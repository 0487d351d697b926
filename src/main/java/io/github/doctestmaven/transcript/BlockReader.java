package io.github.doctestmaven.transcript;

/**
 * Something that reads blocks of code without running them. The markers of those blocks are meant
 * for it.
 */
public interface BlockReader {
  boolean looksAt(CodeBlock block);

  /** Whether a text with no prompt and no listing may still have a block that it looks at. */
  default boolean mayApplyTo(String text) {
    return false;
  }
}
