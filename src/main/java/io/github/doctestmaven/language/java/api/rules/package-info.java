/** The rules that a sketch is held to. Each looks at one kind of tree; {@code Rules} lists them. */
package io.github.doctestmaven.language.java.api.rules;
