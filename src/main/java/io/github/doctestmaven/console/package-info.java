/** Consoles and their worker processes. They know nothing of documents. */
package io.github.doctestmaven.console;
