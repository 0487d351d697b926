/** The versions in install snippets. Nothing runs: each is compared with a parameter. */
package io.github.doctestmaven.language.version;
