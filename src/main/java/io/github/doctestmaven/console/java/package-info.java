/** The Java console: the JDK's jshell in a worker JVM. */
package io.github.doctestmaven.console.java;
