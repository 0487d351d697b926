package io.github.doctestmaven.check.version;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.check.TextEdit;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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

  private static final Pattern DEFINES_NAMES =
      Pattern.compile("<properties>|[.-]version>|Version>|\\[versions\\]");

  @Override
  public boolean mayApplyTo(String text) {
    return modules.mayBeNamedIn(text) || (followsNames && DEFINES_NAMES.matcher(text).find());
  }

  @Override
  public boolean looksAt(CodeBlock block) {
    Snippet snippet = Snippet.of(block);
    return (followsNames && mayApplyTo(snippet.text())) || !givenIn(snippet, Map.of()).isEmpty();
  }

  @Override
  public boolean isRegenerated() {
    return true;
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    return page ->
        inspect(page.blocks().stream().map(Snippet::of).filter(each -> !isDiff(each)).toList());
  }

  /** A diff shows an old version on purpose. */
  private static boolean isDiff(Snippet snippet) {
    return snippet.code().block().label().matches("diff|patch");
  }

  private List<Inspection> inspect(List<Snippet> page) {
    Map<String, List<String>> users = followsNames ? usersOfNames(page) : Map.of();
    List<GivenVersion> all =
        page.stream().flatMap(snippet -> givenIn(snippet, users).stream()).toList();
    Map<String, Set<String>> byModule = new HashMap<>();
    all.stream()
        .filter(given -> whySkipped(given).isEmpty())
        .forEach(
            given ->
                byModule
                    .computeIfAbsent(given.module(), any -> new HashSet<>())
                    .add(given.version().number()));
    return all.stream()
        .map(given -> inspect(given, byModule.getOrDefault(given.module(), Set.of()).size() > 1))
        .toList();
  }

  /**
   * For each property or catalog's version, the modules that take it. Any other artifact or plugin
   * stands as the empty name.
   */
  private Map<String, List<String>> usersOfNames(List<Snippet> page) {
    Map<String, List<String>> users = new HashMap<>();
    for (Snippet snippet : page) {
      Map<Integer, String> byEnd = new HashMap<>();
      Coordinates.in(snippet.text())
          .forEach(each -> each.version().ifPresent(word -> byEnd.put(word.end(), each.module())));
      for (Word name : snippet.references()) {
        if (snippet.whySkipped(name).isEmpty()
            && (byEnd.containsKey(name.end())
                || !modules.hasPluginIn(snippet.lineOf(name).text()))) {
          users
              .computeIfAbsent(name.text(), any -> new ArrayList<>())
              .add(byEnd.getOrDefault(name.end(), ""));
        }
      }
    }
    return users;
  }

  private List<GivenVersion> givenIn(Snippet snippet, Map<String, List<String>> usersOfNames) {
    if (isDiff(snippet) || !mayApplyTo(snippet.text())) {
      return List.of();
    }
    Map<Word, List<String>> users = new TreeMap<>(Comparator.comparingInt(Word::end));
    Coordinates.in(snippet.text())
        .forEach(each -> each.version().ifPresent(word -> users.put(word, List.of(each.module()))));
    usersOfNames.forEach(
        (name, named) -> snippet.definitionsOf(name).forEach(word -> users.put(word, named)));
    List<GivenVersion> given = new ArrayList<>();
    users.forEach(
        (word, named) -> {
          Optional<String> module = named.stream().filter(modules::has).findFirst();
          if (module.isPresent()
              && (VERSION.matcher(word.text()).matches() || word.text().equals(documented))
              && !snippet.runs(word)) {
            boolean isShared =
                named.stream()
                    .anyMatch(
                        each -> !modules.has(each) || modules.hasOwnVersion(each, documented));
            given.add(new GivenVersion(snippet, word, module.get(), isShared));
          }
        });
    return given;
  }

  private Optional<String> whySkipped(GivenVersion given) {
    return given
        .snippet()
        .whySkipped(given.word())
        .or(
            () ->
                modules.hasOwnVersion(given.module(), documented)
                    ? Optional.of(
                        given.module()
                            + " has a version of its own, so 'documentedVersion' is not meant for it")
                    : Optional.empty());
  }

  private Inspection inspect(GivenVersion given, boolean pageHasAnother) {
    Snippet snippet = given.snippet();
    Word word = given.word();
    Optional<String> whySkipped = whySkipped(given);
    String right = given.version().inItsManner(Version.of(documented));
    Span span = snippet.spanOf(word);
    List<Finding> findings = new ArrayList<>();
    if (whySkipped.isEmpty() && !word.text().equals(right) && !word.text().equals(documented)) {
      Optional<String> objection = whyNotToReplace(given);
      Optional<String> doubt =
          objection.or(
              () ->
                  Optional.of("the page gives this module another version too")
                      .filter(any -> pageHasAnother));
      Fix fix =
          new Fix(
              List.of(new TextEdit(span, right, snippet.code().block().spelling())),
              objection.isPresent()
                  ? Fix.Safety.BY_HAND
                  : pageHasAnother ? Fix.Safety.UNSAFE : Fix.Safety.SAFE,
              doubt
                  .map(
                      why ->
                          why
                              + "; edit it by hand, or if it is meant, put a skip marker before its block")
                  .orElse(""));
      findings.add(
          new Finding(
              RuleId.VERSION,
              span,
              "the version differs from 'documentedVersion'",
              true,
              Optional.of(fix)));
    }
    int line = span.line().number();
    return new Inspection(
        line, line, given.module(), word.text(), true, whySkipped, findings, Optional.empty());
  }

  private Optional<String> whyNotToReplace(GivenVersion given) {
    if (given.version().isLaterThan(Version.of(documented))) {
      return Optional.of("Maven takes this version for a later one");
    }
    if (given.isShared()) {
      return Optional.of("another module or plugin takes its version from the same name");
    }
    if (given.snippet().dependsOn(given.module(), given.word().text())) {
      return Optional.of(
          "its block has a file of this version, or a checksum, which would no longer fit");
    }
    return Optional.empty();
  }
}
