package io.github.doctestmaven.language.java.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that a line which did not compile or run has left without their meaning. */
public final class LostNames {
  private static final String DID_NOT_RUN = "did not run";

  /** The line that a name depends on, and what is the matter with it. */
  private record Cause(int line, String why) {}

  private final Map<String, Cause> lines = new HashMap<>();
  private final Set<String> variables = new HashSet<>();

  /** Why a unit cannot be judged; empty if it uses nothing that is lost. */
  public Optional<String> whyLost(Unit unit) {
    return firstLostIn(unit)
        .map(
            name ->
                "it uses "
                    + name
                    + ", which depends on line "
                    + lines.get(name).line()
                    + ", and that "
                    + lines.get(name).why());
  }

  private Optional<String> firstLostIn(Unit unit) {
    return lines.isEmpty()
        ? Optional.empty()
        : unit.mentions().stream()
            .filter(name -> lines.containsKey(name) && !unit.declares().contains(name))
            .sorted()
            .findFirst();
  }

  public void keep(Unit unit) {
    unit.declares().forEach(lines::remove);
    if (unit.is(Shape.Kind.VARIABLES)) {
      variables.addAll(unit.declares());
    }
  }

  public void lose(Unit unit) {
    lose(unit, firstLostIn(unit).map(name -> lines.get(name).why()).orElse(DID_NOT_RUN));
  }

  /** A step is there for its effect, which may be on any variable that it names. */
  public void lose(Unit unit, String why) {
    Cause cause = new Cause(unit.line(), why);
    unit.declares().forEach(name -> lines.put(name, cause));
    // So may a method that only a processor would complete, whenever it is called.
    if (unit.input().isStep
        && (unit.declares().isEmpty() || (unit.is(Shape.Kind.MEMBER) && !why.equals(DID_NOT_RUN)))
        && !unit.code().startsWith("System.")
        && !unit.code().startsWith("IO.")) {
      unit.mentions().stream()
          .filter(variables::contains)
          .forEach(name -> lines.putIfAbsent(name, cause));
    }
  }
}
