package io.github.doctestmaven.language.java.compiler;

import io.github.doctestmaven.language.java.code.Fault;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A listing that has been compiled as a file of its own, as the source launcher does.
 *
 * @param types the binary names of its top-level types, in order
 * @param fault the compiler's first error
 */
public record CompiledProgram(
    Map<String, byte[]> classes, List<String> types, Optional<Fault> fault) {}
