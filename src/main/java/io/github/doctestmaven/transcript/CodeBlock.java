package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Reading;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A block of code as checks see it, with what its markers say.
 *
 * @param listingIn the languages that it is a listing in; none for a transcript or for output
 * @param isUnclaimed whether it could be a listing, but has no label to say in which language
 * @param examples those that are run from it
 * @param startsAfresh whether it knows nothing of the blocks before it
 */
public record CodeBlock(
    Block block,
    RunOptions runOptions,
    Set<String> listingIn,
    boolean isUnclaimed,
    List<Example> examples,
    boolean startsAfresh,
    Origin origin,
    Reading reading) {
  public Optional<String> whySkipped() {
    String reason = runOptions.skipReason();
    return reason.isEmpty() ? Optional.empty() : Optional.of(reason);
  }

  public CodeBlock skipped(String reason) {
    return new CodeBlock(
        block,
        runOptions.skipped(reason),
        listingIn,
        isUnclaimed,
        examples,
        startsAfresh,
        origin,
        reading);
  }

  /** Whether any of its examples compares a result. */
  public boolean hasTests() {
    return examples.stream().anyMatch(each -> each.purpose() == Example.Purpose.TEST);
  }

  public boolean hasLine(int number) {
    return block.lines().stream().anyMatch(line -> line.number() == number);
  }

  public LabelledCode labels() {
    return new LabelledCode(block, reading);
  }
}
