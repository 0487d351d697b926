package io.github.doctestmaven.language.listing;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Collects the examples of one listing, as its language finds statements and results. */
public final class ListingExamples {
  /** An output block would show what was typed too. */
  private static final String READS_INPUT = "it reads standard input, which a listing is not given";

  private final Listing listing;
  private final Signs signs;
  private final Predicate<String> readsInput;
  private final List<Example> examples = new ArrayList<>();

  public ListingExamples(Listing listing, Signs signs, Predicate<String> readsInput) {
    this.listing = listing;
    this.signs = signs;
    this.readsInput = readsInput;
  }

  /** An empty collection for the same listing. */
  public ListingExamples another() {
    return new ListingExamples(listing, signs, readsInput);
  }

  public List<Example> all() {
    return examples;
  }

  /** A statement that states no result. */
  public void addStep(int line, Claim claim, String code) {
    examples.add(
        listing.example(
            line, syntax(claim, Syntax.Code.OWN), Example.Purpose.STEP, code, nothing()));
  }

  /** A statement inside an earlier example that states no result. It is blamed if it fails. */
  public void addInnerStep(int line, String code) {
    examples.add(
        listing.example(
            line, syntax(Claim.RUNS, Syntax.Code.INNER), Example.Purpose.STEP, code, nothing()));
  }

  /** An example of the listing as a whole, with its output block if it has one. */
  public void addWhole(int line, Claim claim, String code) {
    Syntax syntax = syntax(claim, claim == Claim.OUTPUT_SO_FAR ? Syntax.Code.ALL : Syntax.Code.OWN);
    Example example =
        listing.example(
            line, syntax, Example.Purpose.TEST, code, listing.statedOutput().orElse(nothing()));
    if (claim == Claim.OUTPUT_SO_FAR
        && example.recorded().text().contains("Exception in thread \"")
        && examples.stream().anyMatch(ListingExamples::statesException)) {
      example =
          example.skipped(
              "it shows the program ending in an exception that a comment states, after which a listing goes on");
    }
    examples.add(
        claim.isOutput() && readsInput.test(code) ? example.skipped(READS_INPUT) : example);
  }

  /** An example for each claim that the results of one statement make. */
  public void addResults(
      int line,
      String code,
      List<StatedResult> stated,
      Syntax.Code first,
      Optional<String> whySkipped) {
    Map<Claim, List<StatedResult>> byClaim = new EnumMap<>(Claim.class);
    stated.forEach(
        result -> byClaim.computeIfAbsent(result.claim(), any -> new ArrayList<>()).add(result));
    Syntax.Code kind = first;
    for (List<StatedResult> results : byClaim.values()) {
      Claim claim = results.get(0).claim();
      boolean isAssertion = claim == Claim.RUNS;
      Example example =
          listing.example(
              line,
              syntax(claim, kind),
              Example.Purpose.TEST,
              code,
              isAssertion ? nothing() : recorded(results));
      if (isAssertion && results.get(0).mayBeProse()) {
        example = example.skipped(BareComments.SAID_TO_FAIL);
      }
      examples.add(whySkipped.map(example::skipped).orElse(example));
      kind = Syntax.Code.SAME;
    }
  }

  private Recorded recorded(List<StatedResult> results) {
    Spelling spelling =
        listing
            .block()
            .spelling()
            .with(
                results.stream().allMatch(StatedResult::standsAlone)
                    ? Spelling.Trait.BLANK_LINES
                    : Spelling.Trait.INLINE);
    if (results.get(0).traits().contains(Spelling.Trait.BARE)) {
      spelling = spelling.with(Spelling.Trait.BARE);
    }
    if (results.stream().anyMatch(StatedResult::mayBeProse)) {
      spelling = spelling.with(Spelling.Trait.MAY_BE_PROSE);
    }
    return Recorded.apart(results.stream().map(StatedResult::text).toList(), spelling);
  }

  private Syntax syntax(Claim claim, Syntax.Code code) {
    return new ListingSyntax(signs, claim, listing.level(), code);
  }

  private Recorded nothing() {
    return Recorded.nothing(listing.block().spelling());
  }

  private static boolean statesException(Example example) {
    return example.syntax() instanceof ListingSyntax syntax && syntax.claim() == Claim.THROWS;
  }
}
