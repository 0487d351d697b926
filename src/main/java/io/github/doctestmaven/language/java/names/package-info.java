/** Says what the simple names in a listing mean, both for running it and for judging it. */
package io.github.doctestmaven.language.java.names;
