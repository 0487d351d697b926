/**
 * Compiles the examples that are to run. Sessions are compiled in batches, in a worker that runs
 * none. A program, which is a listing with a main method, is compiled as its own file in the worker
 * that runs it.
 */
package io.github.doctestmaven.language.java.compiler;
