/** The names that the project once had, and the search for them among the tokens of any code. */
package io.github.doctestmaven.language.java.changes;
