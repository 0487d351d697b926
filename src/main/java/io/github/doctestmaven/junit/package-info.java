/** The way in from JUnit Jupiter, behind {@link io.github.doctestmaven.Doctest}. */
package io.github.doctestmaven.junit;
