/** Prompts, examples, flags and markers: from a reading of any format to sessions of examples. */
package io.github.doctestmaven.transcript;
