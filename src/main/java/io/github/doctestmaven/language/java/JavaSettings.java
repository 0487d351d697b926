package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.Jvm;
import java.util.function.Supplier;

/**
 * The settings of Java sessions.
 *
 * @param setup source to run unseen before each session
 * @param project looked up on first need
 */
public record JavaSettings(
    Jvm jvm,
    String setup,
    boolean enablePreview,
    boolean useModulePath,
    Supplier<ProjectClasses> project) {}
