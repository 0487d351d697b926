package io.github.doctestmaven.language.version;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.MarkedBlock;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** An example is a module's coordinates, and what is recorded is its version. */
record VersionSyntax(Versions versions) implements Syntax {
  private static final Signs SIGNS = new Signs(Versions.NAME, "#", "", "", "");

  /** All else is a placeholder or a range. */
  private static final Pattern VERSION =
      Pattern.compile("(?!.*VERSION|.*\\.[xXyYzZnN]++(?![^.-]))v?\\d(?:[\\w.+-]*\\w)?");

  @Override
  public Signs signs() {
    return SIGNS;
  }

  @Override
  public boolean mayBeIn(String text) {
    return versions.modules().stream()
        .anyMatch(each -> text.contains(each.substring(each.indexOf(':') + 1)));
  }

  /** A diff shows an old version on purpose. */
  @Override
  public List<Example> mentionsIn(MarkedBlock marked) {
    Block block = marked.block();
    String text = versions.modules().isEmpty() ? "" : Lines.join(block.lines());
    if (!mayBeIn(text) || block.label().matches("diff|patch")) {
      return List.of();
    }
    Spelling spelling =
        block.spelling().with(Spelling.Trait.INLINE).with(Spelling.Trait.ALL_OUTPUT);
    List<Example> examples = new ArrayList<>();
    for (Coordinates each : Coordinates.in(text)) {
      if (versions.modules().contains(each.module())
          && (VERSION.matcher(each.version()).matches()
              || each.version().equals(versions.documented()))) {
        Line line = block.lines().get((int) text.substring(0, each.end()).lines().count() - 1);
        Line version =
            line.take(each.end() - text.lastIndexOf('\n', each.end() - 1) - 1)
                .withText(each.version());
        if (marked.found().stream().noneMatch(other -> isPartOf(other, line))) {
          examples.add(
              marked.example(
                  version, this, each.module(), Recorded.apart(List.of(version), spelling)));
        }
      }
    }
    return examples;
  }

  /** There the program says what is right. */
  private static boolean isPartOf(Example other, Line line) {
    return other.runs()
        && other.purpose() == Example.Purpose.TEST
        && other.syntax().runsItsCode()
        && !other.syntax().isOnlyRead()
        && other.covers(line.number());
  }
}
