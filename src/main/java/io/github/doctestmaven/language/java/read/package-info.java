/**
 * Reads the text of Java listings: tokens, brackets, statements and imports. It needs no compiler,
 * and takes any text.
 */
package io.github.doctestmaven.language.java.read;
