/** The known failures of old documents, which do not fail the build. */
package io.github.doctestmaven.goal.baseline;
