/** How the output of Java transcripts is compared. */
package io.github.doctestmaven.language.java.output;
