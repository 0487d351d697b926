package io.github.doctestmaven.transcript;

/**
 * What marks the examples of a syntax.
 *
 * @param language its name, as in a sentence
 * @param comment what starts a comment that runs to the end of the line
 * @param label the one that a new block of such examples gets
 * @param prompt empty for code without prompts, which runs as a file does
 */
public record Signs(
    String language, String comment, String label, String prompt, String continuation) {}
