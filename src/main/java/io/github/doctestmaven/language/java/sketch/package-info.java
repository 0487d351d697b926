/**
 * Turns a sketch into Java that parses. A sketch is a listing that was never meant to compile: it
 * has {@code ...}, variables that nothing declares, or no class around it. What it leaves out
 * becomes a name that nothing declares, and each word keeps its place in the document.
 */
package io.github.doctestmaven.language.java.sketch;
