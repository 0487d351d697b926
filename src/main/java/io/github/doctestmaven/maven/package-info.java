/** The mojos: parameters in, one call to {@code run}, verdict out. */
package io.github.doctestmaven.maven;
