package io.github.doctestmaven.check.version;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.CodeBlock;
import io.github.doctestmaven.transcript.Example;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Holds each version of a module that a document gives to the one that it must give.
 *
 * @param modules their coordinates, as {@code group:name}
 */
public record VersionCheck(String documented, Set<String> modules) implements Check {
  /** All else is a placeholder or a range. */
  private static final Pattern VERSION =
      Pattern.compile("(?!.*VERSION|.*\\.[xXyYzZnN]++(?![^.-]))v?\\d(?:[\\w.+-]*\\w)?");

  @Override
  public boolean mayApplyTo(String text) {
    return modules.stream().anyMatch(each -> text.contains(each.substring(each.indexOf(':') + 1)));
  }

  @Override
  public boolean looksAt(CodeBlock block) {
    return !inspect(block).isEmpty();
  }

  @Override
  public boolean offersFixes() {
    return true;
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    return page -> page.blocks().stream().flatMap(block -> inspect(block).stream()).toList();
  }

  /** A diff shows an old version on purpose. */
  private List<Inspection> inspect(CodeBlock code) {
    Block block = code.block();
    String text = Lines.join(block.lines());
    if (!mayApplyTo(text) || block.label().matches("diff|patch")) {
      return List.of();
    }
    List<Inspection> inspections = new ArrayList<>();
    for (Coordinates each : Coordinates.in(text)) {
      Line line = block.lines().get((int) text.substring(0, each.end()).lines().count() - 1);
      if (modules.contains(each.module())
          && (VERSION.matcher(each.version()).matches() || each.version().equals(documented))
          && code.examples().stream().noneMatch(example -> isPartOf(example, line))) {
        int end = each.end() - text.lastIndexOf('\n', each.end() - 1) - 1;
        boolean holds = code.whySkipped().isPresent() || each.version().equals(documented);
        inspections.add(
            new Inspection(
                line.number(),
                line.number(),
                each.module(),
                each.version(),
                true,
                code.whySkipped(),
                holds
                    ? List.of()
                    : List.of(wrongVersion(each.version(), line, end, block.spelling())),
                Optional.empty()));
      }
    }
    return inspections;
  }

  /** There the program says what is right. */
  private static boolean isPartOf(Example example, Line line) {
    return example.runs()
        && example.purpose() == Example.Purpose.TEST
        && example.syntax().runsItsCode()
        && example.covers(line.number());
  }

  private Finding wrongVersion(String version, Line line, int end, Spelling spelling) {
    return new Finding(
        new Span(line.number(), line.text(), end - version.length(), version.length()),
        "version",
        "the version differs from 'documentedVersion'",
        true,
        Optional.of(
            new Fix(
                line.take(end).withText(version), documented, spelling, whyNotToReplace(version))));
  }

  /** A page may give the release, and the snapshot of the next one too. */
  private Optional<String> whyNotToReplace(String version) {
    if (version.endsWith("-SNAPSHOT")
        && Arrays.compare(numbersOf(version), numbersOf(documented)) > 0) {
      return Optional.of(
          "this snapshot is of a later version; if it is meant, put a skip marker before its block");
    }
    return Optional.empty();
  }

  private static BigInteger[] numbersOf(String version) {
    return Stream.of(version.split("-", 2)[0].split("\\D++"))
        .filter(part -> !part.isEmpty())
        .map(BigInteger::new)
        .toArray(BigInteger[]::new);
  }
}
