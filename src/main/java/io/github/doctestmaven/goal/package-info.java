/** Runs a goal from its parameters, in the same way for each way in. */
package io.github.doctestmaven.goal;
