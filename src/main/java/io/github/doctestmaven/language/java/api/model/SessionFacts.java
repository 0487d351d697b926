package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known of all the listings that share their names, those after a listing too.
 *
 * @param rules the optional ones that are turned on
 * @param declarers by name, the listings that declare such a type
 * @param typeUses for each name, how many of the listings use it
 * @param guesses the likely types of the variables that they do not declare
 * @param variableTypes by name, each type that a variable has in any of them, as it is written
 */
public record SessionFacts(
    Set<String> rules,
    Map<String, List<Sketch>> declarers,
    Map<String, Integer> typeUses,
    Map<String, Guess> guesses,
    Map<String, Set<String>> variableTypes,
    Declarations declared) {
  /** For one name. */
  private static final int MAX_VARIABLE_TYPES = 8;

  public static SessionFacts of(
      List<Sketch> sketches, Set<String> rules, Declarations declared, ClassIndex classes) {
    Map<String, List<Sketch>> types = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Sketch sketch : sketches) {
      sketch
          .declaredTypes()
          .forEach(name -> types.computeIfAbsent(name, any -> new ArrayList<>()).add(sketch));
      sketch.names().forEach(name -> uses.merge(name, 1, Integer::sum));
    }
    Map<String, Guess> guesses = new Guesser(classes).guess(sketches);
    return new SessionFacts(
        rules, types, uses, guesses, variableTypes(sketches, guesses, classes), declared);
  }

  private static Map<String, Set<String>> variableTypes(
      List<Sketch> sketches, Map<String, Guess> guesses, ClassIndex classes) {
    Map<String, Set<String>> all = new HashMap<>();
    guesses.forEach(
        (name, guess) ->
            all.put(name, new LinkedHashSet<>(List.of(guess.type().replace('$', '.')))));
    for (Sketch sketch : sketches) {
      for (Sketch.Variable variable : sketch.variables()) {
        Set<String> types = all.computeIfAbsent(variable.name(), any -> new LinkedHashSet<>());
        if (!variable.type().isEmpty() && types.size() < MAX_VARIABLE_TYPES) {
          types.add(variable.type());
        }
      }
    }
    // A name with several types may also stand for what it is named after.
    all.forEach(
        (name, types) -> {
          if (types.size() > 1) {
            classes.methods().typesNamed(name).forEach(type -> types.add(type.replace('$', '.')));
          }
        });
    return all;
  }

  /** A document may use one name for several things, so a later listing may mean any of them. */
  List<String> otherTypesOf(Sketch.Variable variable) {
    return variableTypes.getOrDefault(variable.name(), Set.of()).stream()
        .filter(type -> !type.equals(variable.type()))
        .toList();
  }

  /** Whether a listing declares a type of some name, and has a member's name in it. */
  public boolean mayDeclare(String type, String member) {
    return declarers.getOrDefault(type, List.of()).stream()
        .anyMatch(sketch -> sketch.written().stream().anyMatch(token -> token.is(member)));
  }
}
