/** Java code as the plugin and its workers both see it: text, values, units and programs. */
package io.github.doctestmaven.language.java.code;
