package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.Jvm;
import java.util.List;
import java.util.function.Supplier;

/**
 * The settings of Java sessions.
 *
 * @param setup source to run unseen before each session
 * @param project looked up on first need
 * @param leftOut the modules of the project that are no part of this build
 */
public record JavaSettings(
    Jvm jvm,
    String setup,
    boolean enablePreview,
    boolean useModulePath,
    Supplier<ProjectClasses> project,
    Supplier<List<ModuleTypes>> leftOut) {}
