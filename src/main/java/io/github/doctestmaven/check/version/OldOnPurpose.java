package io.github.doctestmaven.check.version;

import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks around a snippet for signs that its old version is meant. Any one keeps it from being
 * rewritten.
 */
record OldOnPurpose(Snippet snippet, String version, String documented, List<Snippet> page) {
  /** So many lines above a block may still speak of it. */
  private static final int MAX_LINES = 16;

  private static final Pattern OF_THE_PAST =
      Pattern.compile(
          "(?i)\\b(?:previous(?:ly)?|older|old(?:Version)?|earlier|legacy|lts|long-term|maintenance|formerly|used to|stuck|still (?:on|use|using|need)"
              + "|last (?:compatible|supported)|is the last|last (?:version|release) (?:to|that|for|with))\\b"
              + "|^\\W*+(?:before|change ?log)\\W*+$|(?:title=|:caption:)\\W*+before");

  /** Further from the block, these are as likely to be about something else. */
  private static final Pattern OF_THE_PAST_IN_A_LEAD_IN =
      Pattern.compile("(?i)\\b(?:replace|instead of)\\b|^\\W*+for (?:java|jdk|android) \\d");

  /** As "Java 8" and "Spring Boot 2" do. */
  private static final Pattern NAMES_PLATFORM =
      Pattern.compile("\\b(?!Step|Option|Version)\\p{Lu}\\p{L}++ ?\\d|(?i:javax|jakarta|android)");

  /**
   * As "For Android" and "If you cannot upgrade" do. A build tool is no reason for another version.
   */
  private static final Pattern NAMES_CONDITION =
      Pattern.compile(
          "(?i)^(?!.*\\b(?:maven|gradle|sbt|ivy|bazel|groovy|kotlin|pom)\\b)\\W*+(?:for|if|when|on|unless)\\b");

  private static final Pattern ANNOUNCES =
      Pattern.compile("(?i)^title:|\\b(?:announc|released\\b)");

  private static final Pattern CHECKSUM = Pattern.compile("\\b\\p{XDigit}{32,}+\\b");

  /** A line of the tree of dependencies that Maven or Gradle prints. */
  private static final Pattern BRANCH = Pattern.compile("[+\\\\]-{1,3} [\\w.-]++:");

  private static final Pattern OF_SNAPSHOTS =
      Pattern.compile("(?i)(?<!-)\\b(?:snapshots?|nightly|development|unreleased)\\b");

  private static final Pattern OF_THE_PRESENT =
      Pattern.compile("(?i)^\\W*+(?:after|now|new)\\W*+$|\\b(?:latest|current)\\b");
  private static final Pattern HEADING_OF_HISTORY =
      Pattern.compile("(?i)\\W*+(?:history|releases)\\W*+");

  Optional<String> sign(String module) {
    String leadIn = snippet.code().leadIn();
    // Straight under another snippet, the lead-in is a line of that one, which is merely stale too.
    boolean isSentence = leadIn.matches("\\p{L}++ [^<>=\"']*[:.]");
    if (OF_THE_PAST_IN_A_LEAD_IN.matcher(leadIn).find() || textAboveSaysSo()) {
      return Optional.of("the text above its block may say that it is an old version");
    }
    if (isSentence && namesOldVersion(leadIn)) {
      return Optional.of("the text above its block names this version too");
    }
    if (isAnnounced()) {
      return Optional.of("the page may announce this version");
    }
    if (headingsAround().stream()
        .anyMatch(
            title ->
                saysSo(title)
                    || (HEADING_OF_HISTORY.matcher(title).matches()
                        && !OF_THE_PRESENT.matcher(leadIn).find()))) {
      return Optional.of("its heading may say that it is an old version");
    }
    if (snippet.text().contains("<oldVersion>")
        || givesAnotherVersionOf(module, List.of(snippet))) {
      return Optional.of("its block may show an old version beside the new one");
    }
    if (snippet.comments().stream().anyMatch(comment -> OF_THE_PAST.matcher(comment).find())) {
      return Optional.of("a comment in its block may say that it is an old version");
    }
    String below = sentenceBelow();
    if (namesOldVersion(below) && OF_THE_PAST.matcher(below).find()) {
      return Optional.of("the text below its block may say that it is an old version");
    }
    if (version.endsWith("-SNAPSHOT")
        && !documented.endsWith("-SNAPSHOT")
        && wordsAroundHave(OF_SNAPSHOTS)) {
      return Optional.of("its block may show how to get snapshots");
    }
    if ((wordsAroundHave(NAMES_PLATFORM) || wordsAroundHave(NAMES_CONDITION))
        && givesAnotherVersionOf(module, page)) {
      return Optional.of("the page may give one version for each platform");
    }
    if (namesPathOfVersion(module)) {
      return Optional.of("its block names a file of this version, which would no longer fit");
    }
    if (CHECKSUM.matcher(snippet.text()).find()) {
      return Optional.of("its block has a checksum, which would no longer fit");
    }
    if (BRANCH.matcher(snippet.text()).find()) {
      return Optional.of("its block shows what a build printed for this version");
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

  private boolean isAnnounced() {
    return IntStream.range(1, Math.min(start(), MAX_LINES))
        .mapToObj(snippet.code().reading()::textOf)
        .anyMatch(line -> ANNOUNCES.matcher(line).find() && namesOldVersion(line));
  }

  /** Its lead-in, the line that opens it, its own heading and its comments. */
  private boolean wordsAroundHave(Pattern pattern) {
    List<String> words = new ArrayList<>(snippet.comments());
    words.add(snippet.code().leadIn());
    words.add(snippet.code().reading().textOf(snippet.code().block().line()));
    List<String> headings = headingsAround();
    words.add(headings.isEmpty() ? "" : headings.get(headings.size() - 1));
    return words.stream().anyMatch(text -> pattern.matcher(text).find());
  }

  private String sentenceBelow() {
    List<Line> lines = snippet.code().block().lines();
    int end = lines.get(lines.size() - 1).number();
    return IntStream.rangeClosed(end + 1, end + 4)
        .mapToObj(snippet.code().reading()::textOf)
        .collect(Collectors.joining(" "));
  }

  private boolean givesAnotherVersionOf(String module, List<Snippet> snippets) {
    return snippets.stream()
        .flatMap(other -> Coordinates.in(other.text()).stream())
        .filter(each -> each.module().equals(module))
        .flatMap(each -> each.version().stream())
        .map(Word::text)
        .anyMatch(
            other ->
                other.equals(documented)
                    || (Version.of(other).isPresent() && !other.equals(version)));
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

  private boolean namesPathOfVersion(String module) {
    String name = module.substring(module.indexOf(':') + 1);
    return Pattern.compile(Pattern.quote(name) + "[-/]" + Pattern.quote(version) + "(?!\\.?\\d)")
        .matcher(snippet.text())
        .find();
  }
}
