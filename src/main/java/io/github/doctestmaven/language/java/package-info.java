/**
 * The plugin's side of Java. It finds the examples and hands them to three kinds of worker JVM: one
 * compiles sessions ({@code compiler}), one runs them ({@code runner} and {@code shell}), and one
 * holds listings against the project's API ({@code api}).
 */
package io.github.doctestmaven.language.java;
