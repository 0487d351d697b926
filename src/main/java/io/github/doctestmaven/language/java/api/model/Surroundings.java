package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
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
 */
public record Surroundings(
    Set<String> rules,
    Map<String, List<Sketch>> declarers,
    Map<String, Integer> typeUses,
    Map<String, Guess> guesses) {
  public static Surroundings of(List<Sketch> sketches, Set<String> rules, ClassIndex classes) {
    Map<String, List<Sketch>> types = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Sketch sketch : sketches) {
      sketch
          .declaredTypes()
          .forEach(name -> types.computeIfAbsent(name, any -> new ArrayList<>()).add(sketch));
      sketch.names().forEach(name -> uses.merge(name, 1, Integer::sum));
    }
    return new Surroundings(rules, types, uses, new Guesser(classes).guess(sketches));
  }

  /** Whether a listing declares a type of some name, and has a member's name in it. */
  public boolean mayDeclare(String type, String member) {
    return declarers.getOrDefault(type, List.of()).stream()
        .anyMatch(sketch -> sketch.written().stream().anyMatch(token -> token.is(member)));
  }
}
