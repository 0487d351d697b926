/** The check of the versions that install snippets give. */
package io.github.doctestmaven.check.version;
