package io.github.doctestmaven.check;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import java.util.Optional;

/**
 * Replaces one word of a document.
 *
 * @param word the old text, which ends where the line says
 * @param spelling that of its block
 * @param objection why a person must decide on it, with the way out
 */
public record Fix(Line word, String replacement, Spelling spelling, Optional<String> objection) {}
