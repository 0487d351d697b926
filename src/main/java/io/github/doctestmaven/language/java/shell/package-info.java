/** Types sessions into the real jshell. The main class of the JVMs that run examples is here. */
package io.github.doctestmaven.language.java.shell;
