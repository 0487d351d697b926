package io.github.doctestmaven.language.java;

import java.nio.file.Path;
import java.util.List;

/**
 * The project's own classes, as a module's documents see them.
 *
 * @param own folders and jars; the module's own comes first
 */
public record ProjectClasses(List<Path> own) {}
