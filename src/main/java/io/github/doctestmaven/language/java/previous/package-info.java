/**
 * Compares the API of an earlier release with today's, and reads the renames that the user gives.
 */
package io.github.doctestmaven.language.java.previous;
