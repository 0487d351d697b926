package io.github.doctestmaven.run;

import java.util.List;

/**
 * The files of a run.
 *
 * @param own those that this run checks
 * @param selected those, and the ones left to other shards and modules
 */
public record Documents(List<SourceFile> own, List<SourceFile> selected) {}
