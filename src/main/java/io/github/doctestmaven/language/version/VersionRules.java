package io.github.doctestmaven.language.version;

import io.github.doctestmaven.check.Outcome;
import io.github.doctestmaven.check.OutputLines;
import io.github.doctestmaven.check.Rules;
import io.github.doctestmaven.transcript.Flag;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A version is right or wrong. The flags and filters are for output. */
record VersionRules() implements Rules {
  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    return recorded.equals(outcome.output());
  }

  @Override
  public boolean heedsFilters() {
    return false;
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    return OutputLines.lines(outcome.output());
  }

  @Override
  public String describeMismatch(Outcome outcome) {
    return "the version differs from 'documentedVersion'";
  }

  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    return Optional.empty();
  }
}
