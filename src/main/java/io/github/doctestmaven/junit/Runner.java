package io.github.doctestmaven.junit;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/** What is known of the tool that runs the tests. */
final class Runner {
  private static final String SUREFIRE =
      "META-INF/maven/org.apache.maven.surefire/surefire-junit-platform/pom.properties";

  /** This release of Surefire and Failsafe counts a test only if its source is a method. */
  static final boolean DROPS_TESTS_WITH_SOURCE = surefireVersion().equals("3.5.3");

  private Runner() {}

  /** Empty under any other runner. */
  private static String surefireVersion() {
    Properties facts = new Properties();
    try (InputStream file =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(SUREFIRE)) {
      if (file != null) {
        facts.load(file);
      }
    } catch (IOException unreadable) {
      return "";
    }
    return facts.getProperty("version", "");
  }
}
