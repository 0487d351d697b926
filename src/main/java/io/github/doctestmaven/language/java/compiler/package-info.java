/** The JVM that compiles sessions in batches, and runs none. */
package io.github.doctestmaven.language.java.compiler;
