package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the slips of syntax in sketches that have been mended. */
public final class Slips {
  /** With more, it is no Java with a slip in it, but something else. */
  private static final int MAX_STUMBLES = 12;

  private Slips() {}

  /** Adds them to each sketch: at most one for a statement. */
  public static void find(List<Sketch> sketches, Javac javac) {
    Map<Sketch, List<List<Repair>>> tried = new LinkedHashMap<>();
    for (Sketch sketch : sketches) {
      sketch
          .escapedSigns()
          .first()
          .ifPresent(
              entity ->
                  sketch
                      .slips()
                      .add(
                          new Slip(
                              entity,
                              "readers see "
                                  + entity.text()
                                  + " as it is; write "
                                  + EscapedSigns.signOf(entity.text()))));
      WrittenCode code = new WrittenCode(sketch.written());
      sketch.slips().addAll(new PunctuationSlips(code).find());
      tried.put(
          sketch, sketch.stumbles().size() > MAX_STUMBLES ? List.of() : repairsOf(sketch, code));
    }
    List<Sketch> repaired =
        tried.values().stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .map(Repair::result)
            .toList();
    Set<Sketch> crashed = new HashSet<>(Mender.mend(repaired, javac));
    tried.forEach(
        (sketch, statements) -> {
          for (List<Repair> repairs : statements) {
            repairs.stream()
                .filter(
                    each -> each.result().stumbles().isEmpty() && !crashed.contains(each.result()))
                .findFirst()
                .ifPresent(
                    repair ->
                        sketch
                            .slips()
                            .add(
                                new Slip(repair.place(), "this does not parse" + repair.advice())));
          }
        });
  }

  /** For each statement that the parser has stumbled in, the likeliest first. */
  private static List<List<Repair>> repairsOf(Sketch sketch, WrittenCode code) {
    Set<Statement> seen = new HashSet<>();
    sketch.slips().forEach(slip -> code.statementAround(slip.place()).ifPresent(seen::add));
    List<List<Repair>> all = new ArrayList<>();
    for (Token stumble : sketch.stumbles()) {
      Optional<Statement> statement =
          stumble.isWritten() ? code.statementAround(stumble) : Optional.empty();
      if (statement.isPresent()
          && seen.add(statement.get())
          && code.isMeantAsJava(statement.get())
          && WrittenCode.isEnded(statement.get())) {
        all.add(Repair.allOf(statement.get().tokens(), stumble));
      }
    }
    return all;
  }
}
