package io.github.doctestmaven.check.version;

import io.github.doctestmaven.format.Reading;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Looks around a snippet for signs that its old version is meant. Any one keeps it from being
 * rewritten.
 */
record OldOnPurpose(Snippet snippet, String version, String documented) {
  /** So many lines above a block may still speak of it. */
  private static final int MAX_LINES = 16;

  private static final Pattern OF_THE_PAST =
      Pattern.compile(
          "(?i)\\b(?:previous(?:ly)?|older|old(?:Version)?|earlier|legacy|formerly|used to|still (?:on|use|using|need)"
              + "|last (?:compatible|supported)|is the last|last (?:version|release) (?:to|that|for|with))\\b"
              + "|^\\W*+(?:before|change ?log)\\W*+$|(?:title=|:caption:)\\W*+before");

  /** Further from the block, these are as likely to be about something else. */
  private static final Pattern OF_THE_PAST_IN_A_LEAD_IN =
      Pattern.compile("(?i)\\b(?:replace|instead of)\\b|^\\W*+for (?:java|jdk|android) \\d");

  private static final Pattern OF_THE_PRESENT =
      Pattern.compile("(?i)^\\W*+(?:after|now|new)\\W*+$|\\b(?:latest|current)\\b");
  private static final Pattern HEADING_OF_HISTORY =
      Pattern.compile("(?i)\\W*+(?:history|releases)\\W*+");

  Optional<String> sign(String module) {
    String leadIn = snippet.code().leadIn();
    // Straight under another snippet, the lead-in is a line of that one, which is merely stale too.
    boolean isSentence = leadIn.matches("\\p{L}++ [^<>=\"']*[:.]");
    if (OF_THE_PAST_IN_A_LEAD_IN.matcher(leadIn).find()
        || (isSentence && namesOldVersion(leadIn))
        || textAboveSaysSo()) {
      return Optional.of("the text above its block may say that it is an old version");
    }
    if (headingsAround().stream()
        .anyMatch(title -> saysSo(title) || HEADING_OF_HISTORY.matcher(title).matches())) {
      return Optional.of("its heading may say that it is an old version");
    }
    if (snippet.text().contains("<oldVersion>") || showsDocumentedVersionToo(module)) {
      return Optional.of("its block may show an old version beside the new one");
    }
    return Optional.empty();
  }

  /**
   * Up to the heading, or to a line that speaks of the present. The line that opens the block
   * counts too.
   */
  private boolean textAboveSaysSo() {
    Reading reading = snippet.code().reading();
    int heading =
        reading.headings().stream()
            .mapToInt(Reading.Heading::line)
            .filter(line -> line < start())
            .max()
            .orElse(0);
    for (int number = start() - 1; number > Math.max(heading, start() - MAX_LINES); number--) {
      String line = reading.textOf(number);
      if (OF_THE_PAST.matcher(line).find()) {
        return true;
      }
      if (OF_THE_PRESENT.matcher(line).find()) {
        return false;
      }
    }
    return false;
  }

  private int start() {
    return snippet.code().block().lines().get(0).number();
  }

  private List<String> headingsAround() {
    NavigableMap<Integer, String> byLevel = new TreeMap<>();
    for (Reading.Heading heading : snippet.code().reading().headings()) {
      if (heading.line() < start()) {
        byLevel.tailMap(heading.level()).clear();
        byLevel.put(heading.level(), heading.title());
      }
    }
    return List.copyOf(byLevel.values());
  }

  private boolean saysSo(String title) {
    return OF_THE_PAST.matcher(title).find() || namesOldVersion(title);
  }

  /** In full, or as 1.x where the documented version is of another line. */
  private boolean namesOldVersion(String text) {
    String major = version.replaceFirst("^v?(\\d++).*", "$1");
    boolean isOtherLine = !documented.matches("v?" + major + "(?!\\d).*");
    return Pattern.compile(
            "(?<![\\d.])(?:"
                + Pattern.quote(version)
                + (isOtherLine ? "|" + major + "\\.[xX]" : "")
                + ")(?!\\.?\\w)")
        .matcher(text)
        .find();
  }

  private boolean showsDocumentedVersionToo(String module) {
    return Coordinates.in(snippet.text()).stream()
        .anyMatch(
            each ->
                each.module().equals(module)
                    && each.version().map(Word::text).equals(Optional.of(documented)));
  }
}
