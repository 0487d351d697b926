/** Finds files and runs their sessions side by side: the three goals, with no Maven in them. */
package io.github.doctestmaven.run;
