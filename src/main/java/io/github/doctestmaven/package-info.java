/**
 * Checks the examples in documents. {@link io.github.doctestmaven.Doctest} is the only public
 * class; all packages below this one are internal.
 */
package io.github.doctestmaven;
