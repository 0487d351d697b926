/**
 * What runs in worker JVMs, and the messages that workers speak. It needs nothing but the JDK and,
 * for embedded Python, the engine.
 */
package io.github.doctestmaven.worker;
