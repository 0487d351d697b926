package io.github.doctestmaven.check.version;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds each version of a module that a document gives to the one that it must give.
 *
 * @param followsNames whether a version that is given through a property or a catalog counts too
 */
public record VersionCheck(String documented, Modules modules, boolean followsNames)
    implements Check {
  /** All else is a placeholder or a range. */
  private static final Pattern VERSION =
      Pattern.compile("(?!.*VERSION|.*\\.[xXyYzZnN]++(?![^.-]))v?\\d(?:[\\w.+-]*\\w)?");

  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([\\w.-]++)\\}");
  private static final Pattern DEFINES_NAMES =
      Pattern.compile("<properties>|[.-]version>|Version>|\\[versions\\]");

  @Override
  public boolean mayApplyTo(String text) {
    return modules.mayBeNamedIn(text) || (followsNames && DEFINES_NAMES.matcher(text).find());
  }

  @Override
  public boolean looksAt(CodeBlock block) {
    Snippet snippet = Snippet.of(block);
    return (followsNames && mayApplyTo(snippet.text())) || !inspect(snippet, List.of()).isEmpty();
  }

  @Override
  public boolean offersFixes() {
    return true;
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    return page -> {
      List<Snippet> all =
          page.blocks().stream().map(Snippet::of).filter(each -> !isDiff(each)).toList();
      return all.stream().flatMap(snippet -> inspect(snippet, all).stream()).toList();
    };
  }

  /** A diff shows an old version on purpose. */
  private static boolean isDiff(Snippet snippet) {
    return snippet.code().block().label().matches("diff|patch");
  }

  /** Other snippets of the page may use the properties which this one defines. */
  private List<Inspection> inspect(Snippet snippet, List<Snippet> page) {
    if (isDiff(snippet) || !mayApplyTo(snippet.text())) {
      return List.of();
    }
    Map<Word, List<String>> users = new TreeMap<>(Comparator.comparingInt(Word::end));
    Coordinates.in(snippet.text())
        .forEach(
            each ->
                each.version()
                    .ifPresent(word -> users.put(word, new ArrayList<>(List.of(each.module())))));
    for (Snippet other : followsNames ? page : List.<Snippet>of()) {
      for (Coordinates each : Coordinates.in(other.text())) {
        Matcher reference = REFERENCE.matcher(each.version().map(Word::text).orElse(""));
        if (reference.matches() && other.whySkipped(each.name()).isEmpty()) {
          snippet
              .definitionsOf(reference.group(1))
              .forEach(
                  word -> users.computeIfAbsent(word, any -> new ArrayList<>()).add(each.module()));
        }
      }
    }
    List<Inspection> inspections = new ArrayList<>();
    users.forEach(
        (word, named) -> {
          if (named.stream().anyMatch(modules::has)
              && (VERSION.matcher(word.text()).matches() || word.text().equals(documented))
              && !snippet.runs(word)) {
            inspections.add(inspect(snippet, word, named, page));
          }
        });
    return inspections;
  }

  /** The modules are those that take their version from the word. */
  private Inspection inspect(Snippet snippet, Word word, List<String> named, List<Snippet> page) {
    String module = named.stream().filter(modules::has).findFirst().orElseThrow();
    Optional<String> whySkipped = snippet.whySkipped(word);
    if (whySkipped.isEmpty() && modules.hasOwnVersion(module, documented)) {
      whySkipped =
          Optional.of(
              module + " has a version of its own, so 'documentedVersion' is not meant for it");
    }
    Optional<Version> old = Version.of(word.text());
    Optional<Version> wanted = Version.of(documented);
    String right =
        old.isPresent() && wanted.isPresent() ? old.get().inItsManner(wanted.get()) : documented;
    Span span = snippet.spanOf(word);
    List<Finding> findings = new ArrayList<>();
    if (whySkipped.isEmpty() && !word.text().equals(right) && !word.text().equals(documented)) {
      Line written = snippet.lineOf(word).take(span.column() + span.length()).withText(word.text());
      Fix fix =
          new Fix(
              written,
              right,
              snippet.code().block().spelling(),
              whyNotToReplace(snippet, word.text(), named, page));
      findings.add(
          new Finding(
              span,
              "version",
              "the version differs from 'documentedVersion'",
              true,
              Optional.of(fix)));
    }
    return new Inspection(
        span.line(),
        span.line(),
        module,
        word.text(),
        true,
        whySkipped,
        findings,
        Optional.empty());
  }

  private Optional<String> whyNotToReplace(
      Snippet snippet, String version, List<String> named, List<Snippet> page) {
    String wayOut = "; edit it by hand, or if it is meant, put a skip marker before its block";
    Optional<Version> old = Version.of(version);
    Optional<Version> wanted = Version.of(documented);
    if (old.isEmpty() || wanted.isEmpty()) {
      // Where both have the same words, as two dates or two builds do, only numbers change.
      boolean isAlike =
          version.replaceAll("\\d++", "0").equals(documented.replaceAll("\\d++", "0"))
              && numbersOf(version).compareTo(numbersOf(documented)) < 0;
      return isAlike
          ? Optional.empty()
          : Optional.of(
              "it cannot be told whether this version is earlier, or has a flavour" + wayOut);
    }
    if (old.get().isLaterThan(wanted.get())) {
      return Optional.of(
          "this "
              + (version.endsWith("-SNAPSHOT")
                  ? "snapshot is of a later version"
                  : "version is later")
              + wayOut);
    }
    if (named.stream()
        .anyMatch(module -> !modules.has(module) || modules.hasOwnVersion(module, documented))) {
      return Optional.of("another module takes its version from the same name" + wayOut);
    }
    return new OldOnPurpose(snippet, version, documented, page)
        .sign(named.get(0))
        .map(sign -> sign + wayOut);
  }

  /** With each number as wide as any, so that the order of the texts is that of the numbers. */
  private static String numbersOf(String version) {
    return Pattern.compile("\\d++")
        .matcher(version)
        .replaceAll(
            number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
  }
}
