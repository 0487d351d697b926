package io.github.doctestmaven.check;

import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps checks off changelogs, release notes and upgrade guides, which speak of other versions.
 *
 * @param named the documents that the build names one by one, and so wants checked whatever they
 *     are
 */
public record History(Set<String> named) {
  private static final String REASON =
      "it stands in a changelog, release notes or an upgrade guide, which speaks of other versions";

  private static final Pattern LIST_OF_CHANGES =
      Pattern.compile(
          "(?:\\w++ )?(?:change ?logs?|release ?notes?|(?:release|version|change) history|(?:breaking|api|incompatible|notable) changes)(?: .*)?|what ?s (?:new|different|changed)(?: .*)?|changes (?:in|since|from|between) .*\\d.*");

  /** As headings, these are as likely to be about a feature. */
  private static final Pattern FILE_OF_CHANGES =
      Pattern.compile("(?:changes|news|releases?)(?: v?\\d.*)?");

  private static final Pattern MOVE = Pattern.compile("migrat(?:e|ing|ion)|upgrad(?:e|ing)");
  private static final Pattern VERSION = Pattern.compile("v?\\d++x?|x");
  private static final Set<String> FILLERS =
      Set.of(
          "a",
          "an",
          "the",
          "how",
          "to",
          "from",
          "between",
          "and",
          "or",
          "for",
          "of",
          "in",
          "your",
          "code",
          "api",
          "guide",
          "guides",
          "notes",
          "instructions",
          "steps",
          "version",
          "versions",
          "release",
          "releases",
          "previous",
          "older",
          "earlier",
          "later",
          "newer",
          "new",
          "major",
          "latest");

  /** Programs migrate and upgrade these. */
  private static final Pattern OF_A_FEATURE =
      Pattern.compile(
          "data(?:bases?)?|db|schemas?|sql|flyway|liquibase|tables?|scripts?|http\\d?|websockets?|tls|ssl|connections?|protocols?");

  /** The page with its blocks of history skipped. */
  public Page applyTo(Page page) {
    List<CodeBlock> blocks = page.blocks();
    if (blocks.isEmpty() || !blocks.get(0).origin().equals(Origin.PAGE)) {
      return page;
    }
    List<Reading.Heading> headings = blocks.get(0).reading().headings();
    boolean hasSuchTitle =
        !headings.isEmpty()
            && isTitleOfHistory(headings.get(0).title())
            && headings.stream().skip(1).allMatch(each -> each.level() > headings.get(0).level());
    if (hasSuchTitle || isPathOfHistory(page.name())) {
      return named.contains(page.name()) ? page : page.map(block -> block.skipped(REASON));
    }
    NavigableMap<Integer, Boolean> isHistoryFrom = sectionsOf(headings);
    return page.map(
        block ->
            isHistoryFrom.floorEntry(block.block().line()).getValue()
                ? block.skipped(REASON)
                : block);
  }

  /** Whether the file is one by its path, and the build does not name it. */
  public boolean isFileOfHistory(String name) {
    return isPathOfHistory(name) && !named.contains(name);
  }

  public static boolean isInSection(List<Reading.Heading> headings, int line) {
    return sectionsOf(headings).floorEntry(line).getValue();
  }

  /** A section reaches to the next heading of its level or above. */
  private static NavigableMap<Integer, Boolean> sectionsOf(List<Reading.Heading> headings) {
    NavigableMap<Integer, Boolean> isHistoryFrom = new TreeMap<>(Map.of(0, false));
    int openLevel = Integer.MAX_VALUE;
    for (Reading.Heading heading : headings) {
      if (heading.level() <= openLevel) {
        openLevel = isTitleOfHistory(heading.title()) ? heading.level() : Integer.MAX_VALUE;
        isHistoryFrom.put(heading.line(), openLevel == heading.level());
      }
    }
    return isHistoryFrom;
  }

  /** By the name of the file, or of a folder above it. */
  public static boolean isPathOfHistory(String path) {
    String withoutExtension = path.replaceFirst("\\.[A-Za-z]++$", "");
    return withoutExtension.equalsIgnoreCase("history")
        || withoutExtension.endsWith("/HISTORY")
        || Stream.of(withoutExtension.split("/"))
            .anyMatch(
                part -> isTitleOfHistory(part) || FILE_OF_CHANGES.matcher(wordsOf(part)).matches());
  }

  static boolean isTitleOfHistory(String title) {
    String words = wordsOf(title);
    if (LIST_OF_CHANGES.matcher(words).matches()) {
      return true;
    }
    List<String> all = List.of(words.split(" "));
    if (all.stream().noneMatch(MOVE.asMatchPredicate())
        || all.stream().anyMatch(OF_A_FEATURE.asMatchPredicate())) {
      return false;
    }
    // Beside the usual words it may name the product, if something shows that versions are meant.
    long others =
        all.stream()
            .filter(
                word ->
                    !MOVE.matcher(word).matches()
                        && !VERSION.matcher(word).matches()
                        && !FILLERS.contains(word))
            .distinct()
            .count();
    boolean speaksOfVersions =
        all.stream()
            .anyMatch(
                word ->
                    VERSION.matcher(word).matches()
                        || word.matches("guides?|notes|from|versions?"));
    return others == 0 || (others <= 2 && speaksOfVersions);
  }

  /** In lower case, without markup, anchors and the number of a section. */
  private static String wordsOf(String title) {
    return title
        .replaceAll("<[^<>]*+>|\\]\\([^()]*+\\)|\\{#[^{}]*+\\}|\\[\\[[^\\]]*+\\]\\]", " ")
        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]++", " ")
        .strip()
        .replaceFirst("^(?:\\d++ )++", "");
  }
}
