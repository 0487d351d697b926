package io.github.doctestmaven.language.java.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that a line which did not compile or run has left without their meaning. */
public final class LostNames {
  private final Map<String, Integer> lines = new HashMap<>();
  private final Set<String> variables = new HashSet<>();

  /** Why a unit cannot be judged; empty if it uses nothing that is lost. */
  public Optional<String> whyLost(Unit unit) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    return unit.mentions.stream()
        .filter(name -> lines.containsKey(name) && !unit.declares.contains(name))
        .sorted()
        .findFirst()
        .map(
            name ->
                "it uses "
                    + name
                    + ", which depends on line "
                    + lines.get(name)
                    + ", and that did not run");
  }

  public void keep(Unit unit) {
    unit.declares.forEach(lines::remove);
    if (unit.kind == Unit.Kind.VARIABLES) {
      variables.addAll(unit.declares);
    }
  }

  /** A step is there for its effect, which may be on any variable that it names. */
  public void lose(Unit unit) {
    unit.declares.forEach(name -> lines.put(name, unit.line));
    if (unit.input.isStep
        && unit.declares.isEmpty()
        && !unit.code.startsWith("System.")
        && !unit.code.startsWith("IO.")) {
      unit.mentions.stream()
          .filter(variables::contains)
          .forEach(name -> lines.putIfAbsent(name, unit.line));
    }
  }
}
