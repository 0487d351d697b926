package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;

/** Turns the examples of listings into what the worker is asked. */
public final class ListingRequests {
  private ListingRequests() {}

  /** What a session of any kind inherits from its source file. */
  public static Message header(Origin ofSection) {
    Origin origin = ofSection.forSessionIn(JavaText.LANGUAGE);
    return new Message("session")
        .putAll("import", origin.declarations())
        .putAll("documents", origin.owners())
        .put("subject", origin.subject());
  }

  public static void addSetup(String setup, Message request) {
    request
        .put("input", setup)
        .put("claim", Claim.RUNS.name())
        .flag("strict", true)
        .flag("step", true);
    addUnits(setup, 1, request);
  }

  public static void add(Example example, ListingSyntax syntax, Message request) {
    request
        .put("input", example.typed())
        .put("mode", "listing")
        .put("claim", syntax.claim().name())
        .put("stated", example.recorded().text().strip())
        .flag("strict", syntax.level().isStrict())
        .flag("lenient", syntax.isLenient())
        .flag("inner", syntax.code() == Syntax.Code.INNER)
        .flag("step", example.purpose() == Example.Purpose.STEP);
    if (syntax.code() == Syntax.Code.SAME || syntax.code() == Syntax.Code.ALL) {
      return;
    }
    boolean isWholeTest =
        example.purpose() == Example.Purpose.TEST
            && syntax.code() == Syntax.Code.OWN
            && (List.of(Claim.OUTPUT, Claim.RUNS, Claim.COMPILES).contains(syntax.claim())
                || ListingInput.hasMain(example.typed()));
    if (isWholeTest || syntax.claim() == Claim.PROGRAM) {
      addUnits(example.typed(), example.line(), request);
    } else {
      request.put("unit", example.typed()).put("line", Integer.toString(example.line()));
    }
  }

  private static void addUnits(String code, int firstLine, Message request) {
    for (ListingStatement statement : ListingReader.statementsOf(Lines.of(code))) {
      request
          .put("unit", statement.code())
          .put("line", Integer.toString(firstLine + statement.line() - 1));
    }
  }
}
