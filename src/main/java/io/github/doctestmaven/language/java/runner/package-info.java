/** Runs compiled sessions, each under a class loader of its own. */
package io.github.doctestmaven.language.java.runner;
