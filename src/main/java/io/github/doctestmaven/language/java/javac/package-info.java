/** The one way to the JDK's compiler, in worker JVMs. */
package io.github.doctestmaven.language.java.javac;
