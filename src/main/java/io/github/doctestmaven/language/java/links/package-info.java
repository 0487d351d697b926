/**
 * Holds the links and includes of documents against the project's files and classes. It never uses
 * the network.
 */
package io.github.doctestmaven.language.java.links;
