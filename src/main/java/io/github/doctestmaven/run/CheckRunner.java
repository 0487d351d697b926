package io.github.doctestmaven.run;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.List;

/** Has some checks inspect pages. */
public record CheckRunner(List<Check> checks, Consoles consoles) {
  /**
   * Tells the checks of a page, unless a console must first say which of its blocks are skipped.
   */
  public void announce(Page page) {
    if (!page.isEmpty() && !hasConditions(page)) {
      checks.forEach(check -> consoles.of(check).expect(page));
    }
  }

  /** Throws {@link ConsoleException} if the build's settings keep a check from working. */
  public List<Inspection> inspect(Page page) {
    if (page.isEmpty()) {
      return List.of();
    }
    Page decided = hasConditions(page) ? page.map(this::skippedIfUnmet) : page;
    return checks.stream().flatMap(check -> consoles.of(check).inspect(decided).stream()).toList();
  }

  private static boolean hasConditions(Page page) {
    return page.blocks().stream().anyMatch(block -> !block.runOptions().conditions().isEmpty());
  }

  private CodeBlock skippedIfUnmet(CodeBlock block) {
    if (block.whySkipped().isPresent()) {
      return block;
    }
    return consoles.unmetCondition(block.runOptions()).map(block::skipped).orElse(block);
  }
}
