/** The parameters, and how they and the build around a run become its settings. */
package io.github.doctestmaven.settings;
