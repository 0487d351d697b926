package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import io.github.doctestmaven.text.Misspellings;
import java.util.Collection;
import java.util.List;

/**
 * What a rule has to say against a place.
 *
 * @param isOfAName whether a name there means nothing, which keeps the compiler from judging what
 *     follows it
 * @param candidates the edits that may mend it
 */
public record Flaw(String message, boolean isOfAName, List<Candidate> candidates) {
  static Flaw of(String message) {
    return new Flaw(message, false, List.of());
  }

  /** For a name that is none of some. */
  static Flaw ofName(String fault, Token wrong, Collection<String> names) {
    return new Flaw(
        fault + Misspellings.advice(wrong.text(), names), true, Likeness.candidates(wrong, names));
  }

  Flaw worded(String other) {
    return new Flaw(other, isOfAName, candidates);
  }

  Flaw with(List<Candidate> others) {
    return new Flaw(message, isOfAName, others);
  }
}
