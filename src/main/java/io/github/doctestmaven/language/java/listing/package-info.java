/** Reads Java listings into examples, and compares the results that they state. */
package io.github.doctestmaven.language.java.listing;
