package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.compiler.UnitClassifier;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.names.ProcessedAnnotations;
import io.github.doctestmaven.language.java.names.SessionImports;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Holds back the {@code >>>} inputs that need an annotation processor, and those that depend on
 * them. jshell runs none, so it would judge other code than the page means.
 */
final class UnprocessedInputs {
  private final SessionImports imports;
  private final Javac.Lazy javac;
  private final boolean mayHaveAny;
  private final LostNames lost = new LostNames();

  UnprocessedInputs(String allInputs, SessionImports imports, Javac.Lazy javac) {
    this.imports = imports;
    this.javac = javac;
    this.mayHaveAny = imports.processedAnnotationIn(allInputs).isPresent();
  }

  /** Must be asked of each input in turn. */
  Optional<String> whySkipped(Message input) throws IOException {
    if (!mayHaveAny) {
      return Optional.empty();
    }
    List<Unit> units =
        new ListingInput(input.put("claim", Claim.SHOWS.name()).flag("step", true), 0).units;
    UnitClassifier.classify(units, javac.get());
    Optional<String> need =
        imports.processedAnnotationIn(input.get("input")).map(ProcessedAnnotations::need);
    if (need.isPresent()) {
      units.forEach(unit -> lost.lose(unit, need.get()));
      return Optional.of("it " + need.get());
    }
    Optional<String> dependency =
        units.stream().flatMap(unit -> lost.whyLost(unit).stream()).findFirst();
    units.forEach(dependency.isPresent() ? lost::lose : lost::keep);
    return dependency;
  }
}
