package io.github.doctestmaven.language.java.api.model;

/**
 * The project's type that an undeclared variable is likely to have.
 *
 * @param type its binary name
 * @param isBorneOut whether the calls on the variable show that, and not only its name
 */
public record Guess(String type, boolean isBorneOut) {}
