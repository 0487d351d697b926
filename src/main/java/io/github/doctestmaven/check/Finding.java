package io.github.doctestmaven.check;

import java.util.Optional;

/**
 * Something that a check has found wrong.
 *
 * @param rule the name of the rule that it breaks
 * @param isError false for a warning
 */
public record Finding(
    Span where, String rule, String message, boolean isError, Optional<Fix> fix) {}
