/** What a session can see: the class path, its modules, and the imports that its names need. */
package io.github.doctestmaven.language.java.classpath;
