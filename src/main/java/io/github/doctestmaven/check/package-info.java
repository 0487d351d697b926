/** Checks, which read the blocks of a page and run nothing, and what they find. */
package io.github.doctestmaven.check;
