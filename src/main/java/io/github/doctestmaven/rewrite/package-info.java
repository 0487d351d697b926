/** Edits by span, atomic saves, and new transcripts. */
package io.github.doctestmaven.rewrite;
