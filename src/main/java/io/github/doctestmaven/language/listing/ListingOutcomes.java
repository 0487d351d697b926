package io.github.doctestmaven.language.listing;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Some examples of a listing run nothing, and speak of what others did. */
public final class ListingOutcomes {
  private ListingOutcomes() {}

  public static List<Outcome> completed(List<Example> examples, List<Outcome> outcomes) {
    List<Outcome> all = new ArrayList<>(outcomes);
    for (int index = 1; index < all.size(); index++) {
      Syntax.Code code = examples.get(index).syntax().code();
      if (all.get(index).kind() == Outcome.Kind.RAN && code == Syntax.Code.SAME) {
        all.set(index, all.get(index - 1));
      } else if (all.get(index).kind() == Outcome.Kind.RAN && code == Syntax.Code.ALL) {
        all.set(index, outputSoFar(examples, outcomes, index));
      }
    }
    return all;
  }

  private static Outcome outputSoFar(List<Example> examples, List<Outcome> outcomes, int last) {
    StringBuilder output = new StringBuilder();
    for (int index = last - 1;
        index >= 0 && examples.get(index).line() >= examples.get(last).line();
        index--) {
      if (examples.get(index).syntax().code() == Syntax.Code.INNER) {
        continue;
      }
      if (outcomes.get(index).kind() != Outcome.Kind.RAN) {
        return Outcome.without(
            Outcome.Kind.SKIPPED, "line " + examples.get(index).line() + " did not run", "");
      }
      output.insert(0, outcomes.get(index).output());
    }
    return outcomes.get(last).withOutput(output.toString());
  }
}
