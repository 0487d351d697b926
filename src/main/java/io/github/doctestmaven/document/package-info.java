/** Bytes to text and back, and one reader for each format, yielding blocks with exact spans. */
package io.github.doctestmaven.document;
