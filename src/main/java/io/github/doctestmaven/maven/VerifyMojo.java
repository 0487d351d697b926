package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Replays every transcript in the project's documents, and fails the build on a mismatch. */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class VerifyMojo extends DocumentsMojo {
  /** Whether to skip verify. Maven's properties are skipTests and maven.test.skip. */
  @Parameter(property = "skipTests", defaultValue = "false")
  boolean skipTests;

  /** Whether verify only reports failures. Maven's property is maven.test.failure.ignore. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  boolean testFailureIgnore;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  String skipTestsProperty;

  /** Maven makes one for each execution. */
  public VerifyMojo() {
    super(Goal.VERIFY);
  }
}
