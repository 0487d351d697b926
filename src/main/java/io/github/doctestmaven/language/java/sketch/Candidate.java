package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Token;
import java.util.List;

/**
 * An edit of a listing that may mend a fault. It is offered only once the compiler has tried it,
 * and its rivals.
 */
public record Candidate(List<Splice> splices, Grade grade) {
  /** What it is worth if it is the only one that holds. */
  public enum Grade {
    /**
     * The user or the previous API gives it, at a place that the compiler cannot judge. It is not
     * tried.
     */
    GIVEN,
    SAFE,
    /** Safe, and if others hold too, it is still the one to offer as unsafe. */
    LIKELIEST,
    UNSAFE,
    /** It is never written, but if it holds, no other is the only one. */
    RIVAL
  }

  /** Replaces the text between two offsets of one line. */
  public record Splice(int start, int end, String text) {}

  public static Candidate of(int start, int end, String text, Grade grade) {
    return new Candidate(List.of(new Splice(start, end, text)), grade);
  }

  public static Candidate replacing(Token token, String text, Grade grade) {
    return of(token.offset(), token.end(), text, grade);
  }

  /** The splices are in order. */
  public String applyTo(String listing) {
    StringBuilder edited = new StringBuilder(listing);
    for (int at = splices.size() - 1; at >= 0; at--) {
      edited.replace(splices.get(at).start(), splices.get(at).end(), splices.get(at).text());
    }
    return edited.toString();
  }

  /** Where the end of a token stands once the edit is made. */
  public int moved(int end) {
    return end
        + splices.stream()
            .filter(each -> each.start() < end)
            .mapToInt(each -> each.text().length() - (each.end() - each.start()))
            .sum();
  }
}
