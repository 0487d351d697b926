/**
 * The JVM that holds listings against the project's API. It reads class files, and loads none of
 * them.
 */
package io.github.doctestmaven.language.java.api;
