package io.github.doctestmaven.language.java;

import io.github.doctestmaven.check.Outcome;
import io.github.doctestmaven.language.java.worker.Claim;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import java.util.ArrayList;
import java.util.List;

/** Turns the examples of listings into what the worker is asked, and completes what it answers. */
final class ListingRequests {
  private ListingRequests() {}

  static void addSetup(String setup, Message request) {
    request
        .put("input", setup)
        .put("claim", Claim.RUNS.name())
        .flag("strict", true)
        .flag("step", true);
    addUnits(setup, 1, request);
  }

  static void add(Example example, ListingSyntax syntax, Message request) {
    request
        .put("input", example.typed())
        .put("mode", "listing")
        .put("claim", syntax.claim().name())
        .put("stated", example.recorded().text().strip())
        .flag("strict", syntax.isStrict())
        .flag("inner", syntax.code() == ListingSyntax.Code.INNER)
        .flag("step", example.purpose() == Example.Purpose.STEP);
    if (syntax.code() == ListingSyntax.Code.SAME || syntax.claim() == Claim.OUTPUT_SO_FAR) {
      return;
    }
    boolean isWhole =
        example.purpose() == Example.Purpose.TEST
            && List.of(Claim.OUTPUT, Claim.RUNS, Claim.COMPILES).contains(syntax.claim());
    if (isWhole) {
      addUnits(example.typed(), example.line(), request);
    } else {
      request.put("unit", example.typed()).put("line", Integer.toString(example.line()));
    }
  }

  private static void addUnits(String code, int firstLine, Message request) {
    for (Statements.Statement statement : Statements.of(Lines.of(code))) {
      request
          .put("unit", statement.code())
          .put("line", Integer.toString(firstLine + statement.line() - 1));
    }
  }

  /** Some examples run nothing, and speak of what others did. */
  static List<Outcome> completed(List<Example> examples, List<Outcome> outcomes) {
    List<Outcome> all = new ArrayList<>(outcomes);
    for (int index = 1; index < all.size(); index++) {
      if (examples.get(index).syntax() instanceof ListingSyntax syntax
          && all.get(index).kind() == Outcome.Kind.RAN) {
        if (syntax.code() == ListingSyntax.Code.SAME) {
          all.set(index, all.get(index - 1));
        } else if (syntax.claim() == Claim.OUTPUT_SO_FAR) {
          all.set(index, outputSoFar(examples, outcomes, index));
        }
      }
    }
    return all;
  }

  private static Outcome outputSoFar(List<Example> examples, List<Outcome> outcomes, int last) {
    StringBuilder output = new StringBuilder();
    for (int index = last - 1;
        index >= 0 && examples.get(index).line() >= examples.get(last).line();
        index--) {
      if (examples.get(index).syntax() instanceof ListingSyntax syntax
          && syntax.code() == ListingSyntax.Code.INNER) {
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
