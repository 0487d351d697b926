package io.github.doctestmaven.language.version;

import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.transcript.Flag;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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

  /** A page may give the release, and the snapshot of the next one too. */
  @Override
  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    String old = correction.example().recorded().text().strip();
    return Optional.of(
            "this snapshot is of a later version; if it is meant, put a skip marker before its block")
        .filter(
            any ->
                old.endsWith("-SNAPSHOT")
                    && Arrays.compare(numbersOf(old), numbersOf(outcome.output())) > 0);
  }

  private static BigInteger[] numbersOf(String version) {
    return Stream.of(version.split("-", 2)[0].split("\\D++"))
        .filter(part -> !part.isEmpty())
        .map(BigInteger::new)
        .toArray(BigInteger[]::new);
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
