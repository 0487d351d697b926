package io.github.doctestmaven.console.java;

import io.github.doctestmaven.console.Jvm;

/**
 * The settings of Java sessions.
 *
 * @param setup source to run unseen before each session
 */
public record JavaSettings(Jvm jvm, String setup, boolean enablePreview) {}
