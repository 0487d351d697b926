package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Makes what the statements of listings printed what a reader of them would see. */
public final class ListingTexts {
  private ListingTexts() {}

  public static List<Outcome> asRead(List<Example> examples, List<Outcome> outcomes) {
    List<Outcome> all = new ArrayList<>(outcomes);
    StringBuilder unstated = new StringBuilder();
    for (int index = 0; index < all.size(); index++) {
      Example example = examples.get(index);
      if (example.syntax() instanceof ListingSyntax listing) {
        Outcome outcome = all.get(index);
        if (outcome.output().contains("$Listing") || outcome.output().contains("$JShell$")) {
          outcome = outcome.withOutput(Throwables.unwrapped(outcome.output()));
        }
        // Authors often show what several lines print after the last of them.
        if (listing.claim() == Claim.PRINTS && listing.code() != Syntax.Code.INNER) {
          boolean isOwn = listing.code() == Syntax.Code.OWN && !unstated.isEmpty();
          outcome = outcome.withWiderOutput(isOwn ? unstated + outcome.output() : "");
        }
        all.set(index, outcome);
      }
      if (example.purpose() == Example.Purpose.STEP && example.syntax().code() == Syntax.Code.OWN) {
        unstated.append(all.get(index).output());
      } else {
        unstated.setLength(0);
      }
    }
    return all;
  }
}
