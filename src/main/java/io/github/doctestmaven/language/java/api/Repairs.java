package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.api.model.Carryover;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.api.rules.Observation;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.sketch.Candidate;
import io.github.doctestmaven.language.java.sketch.Mender;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Has the compiler try the candidates for the faults of many listings, and keeps the repairs that
 * it confirms.
 */
final class Repairs {
  /**
   * Of all trials of one listing, so that a long one still takes linear time. Its later faults get
   * their turn once these are mended.
   */
  private static final int MAX_CHARACTERS = 1 << 19;

  private final Examiner examiner;
  private final ClassIndex classes;
  private final IdentityHashMap<Sketch, List<List<Trial>>> trials = new IdentityHashMap<>();
  private final IdentityHashMap<Sketch, Map<Observation.Place, Candidate>> chosen =
      new IdentityHashMap<>();
  private final IdentityHashMap<Trial, Scope> scopes = new IdentityHashMap<>();

  /** Takes up the candidates of some verdicts. */
  Repairs(Collection<Verdict> verdicts, Examiner examiner, ClassIndex classes) {
    this.examiner = examiner;
    this.classes = classes;
    verdicts.forEach(this::plan);
    Mender.mend(
        trials.values().stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .map(Trial::edited)
            .toList(),
        examiner.javac());
  }

  private void plan(Verdict verdict) {
    Sketch sketch = verdict.scope().sketch();
    chosen.put(sketch, new HashMap<>());
    long spent = 0;
    for (Verdict.Remark remark : verdict.remarks()) {
      List<Candidate> candidates = remark.flaw().candidates();
      if (candidates.size() == 1 && candidates.get(0).grade() == Candidate.Grade.GIVEN) {
        chosen.get(sketch).put(remark.seen().place(), candidates.get(0));
      } else if (!candidates.isEmpty() && spent < MAX_CHARACTERS) {
        spent += (long) candidates.size() * sketch.text().length();
        trials
            .computeIfAbsent(sketch, any -> new ArrayList<>())
            .add(
                candidates.stream()
                    .map(
                        each ->
                            new Trial(
                                verdict, remark, each, new Sketch(each.applyTo(sketch.text()))))
                    .toList());
      }
    }
  }

  /** Gives each trial among the listings of a session what the listings before it leave. */
  void place(List<Sketch> session, Supplier<Carryover> fresh) {
    if (session.stream().noneMatch(trials::containsKey)) {
      return;
    }
    Carryover carryover = fresh.get();
    for (Sketch sketch : session) {
      trials.getOrDefault(sketch, List.of()).stream()
          .flatMap(List::stream)
          .forEach(trial -> scopes.put(trial, carryover.tryOut(trial.edited())));
      carryover.enter(sketch);
    }
  }

  /** All sessions have been placed. */
  void tryAll() {
    examiner.findSlips(scopes.values());
    IdentityHashMap<Trial, SketchFile> files = new IdentityHashMap<>();
    scopes.forEach(
        (trial, scope) ->
            files.put(trial, trial.parses() ? SketchFile.likeliest(scope, classes) : null));
    Map<SketchFile, Verdict> after =
        examiner.verdictsOn(files.values().stream().filter(Objects::nonNull).toList());
    for (List<Trial> rivals : trials.values().stream().flatMap(List::stream).toList()) {
      IdentityHashMap<Trial, Trial.Result> results = new IdentityHashMap<>();
      for (Trial trial : rivals) {
        Verdict verdict = after.get(files.get(trial));
        results.put(trial, verdict == null ? Trial.Result.FAILS : trial.resultOf(verdict));
      }
      Trial any = rivals.get(0);
      Trial.choose(results)
          .ifPresent(
              repair ->
                  chosen
                      .get(any.before().scope().sketch())
                      .put(any.remark().seen().place(), repair));
    }
  }

  /** By the places of its remarks. */
  Map<Observation.Place, Candidate> of(Verdict verdict) {
    return chosen.get(verdict.scope().sketch());
  }
}
