package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import java.util.List;
import java.util.Set;

/**
 * The examples of one block.
 *
 * @param resets the languages in which a fresh session starts here
 */
record BlockExamples(Block block, List<Example> examples, Set<String> resets) {}
