package io.github.doctestmaven.maven;

import io.github.doctestmaven.report.Log;

/** Maven's log, behind the interface that the rest of the plugin knows. */
record MavenLog(org.apache.maven.plugin.logging.Log log) implements Log {
  @Override
  public void info(String line) {
    log.info(line);
  }

  @Override
  public void warn(String line) {
    log.warn(line);
  }

  @Override
  public void error(String line) {
    log.error(line);
  }
}
