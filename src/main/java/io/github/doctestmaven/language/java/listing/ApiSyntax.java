package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.language.java.api.ShownOnPurpose;
import io.github.doctestmaven.language.java.code.JavaText;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Java that is held against the project's API.
 *
 * @param lines for each line of the code, the number of its line in the document
 * @param isJudged false for code that is only there for the variables and imports that it leaves,
 *     and for the methods that it uses
 * @param runs whether other examples run the same code
 */
public record ApiSyntax(List<Integer> lines, boolean isJudged, boolean runs) implements Syntax {
  public static final String CONSOLE = "Java API";

  /**
   * Where the block's other examples state results, those stand in for this one unless it fails.
   */
  public static Optional<Example> exampleOf(Listing listing, List<Example> running) {
    Block block = listing.block();
    List<Example> typed =
        running.stream()
            .filter(
                each ->
                    !each.syntax().isScript() && each.syntax().language().equals(JavaText.LANGUAGE))
            .toList();
    List<Line> lines = Lines.dedent(Lines.trim(block.lines()));
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    boolean isJudged = typed.isEmpty() && listing.level().holdsAgainstApi();
    boolean statesResults =
        running.stream().anyMatch(each -> each.purpose() == Example.Purpose.TEST);
    String code =
        !typed.isEmpty()
            ? typed.stream()
                .filter(Example::runs)
                .map(Example::source)
                .collect(Collectors.joining())
            : Lines.join(block.wholeFile().isEmpty() ? lines : block.wholeFile());
    Line first = new Line(lines.get(0).number(), "", "", Line.UNMAPPED);
    Example example =
        new Example(
            first,
            new ApiSyntax(lines.stream().map(Line::number).toList(), isJudged, statesResults),
            isJudged && !statesResults ? Example.Purpose.TEST : Example.Purpose.STEP,
            code,
            Recorded.nothing(block.spelling()),
            listing.runOptions(),
            "");
    return Optional.of(
        isJudged && ShownOnPurpose.isLabel(listing.leadIn())
            ? example.skipped("the line above it says that it is old or wrong")
            : example);
  }

  /** The lines of an external snippet are all at its tag. */
  public int lineOf(int index) {
    return lines.get(Math.min(index, lines.size() - 1));
  }

  @Override
  public Signs signs() {
    return ListingParser.SIGNS;
  }

  @Override
  public String console() {
    return CONSOLE;
  }

  @Override
  public boolean isOnlyRead() {
    return true;
  }

  @Override
  public boolean runsItsCode() {
    return false;
  }
}
