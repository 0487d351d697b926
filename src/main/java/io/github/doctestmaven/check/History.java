package io.github.doctestmaven.check;

import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.transcript.Transcript;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Knows changelogs, release notes and upgrade guides by their names. docs/api.md prints these lists
 * whole.
 */
public final class History {
  static final List<String> NAMES =
      List.of(
          "changelog",
          "changelogs",
          "change log",
          "release notes",
          "releasenotes",
          "release history",
          "version history",
          "api changes",
          "breaking changes",
          "whats new",
          "upgrading",
          "upgrade guide",
          "upgrade guides",
          "upgrade notes",
          "migrating",
          "migration guide",
          "migration guides",
          "migration notes");

  /** As a heading or a folder, these are as likely to be about a feature. */
  static final List<String> NAMES_OF_FILES =
      List.of("changes", "history", "news", "migration", "upgrade");

  static final List<String> BESIDE_A_VERSION =
      List.of("changes", "whats different", "migrate", "migration", "upgrade");

  private static final String REASON =
      "it stands in a changelog, release notes or an upgrade guide, which speaks of other versions";

  /**
   * A bare number may count anything, unless it ends the name or follows one of these two words.
   */
  private static final Pattern VERSION =
      Pattern.compile(" (?:v\\d|\\d++(?:\\.[\\dx]|x )|\\d++ $|(?:to|from) \\d)");

  private final Set<String> named;
  private final Set<String> leftAlone = new ConcurrentSkipListSet<>();

  /** The documents that the build names one by one are checked whatever their own names are. */
  public History(Set<String> named) {
    this.named = named;
  }

  /** The page of a document, with what is history on it skipped. */
  public Page pageOf(String name, Transcript transcript) {
    Origin origin =
        transcript.reading().sections().stream()
            .findFirst()
            .map(Reading.Section::origin)
            .orElse(Origin.PAGE);
    Page page = new Page(name, transcript.inspected(), transcript.mentions(), origin);
    if (page.isEmpty()) {
      return page;
    }
    IntPredicate isHistory = linesOf(name, transcript.reading());
    return new Page(
        name,
        page.map(block -> isHistory.test(block.block().line()) ? block.skipped(REASON) : block)
            .sections(),
        page.mentions().stream()
            .map(mention -> isHistory.test(mention.line()) ? mention.skipped(REASON) : mention)
            .toList(),
        origin);
  }

  /** Says whether a line of a document is history, and notes the place of each that is. */
  public IntPredicate linesOf(String name, Reading reading) {
    List<Reading.Heading> headings = reading.headings();
    Optional<String> whole = pathOfHistory(name);
    if (reading.sections().stream().anyMatch(section -> !section.origin().equals(Origin.PAGE))
        || (named.contains(name) && (whole.isPresent() || hasSuchTitle(headings)))) {
      return line -> false;
    }
    NavigableMap<Integer, Optional<String>> places = new TreeMap<>(Map.of(0, whole));
    int openLevel = Integer.MAX_VALUE;
    // A section reaches to the next heading of its level or above.
    for (Reading.Heading heading : whole.isPresent() ? List.<Reading.Heading>of() : headings) {
      if (heading.level() <= openLevel) {
        boolean opens = isTitle(heading.title());
        openLevel = opens ? heading.level() : Integer.MAX_VALUE;
        places.put(heading.line(), Optional.of(name + ":" + heading.line()).filter(any -> opens));
      }
    }
    return line -> {
      Optional<String> place = places.floorEntry(line).getValue();
      place.ifPresent(leftAlone::add);
      return place.isPresent();
    };
  }

  private static boolean hasSuchTitle(List<Reading.Heading> headings) {
    return !headings.isEmpty()
        && isTitle(headings.get(0).title())
        && headings.stream().skip(1).allMatch(each -> each.level() > headings.get(0).level());
  }

  /** The line for the log, once all documents are done. */
  public Optional<String> summary() {
    return leftAlone.isEmpty()
        ? Optional.empty()
        : Optional.of("Left alone as history: " + String.join(", ", leftAlone));
  }

  /** The outermost folder of a path that is history, or else the file if it is. */
  public static Optional<String> pathOfHistory(String path) {
    int start = 0;
    for (int end = path.indexOf('/'); end >= 0; end = path.indexOf('/', start)) {
      if (isName(wordsOf(path.substring(start, end)))) {
        return Optional.of(path.substring(0, end + 1));
      }
      start = end + 1;
    }
    String file = wordsOf(path.substring(start).replaceFirst("\\.[A-Za-z]++$", ""));
    return Optional.of(path).filter(any -> isName(file) || NAMES_OF_FILES.contains(file));
  }

  /** Its markup, its anchor and the number of its section do not count. */
  static boolean isTitle(String title) {
    return isName(
        wordsOf(
            title.replaceAll(
                "<[^<>]*+>|\\]\\([^()]*+\\)|\\{#[^{}]*+\\}|\\[\\[[^\\]]*+\\]\\]", " ")));
  }

  private static boolean isName(String words) {
    String unnumbered = words.replaceFirst("^\\d[\\d.]*+ ", "");
    String spaced = " " + unnumbered + " ";
    Predicate<String> isInIt = name -> spaced.contains(" " + name + " ");
    return NAMES.contains(unnumbered)
        || (VERSION.matcher(spaced).find()
            && Stream.concat(NAMES.stream(), BESIDE_A_VERSION.stream()).anyMatch(isInIt));
  }

  /**
   * In lower case, parted by single spaces. A dot or a slash before a digit stays, as in 1.2 and
   * HTTP/2.
   */
  private static String wordsOf(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("['\u2019]", "")
        .replaceAll("(?:[^\\p{L}\\d./]|[./](?![\\dx]))++", " ")
        .strip();
  }
}
