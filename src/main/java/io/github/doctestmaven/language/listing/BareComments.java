package io.github.doctestmaven.language.listing;

import io.github.doctestmaven.transcript.Listing;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the comments of a listing in any language say, where no word or arrow marks a result. */
public final class BareComments {
  /** Why an assertion is skipped that {@link #saysItFails}. */
  static final String SAID_TO_FAIL = "its comment says that this assertion fails";

  private static final Pattern FAILURE =
      Pattern.compile("(?i)\\b(?:fail|throw|raise)|error\\b|exception\\b");

  private static final Pattern DENIAL =
      Pattern.compile(
          "(?i)(?:\\bnever|\\bnot?|n't|\\bwithout) \\w++(?: (?:an? )?\\w*(?:error|exception))?");

  private BareComments() {}

  /**
   * The indexes of the numbers that count 1, 2, 3 down a listing, or that the list below it has. A
   * count from 0 is one of values.
   *
   * @param comments the text of each line's comment; empty where it has none
   */
  public static Set<Integer> callouts(List<String> comments, Listing listing) {
    Set<String> counting = new HashSet<>();
    for (int index = 0;
        index < comments.size() && !(counting.isEmpty() && comments.get(index).equals("0"));
        index++) {
      if (comments.get(index).equals(Integer.toString(counting.size() + 1))) {
        counting.add(comments.get(index));
      }
    }
    Set<String> listed = listing.numbersBelow();
    return IntStream.range(0, comments.size())
        .boxed()
        .filter(
            index ->
                listed.contains(comments.get(index))
                    || (counting.size() > 1 && counting.contains(comments.get(index))))
        .collect(Collectors.toSet());
  }

  /**
   * Whether the comment beside a line, or else the nearest comment line above it, speaks of a
   * failure.
   *
   * @param code each line without its comment
   */
  public static boolean saysItFails(List<String> code, List<String> comments, int index) {
    int above = index;
    while (above > 0 && !(code.get(above).isBlank() && !comments.get(above).isEmpty())) {
      above--;
    }
    StringBuilder said = new StringBuilder(comments.get(index));
    for (; above >= 0 && code.get(above).isBlank() && !comments.get(above).isEmpty(); above--) {
      said.append(' ').append(comments.get(above));
    }
    return FAILURE.matcher(DENIAL.matcher(said).replaceAll("")).find();
  }

  /**
   * The index of the line whose statement a comment may speak of: its own, or that of the code just
   * above, unless such comments head their statements in this paragraph. Negative if none.
   */
  public static int statementOf(
      List<String> code, List<String> comments, int index, Predicate<String> isValue) {
    if (!code.get(index).isBlank()) {
      return index;
    }
    int first = index;
    while (first > 0 && !(code.get(first - 1).isBlank() && comments.get(first - 1).isEmpty())) {
      first--;
    }
    return first == index
            || code.get(index - 1).isBlank()
            || (code.get(first).isBlank() && isValue.test(comments.get(first)))
        ? -1
        : index - 1;
  }
}
