package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Goal;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Rewrites stale recorded output in place, and nothing else. It refuses output that would not hold
 * next time, and fails once it has written all that it safely could.
 */
@Mojo(name = "regenerate-transcripts", requiresProject = false, threadSafe = true)
public final class RegenerateMojo extends DocumentsMojo {
  /**
   * Whether regenerate-transcripts or fix only prints its diff, and leaves a patch among the
   * reports.
   */
  @Parameter(property = "doctest.dryRun", defaultValue = "false")
  boolean dryRun;

  /** Whether regenerate-transcripts may record an exception of a new type. */
  @Parameter(property = "doctest.acceptExceptions", defaultValue = "false")
  boolean acceptExceptions;

  /** Maven makes one for each execution. */
  public RegenerateMojo() {
    super(Goal.REGENERATE);
  }
}
