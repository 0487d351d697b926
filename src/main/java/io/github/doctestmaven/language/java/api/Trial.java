package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.language.java.api.rules.Observation;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import io.github.doctestmaven.language.java.sketch.Candidate.Grade;
import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.language.java.sketch.Slip;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A listing with one candidate's edit made.
 *
 * @param before the verdict on the listing as it is
 * @param remark what the edit is to mend
 */
record Trial(Verdict before, Verdict.Remark remark, Candidate candidate, Sketch edited) {
  /** What an edit has come to, from the worst. */
  enum Result {
    FAILS,
    /**
     * It holds, and the compiler now sees a wrong name in that statement which it could not see
     * before.
     */
    REVEALS,
    HOLDS
  }

  /** The rules that hold a value against its place. A repair must not break one on its own line. */
  private static final Set<RuleId> OF_VALUES =
      Set.of(
          RuleId.VALUE,
          RuleId.CHAIN,
          RuleId.LOOP,
          RuleId.COMPILE_ERROR,
          RuleId.TYPE_ARGUMENTS,
          RuleId.SUPERTYPE);

  /** The one to offer among the candidates for one remark, by what each has come to. */
  static Optional<Candidate> choose(IdentityHashMap<Trial, Result> results) {
    // Where a sign is in question, the names around it tell which is meant.
    boolean takesOnlyClean =
        results.containsValue(Result.HOLDS)
            && results.keySet().stream().allMatch(trial -> trial.slip().isPresent());
    List<Candidate> holding =
        results.keySet().stream()
            .filter(
                trial ->
                    results.get(trial).compareTo(takesOnlyClean ? Result.HOLDS : Result.REVEALS)
                        >= 0)
            .map(trial -> trial.graded(results.get(trial)))
            .toList();
    if (holding.size() == 1) {
      return Optional.of(holding.get(0)).filter(only -> only.grade() != Grade.RIVAL);
    }
    List<Candidate> likeliest =
        holding.stream().filter(each -> each.grade() == Grade.LIKELIEST).toList();
    return likeliest.size() == 1
        ? Optional.of(new Candidate(likeliest.get(0).splices(), Grade.UNSAFE))
        : Optional.empty();
  }

  /** A sign after which a name is wrong may itself be the cause of that. */
  private Candidate graded(Result result) {
    boolean isInDoubt =
        result == Result.REVEALS && slip().isPresent() && candidate.grade() != Grade.RIVAL;
    return isInDoubt ? new Candidate(candidate.splices(), Grade.UNSAFE) : candidate;
  }

  private Optional<Slip> slip() {
    return before.scope().sketch().slips().stream()
        .filter(each -> each.place().equals(remark.place()))
        .findFirst();
  }

  private boolean isInStatement(Token token) {
    int line = remark.place().line();
    return token.line() >= slip().map(Slip::firstLine).orElse(line)
        && token.line() <= slip().map(Slip::lastLine).orElse(line);
  }

  /**
   * Whether the statement of a slip now parses as it is written. The edited listing has been
   * mended, and searched for slips.
   */
  boolean parses() {
    return slip().isEmpty()
        || Stream.concat(edited.stumbles().stream(), edited.slips().stream().map(Slip::place))
            .noneMatch(this::isInStatement);
  }

  Result resultOf(Verdict after) {
    int end = candidate.moved(remark.place().end());
    Map<Integer, Boolean> heldByEnd = new HashMap<>();
    before
        .meant()
        .forEach(
            seen ->
                heldByEnd.merge(
                    candidate.moved(seen.place().name().end()), seen.holds(), Boolean::logicalAnd));
    List<Observation> here =
        after.meant().stream().filter(seen -> seen.place().name().end() == end).toList();
    boolean isOfAMember = !remark.seen().owner().isEmpty();
    if ((slip().isEmpty() && !here.stream().allMatch(Observation::holds))
        || (isOfAMember && here.isEmpty())) {
      return Result.FAILS;
    }
    Result result = Result.HOLDS;
    for (Verdict.Remark other : after.remarks()) {
      Boolean held = heldByEnd.get(other.place().end());
      // A call that an override under the old name has answered is stale too, and gets its own
      // repair.
      if (other.seen().holds()
          || Boolean.FALSE.equals(held)
          || other.seen().rule() == RuleId.STALE_NAME) {
        continue;
      }
      boolean isNear = isInStatement(other.place());
      boolean isItsOwn =
          slip().isPresent() ? !other.flaw().isOfAName() : OF_VALUES.contains(other.seen().rule());
      if (held != null || (isNear && isItsOwn)) {
        return Result.FAILS;
      }
      result = isNear ? Result.REVEALS : result;
    }
    return result;
  }
}
