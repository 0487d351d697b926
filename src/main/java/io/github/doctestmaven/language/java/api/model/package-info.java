/**
 * What the compiler knows of a sketch: the file that is made of it, and the types of its
 * expressions.
 */
package io.github.doctestmaven.language.java.api.model;
