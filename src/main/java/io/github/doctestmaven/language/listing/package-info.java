/** What listings mean in any language: claims, stated results, and when those may be rewritten. */
package io.github.doctestmaven.language.listing;
