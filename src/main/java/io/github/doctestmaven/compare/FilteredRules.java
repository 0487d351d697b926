package io.github.doctestmaven.compare;

import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Recorded;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Rules that also accept what differs only in what the filters match. */
record FilteredRules(Rules rules, Filters filters) implements Rules {
  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    return rules.accepts(recorded, outcome, flags)
        || filters
            .choices()
            .limit(flags.contains(Flag.ELLIPSIS) ? Long.MAX_VALUE : 1)
            .anyMatch(
                choice ->
                    rules.accepts(
                        OutputLines.ended(filters.masked(recorded, choice)),
                        outcome.withTexts(text -> filters.masked(text, choice)),
                        flags));
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    return rules.transcribe(outcome, recorded);
  }

  @Override
  public List<String> transcribe(Example example, Outcome outcome, List<String> recorded) {
    return rules.transcribe(example, outcome, recorded);
  }

  @Override
  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    return rules.whyNotToWrite(correction, outcome);
  }

  @Override
  public String describeMismatch(Outcome outcome) {
    return rules.describeMismatch(outcome);
  }

  @Override
  public Recorded settled(Recorded recorded, Outcome outcome) {
    return rules.settled(recorded, outcome);
  }

  @Override
  public boolean linksParagraphs(String line) {
    return rules.linksParagraphs(line);
  }

  @Override
  public boolean drifts() {
    return true;
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    return rules.unrecordedException(recorded, outcome);
  }

  @Override
  public String steady(String line) {
    return filters.masked(rules.steady(line));
  }
}
