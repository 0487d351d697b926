package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Goal;
import org.apache.maven.plugins.annotations.Mojo;

/** Accepts the examples that fail today, so that only new failures fail the build. */
@Mojo(name = "baseline", requiresProject = false, threadSafe = true)
public final class BaselineMojo extends DocumentsMojo {
  /** Maven makes one for each execution. */
  public BaselineMojo() {
    super(Goal.BASELINE);
  }
}
