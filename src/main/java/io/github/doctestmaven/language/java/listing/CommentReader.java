package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives the results in the comments between statements to the statements that they speak of. A
 * comment belongs to the statement before it, unless it starts a paragraph.
 */
final class CommentReader {
  private final ListingReader listing;
  private final List<Line> lines;
  private final List<StatedResult> forNext = new ArrayList<>();
  private Optional<ListingStatement> last = Optional.empty();
  private boolean startsParagraph = true;
  private boolean goesOnBelow;

  CommentReader(ListingReader listing) {
    this.listing = listing;
    this.lines = listing.lines();
  }

  void enter(ListingStatement statement) {
    statement.results().addAll(0, forNext);
    forNext.clear();
    last = Optional.of(statement);
    startsParagraph = false;
    goesOnBelow = false;
  }

  /** Reads the lines from one index to just before another. */
  void read(int from, int to) {
    for (int index = from; index < to; index++) {
      startsParagraph |= lines.get(index).isBlank();
      // Output is stated below what prints it, also after a blank line.
      if (startsParagraph && statesOutputOfLast(index) && !leadsToCode(index)) {
        startsParagraph = false;
      }
      if (startsParagraph) {
        readLine(index, forNext, false);
      } else {
        readLine(index, last.orElseThrow().results(), lastPrints());
      }
    }
  }

  /** With no statement after them, the remaining results are those of the last. */
  void finish() {
    last.ifPresent(statement -> statement.results().addAll(forNext));
  }

  private void readLine(int index, List<StatedResult> results, boolean followsPrint) {
    Optional<StatedResult> own = listing.resultOn(index, followsPrint);
    Line line = lines.get(index);
    if (own.isPresent()) {
      results.add(own.get());
      Claim claim = own.get().claim();
      goesOnBelow =
          claim != Claim.THROWS
              && claim != Claim.RUNS
              && JavaResults.isOpen(own.get().text().text());
    } else if (goesOnBelow && !results.isEmpty() && line.text().stripLeading().startsWith("//")) {
      StatedResult above = results.get(results.size() - 1);
      results.removeIf(result -> result.text().isBlank());
      results.add(JavaResults.continued(above, line, line.text().indexOf("//")));
      goesOnBelow =
          above.claim() == Claim.PRINTS
              || JavaResults.isOpen(
                  results.stream()
                      .map(result -> result.text().text())
                      .collect(Collectors.joining()));
    } else {
      goesOnBelow = false;
    }
  }

  private boolean lastPrints() {
    return last.isPresent() && ListingReader.prints(last.get().code());
  }

  private boolean statesOutputOfLast(int index) {
    return last.isPresent()
        && listing.resultOn(index, lastPrints()).filter(StatedResult::mayBeProse).isPresent();
  }

  private boolean leadsToCode(int index) {
    return IntStream.range(index, lines.size())
        .takeWhile(at -> !lines.get(at).isBlank())
        .anyMatch(listing::hasCode);
  }
}
