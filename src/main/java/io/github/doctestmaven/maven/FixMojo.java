package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Goal;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Applies the repairs of findings, and changes no other byte. It runs no example, and fails if a
 * finding is left that the baseline does not know.
 */
@Mojo(name = "fix", requiresProject = false, threadSafe = true)
public final class FixMojo extends DocumentsMojo {
  /**
   * Whether regenerate-transcripts or fix only prints its diff, and leaves a patch among the
   * reports.
   */
  @Parameter(property = "doctest.dryRun", defaultValue = "false")
  boolean dryRun;

  /** Whether fix also applies the repairs that may not be what the author meant. */
  @Parameter(property = "doctest.unsafe", defaultValue = "false")
  boolean unsafe;

  /** Maven makes one for each execution. */
  public FixMojo() {
    super(Goal.FIX);
  }
}
