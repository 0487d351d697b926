package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.api.rules.Observation;
import io.github.doctestmaven.language.java.api.rules.ProjectFacts;
import io.github.doctestmaven.language.java.api.rules.Rules;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.sketch.Slips;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the verdicts on listings that have been mended, in few tasks of the compiler. */
record Examiner(Javac javac, Attribution attribution, ProjectFacts project) {
  /** Adds its slips to each sketch, where that check is on. */
  void findSlips(Collection<Scope> scopes) {
    Slips.find(
        scopes.stream()
            .filter(scope -> scope.around().rules().contains("syntax"))
            .map(Scope::sketch)
            .toList(),
        javac);
  }

  /**
   * Other readings than the likeliest are tried only where that has a fault. One that crashes the
   * compiler is left out.
   */
  Map<SketchFile, Verdict> verdictsOn(List<SketchFile> files) {
    Map<SketchFile, Verdict> verdicts = new LinkedHashMap<>();
    Map<SketchFile, SketchFile> firstOf = new LinkedHashMap<>();
    applyRules(files)
        .forEach(
            (file, observations) -> {
              verdicts.put(file, new Verdict(file.scope, new ArrayList<>(List.of(observations))));
              if (Verdict.hasFaults(observations)) {
                file.readings
                    .others(Verdict.suspectsIn(observations, file.scope.sketch()))
                    .forEach(
                        reading ->
                            firstOf.put(new SketchFile(file.scope, file.readings, reading), file));
              }
            });
    applyRules(List.copyOf(firstOf.keySet()))
        .forEach(
            (other, observations) -> verdicts.get(firstOf.get(other)).readings().add(observations));
    return verdicts;
  }

  private Map<SketchFile, Map<Observation.Place, Observation>> applyRules(List<SketchFile> files) {
    return attribution.map(files, listing -> Rules.applyTo(listing, project));
  }
}
