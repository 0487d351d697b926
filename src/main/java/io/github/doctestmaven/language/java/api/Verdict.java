package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.api.rules.Deprecation;
import io.github.doctestmaven.language.java.api.rules.Flaw;
import io.github.doctestmaven.language.java.api.rules.Observation;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides what to report of a listing. A name such as Timer may mean several types, so the listing
 * is judged once for each reading of its names. The reading that fits best counts, and a fault that
 * another one mends is not reported.
 *
 * @param readings the observations under each, the likeliest first
 */
record Verdict(Scope scope, List<Map<Observation.Place, Observation>> readings) {
  /** As in setXxx, VERSION_XY, someMethod and setter1. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)xxx|_x[xy]$|^some(?:Other)?Method$|^(?:method|setter|getter|operator)\\d$");

  /**
   * A reading with no fault is best, then the one under which most is true. Of equals, the first
   * counts.
   */
  private static final Comparator<Map<Observation.Place, Observation>> FITNESS =
      Comparator.<Map<Observation.Place, Observation>, Boolean>comparing(
              reading -> count(reading, true) > 0 && count(reading, false) == 0)
          .thenComparingLong(reading -> count(reading, true))
          .thenComparingLong(reading -> -count(reading, false));

  private static long count(Map<Observation.Place, Observation> reading, boolean holding) {
    return reading.values().stream().filter(each -> each.holds() == holding).count();
  }

  static boolean hasFaults(Map<Observation.Place, Observation> reading) {
    return reading.values().stream().anyMatch(each -> each.isReported() && !each.holds());
  }

  /** The types that have faults, and the words on the lines of those. */
  static Set<String> suspectsIn(Map<Observation.Place, Observation> reading, Sketch sketch) {
    List<Observation> faults = reading.values().stream().filter(each -> !each.holds()).toList();
    Set<Integer> lines =
        faults.stream().map(each -> each.place().name().line()).collect(Collectors.toSet());
    return Stream.concat(
            faults.stream().map(Observation::owner),
            sketch.written().stream()
                .filter(token -> lines.contains(token.line()))
                .map(Token::text))
        .collect(Collectors.toSet());
  }

  /** A fault or a warning that is to be reported. */
  record Remark(Observation seen, Flaw flaw) {
    Token place() {
      return seen.place().name();
    }

    /** Whether it only warns of deprecated API. An old name in 'renames' has its own rule. */
    boolean isDeprecation() {
      return seen.holds() && seen.rule() != RuleId.STALE_NAME;
    }
  }

  /** The observations under the reading that counts. */
  Collection<Observation> meant() {
    return Collections.max(readings, FITNESS).values();
  }

  List<Remark> remarks() {
    Collection<Observation> meant = meant();
    Set<Integer> cutLines = linesCutBySlips(meant);
    List<Remark> remarks = new ArrayList<>();
    for (Observation seen : meant.stream().filter(Observation::isReported).toList()) {
      boolean isFault =
          !seen.holds()
              && !isInDoubt(seen, meant)
              && (isStraySemicolon(seen) || !cutLines.contains(seen.place().name().line()));
      (isFault ? seen.fault() : seen.warning().map(Deprecation::flaw))
          .ifPresent(flaw -> remarks.add(new Remark(seen, flaw)));
    }
    return remarks;
  }

  /** The repairs go by the place of their remark. */
  Message toMessage(Map<Observation.Place, Candidate> repairs, Replacements replacements) {
    Message verdict = new Message("verdict");
    meant().stream()
        .filter(Observation::isReported)
        .forEach(seen -> verdict.putAll("uses", seen.uses()));
    for (Remark remark : remarks()) {
      Observation seen = remark.seen();
      String instead =
          seen.warning()
              .filter(any -> remark.isDeprecation())
              .flatMap(replacements::of)
              .map(name -> "; its Javadoc points to " + name)
              .orElse("");
      Message finding =
          placeOf(remark.place().offset(), remark.place().end())
              .put("message", SketchFile.withoutItsNames(remark.flaw().message()) + instead)
              .put("rule", (remark.isDeprecation() ? RuleId.DEPRECATED : seen.rule()).name())
              .put("check", seen.check().orElseThrow())
              .flag("fault", !seen.holds())
              .putAll(
                  "label",
                  ShownOnPurpose.labelOf(scope.sketch(), remark.place()).stream().toList());
      Candidate repair = repairs.get(seen.place());
      if (repair != null) {
        finding.flag("safe", repair.grade() != Candidate.Grade.UNSAFE);
        repair
            .splices()
            .forEach(
                each ->
                    finding.put(
                        "edit", placeOf(each.start(), each.end()).put("text", each.text())));
      }
      verdict.put("finding", finding);
    }
    addExtent(meant(), verdict);
    return verdict;
  }

  private Message placeOf(int start, int end) {
    String text = scope.sketch().text();
    return new Message("place")
        .put("line", Integer.toString(scope.sketch().lineAt(start)))
        .put("column", Integer.toString(start - text.lastIndexOf('\n', start - 1) - 1))
        .put("length", Integer.toString(end - start));
  }

  private static boolean isStraySemicolon(Observation seen) {
    return seen.place().name().is(";") && seen.rule() == RuleId.SYNTAX && seen.isReported();
  }

  /**
   * A stray semicolon cuts a statement in two, and each half then seems to have a fault of its own.
   */
  private Set<Integer> linesCutBySlips(Collection<Observation> meant) {
    List<Token> tokens = scope.sketch().written();
    Set<Integer> lines = new HashSet<>();
    for (Observation slip : meant.stream().filter(Verdict::isStraySemicolon).toList()) {
      Token semicolon = slip.place().name();
      lines.add(semicolon.line() + 1);
      for (int at = tokens.indexOf(semicolon) - 1;
          at >= 0 && !tokens.get(at).is(";", "{", "}");
          at--) {
        lines.add(tokens.get(at).line());
      }
    }
    return lines;
  }

  /** Which names were judged, and what kept the other calls from it. */
  private void addExtent(Collection<Observation> meant, Message verdict) {
    Set<Integer> judged = new TreeSet<>();
    Set<Integer> others = new HashSet<>();
    for (Observation seen : meant) {
      boolean counts = seen.isReported() && (seen.holds() || !isInDoubt(seen, meant));
      if (counts) {
        judged.add(seen.place().name().offset());
      } else if (!seen.owner().isEmpty()) {
        others.add(seen.place().name().offset());
      }
    }
    verdict.putAll("judged", judged.stream().map(Object::toString).toList());
    UnjudgedCalls unjudged = new UnjudgedCalls(scope, judged);
    if (meant.stream()
        .noneMatch(seen -> seen.isReported() && seen.holds() && !seen.place().isOfType())) {
      verdict.put("skipped", unjudged.firstCause(others));
    }
    unjudged
        .byUndeclaredVariable()
        .forEach(
            (name, calls) ->
                verdict
                    .put("undeclared", name)
                    .put("calls", calls.toString())
                    .put(
                        "type",
                        Optional.ofNullable(scope.around().guesses().get(name))
                            .map(guess -> guess.type().replace('$', '.'))
                            .orElse("")));
  }

  /**
   * A later listing may declare a type of the name that this one seems to take from the project.
   */
  private boolean isInDoubt(Observation fault, Collection<Observation> meant) {
    String name = fault.place().name().text();
    return PLACEHOLDER.matcher(name).find()
        || readings.stream().anyMatch(other -> mends(other, fault, meant))
        || (!scope.sketch().declaredTypes().contains(fault.owner())
            && scope.around().mayDeclare(fault.owner(), name));
  }

  /** A reading does not count if it only moves the fault to another name of the line. */
  private static boolean mends(
      Map<Observation.Place, Observation> reading,
      Observation fault,
      Collection<Observation> meant) {
    Observation instead = reading.get(fault.place());
    return instead != null
        && instead.holds()
        && meant.stream()
            .filter(
                seen -> seen.holds() && seen.place().name().line() == fault.place().name().line())
            .map(seen -> reading.get(seen.place()))
            .allMatch(other -> other == null || other.holds());
  }
}
