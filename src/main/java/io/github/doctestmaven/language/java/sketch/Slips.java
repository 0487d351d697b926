package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Token;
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
    Map<Sketch, Map<Statement, List<Repair>>> tried = new LinkedHashMap<>();
    for (Sketch sketch : sketches) {
      sketch.escapedSigns().slip().ifPresent(sketch.slips()::add);
      WrittenCode code = new WrittenCode(sketch);
      sketch.slips().addAll(new PunctuationSlips(code).find());
      tried.put(
          sketch, sketch.stumbles().size() > MAX_STUMBLES ? Map.of() : repairsOf(sketch, code));
    }
    List<Sketch> repaired =
        tried.values().stream()
            .flatMap(statements -> statements.values().stream())
            .flatMap(List::stream)
            .map(Repair::result)
            .toList();
    Set<Sketch> crashed = new HashSet<>(Mender.mend(repaired, javac));
    tried.forEach(
        (sketch, statements) ->
            statements.forEach(
                (statement, repairs) -> {
                  List<Repair> parsing =
                      repairs.stream()
                          .filter(
                              each ->
                                  each.result().stumbles().isEmpty()
                                      && !crashed.contains(each.result()))
                          .toList();
                  if (!parsing.isEmpty()) {
                    sketch
                        .slips()
                        .add(
                            Slip.in(
                                statement,
                                parsing.get(0).place(),
                                "this does not parse" + parsing.get(0).advice(),
                                candidatesOf(parsing)));
                  }
                }));
  }

  /** A misspelt keyword or a doubled token is evident, though other signs would parse there too. */
  private static List<Candidate> candidatesOf(List<Repair> parsing) {
    boolean hasEvident = parsing.stream().anyMatch(Repair::isEvident);
    Set<String> results = new HashSet<>();
    return parsing.stream()
        .filter(
            each ->
                each.isEvident() == hasEvident
                    && results.add(each.result().text().replaceAll("\\s", "")))
        .map(Repair::candidate)
        .toList();
  }

  /** For each statement that the parser has stumbled in, the likeliest first. */
  private static Map<Statement, List<Repair>> repairsOf(Sketch sketch, WrittenCode code) {
    Set<Statement> seen = new HashSet<>();
    sketch.slips().forEach(slip -> code.statementAround(slip.place()).ifPresent(seen::add));
    Map<Statement, List<Repair>> all = new LinkedHashMap<>();
    for (Token stumble : sketch.stumbles()) {
      Optional<Statement> statement =
          stumble.isWritten() ? code.statementAround(stumble) : Optional.empty();
      if (statement.isPresent()
          && seen.add(statement.get())
          && code.isMeantAsJava(statement.get())
          && WrittenCode.isEnded(statement.get())) {
        all.put(statement.get(), Repair.allOf(statement.get().tokens(), stumble));
      }
    }
    return all;
  }
}
