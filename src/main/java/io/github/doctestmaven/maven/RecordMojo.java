package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Goal;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Turns a plain script into the transcript that typing it into a console would give. */
@Mojo(name = "record", requiresProject = false, aggregator = true, threadSafe = true)
public final class RecordMojo extends SessionMojo {
  /** The script for record: Java if its name ends in .jsh, .jshell or .java, otherwise Python. */
  @Parameter(property = "doctest.script")
  String script;

  /** The file that record writes. If unset, the log. */
  @Parameter(property = "doctest.output")
  String output;

  /** Maven makes one for each execution. */
  public RecordMojo() {
    super(Goal.RECORD);
  }
}
