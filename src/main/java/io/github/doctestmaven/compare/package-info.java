/** Recorded against actual output: pure functions. */
package io.github.doctestmaven.compare;
