package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Makes what the statements of listings printed what a reader of them would see. */
public final class ListingTexts {
  private static final String PRINTS_LATER =
      "it printed nothing, and has a lambda or a class that may print when it is called; state the output at that call";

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
        if (listing.claim() == Claim.PRINTS && mayPrintLater(example, outcome)) {
          outcome = Outcome.without(Outcome.Kind.SKIPPED, PRINTS_LATER, "");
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

  private static boolean mayPrintLater(Example example, Outcome outcome) {
    return outcome.kind() == Outcome.Kind.RAN
        && outcome.thrown().isEmpty()
        && outcome.output().isEmpty()
        && definesCode(Lexer.codeOf(example.typed()))
        && !new ListingRules(Claim.PRINTS)
            .accepts(example.recorded().text(), outcome, example.runOptions().flags());
  }

  /** The arrows of a switch and the blocks of a loop are code that runs where it stands. */
  private static boolean definesCode(List<Token> statement) {
    boolean hasBodyAfterNew =
        !Token.at(statement, 0).is("if", "for", "while", "do", "try", "switch")
            && statement.stream()
                .dropWhile(token -> !token.is("new"))
                .dropWhile(token -> !token.is(")"))
                .anyMatch(token -> token.is("{"));
    return hasBodyAfterNew
        || (statement.stream().anyMatch(token -> token.is("->", "::"))
            && statement.stream().noneMatch(token -> token.is("switch")));
  }
}
