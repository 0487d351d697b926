package io.github.doctestmaven.check.version;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.text.Misspellings;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the install snippets whose group or name is one slip from a module's, while the other is
 * that module's.
 */
public record CoordinatesCheck(Modules modules) implements Check {
  private static final int SHORTEST = 4;

  @Override
  public boolean mayApplyTo(String text) {
    return modules.versions().keySet().stream()
        .flatMap(module -> Stream.of(module.split(":", 2)))
        .anyMatch(text::contains);
  }

  @Override
  public boolean looksAt(CodeBlock block) {
    return !inspect(block).isEmpty();
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    return page -> page.blocks().stream().flatMap(block -> inspect(block).stream()).toList();
  }

  private List<Inspection> inspect(CodeBlock block) {
    Snippet snippet = Snippet.of(block);
    if (block.block().label().matches("diff|patch") || !mayApplyTo(snippet.text())) {
      return List.of();
    }
    List<Inspection> inspections = new ArrayList<>();
    for (Coordinates given : Coordinates.in(snippet.text())) {
      if (!modules.has(given.module()) && !snippet.runs(given.name())) {
        modules.versions().keySet().stream()
            .flatMap(module -> slipFor(module, given, snippet).stream())
            .findFirst()
            .ifPresent(inspections::add);
      }
    }
    return inspections;
  }

  private static Optional<Inspection> slipFor(String module, Coordinates given, Snippet snippet) {
    String[] real = module.split(":", 2);
    boolean hasItsGroup = given.group().text().equals(real[0]);
    Word wrong = hasItsGroup ? given.name() : given.group();
    if (!(hasItsGroup || given.name().text().equals(real[1]))
        || !isSlip(wrong.text(), real[hasItsGroup ? 1 : 0])) {
      return Optional.empty();
    }
    Span span = snippet.spanOf(wrong);
    Optional<String> whySkipped = snippet.whySkipped(wrong);
    Finding finding =
        new Finding(
            RuleId.COORDINATES,
            span,
            "the build has no module "
                + given.module()
                + "; did you mean "
                + module
                + "? [coordinates]",
            true,
            Optional.empty());
    return Optional.of(
        new Inspection(
            span.line().number(),
            span.line().number(),
            span.line().text().strip(),
            "",
            true,
            whySkipped,
            whySkipped.isPresent() ? List.of() : List.of(finding),
            Optional.empty()));
  }

  /** Names that differ in a number, as lang and lang3 do, are of different products. */
  private static boolean isSlip(String wrong, String real) {
    return real.length() >= SHORTEST
        && wrong.replaceAll("\\D", "").equals(real.replaceAll("\\D", ""))
        && (wrong.equalsIgnoreCase(real) || Misspellings.distance(wrong, real) == 1);
  }
}
