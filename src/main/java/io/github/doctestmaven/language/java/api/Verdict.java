package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.api.rules.Observation;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.process.wire.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What is said of a listing, once each reading of its names has been tried. Doubt is no fault. */
final class Verdict {
  /** As in setXxx and VERSION_XY. */
  private static final Pattern PLACEHOLDER = Pattern.compile("(?i)xxx|_x[xy]$");

  /**
   * A reading with no fault is best, then the one under which most is true. Of equals, the first
   * counts.
   */
  private static final Comparator<Map<Observation.Place, Observation>> FITNESS =
      Comparator.<Map<Observation.Place, Observation>, Boolean>comparing(
              reading -> count(reading, true) > 0 && count(reading, false) == 0)
          .thenComparingLong(reading -> count(reading, true))
          .thenComparingLong(reading -> -count(reading, false));

  private Verdict() {}

  private static long count(Map<Observation.Place, Observation> reading, boolean holding) {
    return reading.values().stream().filter(each -> each.holds() == holding).count();
  }

  static boolean hasFaults(Map<Observation.Place, Observation> reading) {
    return reading.values().stream().anyMatch(each -> each.isReported() && !each.holds());
  }

  /**
   * The reading under which most is true is the one that is meant.
   *
   * @param readings the likeliest first
   * @param later the listings after it, which may declare a type that it uses
   */
  static Message of(
      Sketch sketch, List<Map<Observation.Place, Observation>> readings, List<Sketch> later) {
    Map<Observation.Place, Observation> meant = Collections.max(readings, FITNESS);
    Message verdict = new Message("verdict");
    boolean usesProject = false;
    for (Observation finding : meant.values().stream().filter(Observation::isReported).toList()) {
      Token name = finding.place().name();
      usesProject |= finding.holds();
      verdict.putAll("uses", finding.uses());
      boolean isFault = !finding.holds() && !isInDoubt(finding, readings, later);
      if ((isFault || finding.warning().isPresent()) && !ShownOnPurpose.covers(sketch, name)) {
        verdict
            .put("finding", (isFault ? finding.fault() : finding.warning()).orElseThrow())
            .put("rule", finding.rule().orElseThrow())
            .flag("fault", isFault)
            .put("line", Integer.toString(name.line()))
            .put("column", Integer.toString(name.column()))
            .put("name", name.text());
      }
    }
    return verdict.flag("uses-project", usesProject);
  }

  private static boolean isInDoubt(
      Observation fault, List<Map<Observation.Place, Observation>> readings, List<Sketch> later) {
    String name = fault.place().name().text();
    return PLACEHOLDER.matcher(name).find()
        || readings.stream()
            .map(each -> each.get(fault.place()))
            .anyMatch(other -> other != null && other.holds())
        || later.stream()
            .anyMatch(
                each ->
                    each.written().stream().anyMatch(token -> token.is(name))
                        && each.declaredTypes().contains(fault.owner()));
  }
}
