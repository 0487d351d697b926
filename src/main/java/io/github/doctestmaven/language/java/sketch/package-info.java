/**
 * Makes Java that parses of a sketch, and keeps the place of each word. What is left out becomes a
 * name that nothing declares.
 */
package io.github.doctestmaven.language.java.sketch;
