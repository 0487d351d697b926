package io.github.doctestmaven.document;

import java.util.List;
import java.util.Set;

/**
 * All that a reader found in a document.
 *
 * @param flags words such as {@code +ELLIPSIS} that the document's dialect implies throughout
 * @param code a fingerprint of a source file's code, which a rewrite must leave as it is
 */
public record Reading(
    List<Section> sections, List<Problem> problems, Set<String> flags, String code) {}
