package io.github.doctestmaven.check.version;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A version in its parts, as v2.0-RC1-android has them all.
 *
 * @param qualifier with the sign before it; empty for a release
 * @param flavour with the hyphen before it; empty if there is none
 */
record Version(String prefix, String numbers, String qualifier, String flavour) {
  /** From the earliest. A release has none. */
  private static final List<String> QUALIFIERS =
      List.of(
          "dev|ea|preview",
          "a|alpha",
          "b|beta",
          "m|milestone",
          "rc|cr",
          "snapshot",
          "|final|release|ga",
          "sp");

  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(v?)(\\d++(?:\\.\\d++)*+)((?:[.-]?(?:alpha|beta|milestone|preview|snapshot|final|release|dev|ea|rc|cr|ga|sp|[abm](?=\\d))[.-]?\\d*+(?<![.-]))?)(-(?!snapshot$)[a-z][a-z\\d]*+)?");

  /** Empty for a version of any other form, whose order is not known. */
  static Optional<Version> of(String text) {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        ? Optional.of(
            new Version(
                parts.group(1),
                parts.group(2),
                parts.group(3),
                Objects.requireNonNullElse(parts.group(4), "")))
        : Optional.empty();
  }

  /** Another version, with this one's prefix and flavour where it has any. */
  String inItsManner(Version other) {
    return (prefix.isEmpty() ? other.prefix : prefix)
        + other.numbers
        + other.qualifier
        + (flavour.isEmpty() ? other.flavour : flavour);
  }

  boolean isLaterThan(Version other) {
    int length = Math.max(numbers.split("\\.").length, other.numbers.split("\\.").length);
    return Arrays.compare(order(length), other.order(length)) > 0;
  }

  /** Its numbers, filled up with zeros, then the rank of its qualifier, and that one's number. */
  private BigInteger[] order(int length) {
    List<String> parts = new ArrayList<>(List.of(numbers.split("\\.")));
    parts.addAll(Collections.nCopies(length - parts.size(), "0"));
    String word = qualifier.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    parts.add(Long.toString(QUALIFIERS.stream().takeWhile(names -> !word.matches(names)).count()));
    parts.add("0" + qualifier.replaceAll("\\D", ""));
    return parts.stream().map(BigInteger::new).toArray(BigInteger[]::new);
  }
}
