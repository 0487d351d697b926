/** The goal that applies the repairs of findings. */
package io.github.doctestmaven.goal.fix;
