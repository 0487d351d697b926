package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * The settings of Java sessions.
 *
 * @param setup source to run unseen before each session
 * @param project looked up on first need
 * @param sourceRoots those of the module
 * @param leftOut the modules of the project that are no part of this build
 */
public record JavaSettings(
    Jvm jvm,
    String setup,
    boolean enablePreview,
    boolean useModulePath,
    Supplier<ProjectClasses> project,
    List<Path> sourceRoots,
    Supplier<List<ModuleTypes>> leftOut) {}
