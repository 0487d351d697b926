package io.github.doctestmaven.check.version;

import java.util.List;
import org.apache.maven.artifact.versioning.ComparableVersion;

/**
 * A version, and what may stand around it: v2.0-RC1-android has all three parts.
 *
 * @param flavour with the hyphen before it; empty if there is none
 */
record Version(String prefix, String number, String flavour) {
  /**
   * These name a build of a release, and no other release. docs/commands.md prints the list whole.
   */
  static final List<String> FLAVOURS =
      List.of(
          "android", "jakarta", "javax", "jre", "jre8", "jre11", "jre17", "jre21", "jdk8", "jdk11",
          "jdk17", "jdk21", "java8", "java11", "java17", "java21");

  static Version of(String text) {
    int start =
        text.length() > 1 && text.charAt(0) == 'v' && Character.isDigit(text.charAt(1)) ? 1 : 0;
    int hyphen = text.lastIndexOf('-');
    int end = hyphen > 0 && FLAVOURS.contains(text.substring(hyphen + 1)) ? hyphen : text.length();
    return new Version(text.substring(0, start), text.substring(start, end), text.substring(end));
  }

  /** Another version, with this one's prefix and flavour where it has any. */
  String inItsManner(Version other) {
    return (prefix.isEmpty() ? other.prefix : prefix)
        + other.number
        + (flavour.isEmpty() ? other.flavour : flavour);
  }

  boolean isLaterThan(Version other) {
    return new ComparableVersion(number).compareTo(new ComparableVersion(other.number)) > 0;
  }
}
