/** The Python console: the driver on a native interpreter, or on an engine in a worker JVM. */
package io.github.doctestmaven.console.python;
