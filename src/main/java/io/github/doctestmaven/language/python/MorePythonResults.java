package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.listing.BareComments;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the results that count only under {@code auto}. */
final class MorePythonResults {
  private static final String BARE_VALUE = PythonResults.LITERAL + "|\\[.*\\]";
  private static final Pattern BARE = Pattern.compile(BARE_VALUE);
  private static final Pattern ARROW =
      Pattern.compile("#\\s*+(?:[\u2192\u21d2]|==(?![=>])|(\\w++)\\s*+==?(?![=>]))");
  private static final Pattern ANY =
      Pattern.compile(
          "(?m)^\\s*+assert\\b|" + ARROW + "|#\\s*+(?:" + BARE_VALUE + ")\\s*+(?:$|# doctest:)");

  /**
   * A statement of a keyword has no value, and a variable that is set to a literal has nothing to
   * tell.
   */
  private static final Pattern WITHOUT_RESULT =
      Pattern.compile(
          "\\s*+(?:(?:import|from|def|class|async|return|yield|raise|del|pass|global|if|elif|else|for|while|try|except|finally|with)\\b.*|@.*|[\\w.]++\\s*+=\\s*+(?:"
              + BARE_VALUE
              + ")(?:\\s*+\\*\\s*+[\\d._]++)*+\\s*+)");

  private final List<Line> lines;
  private final List<String> code = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final Set<Integer> callouts;

  /** The comments are by the index of their lines. */
  MorePythonResults(List<Line> lines, Map<Integer, String> comments, Listing listing) {
    this.lines = lines;
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).text();
      String comment = comments.getOrDefault(index, "");
      code.add(line.substring(0, line.length() - comment.length()));
      texts.add(comment.replaceAll("^#|\\s# doctest:.*", "").strip());
    }
    this.callouts = BareComments.callouts(texts, listing);
  }

  static boolean mayBeIn(String source) {
    return ANY.matcher(source).find();
  }

  /**
   * The result on a line, which ends or follows the logical line from {@code first} to {@code
   * last}.
   */
  Optional<StatedResult> on(int index, int first, int last) {
    Line line = lines.get(index);
    String statement = code.get(first);
    if (statement.matches("\\s*+assert\\b.*")) {
      if (index == last) {
        return Optional.of(
            StatedResult.ofAssertion(line, BareComments.saysItFails(code, texts, index)));
      }
      return Optional.empty();
    }
    if (texts.get(index).isEmpty()
        || callouts.contains(index)
        || BareComments.statementOf(code, texts, index, BARE.asMatchPredicate()) != last) {
      return Optional.empty();
    }
    int column = code.get(index).length();
    Matcher arrow = ARROW.matcher(line.text()).region(column, line.text().length());
    boolean isBare = !arrow.lookingAt();
    Line text = PythonResults.resultFrom(line, isBare ? column + 1 : arrow.end(), false);
    boolean isResult =
        isBare
            ? BARE.matcher(texts.get(index)).matches()
                && !WITHOUT_RESULT.matcher(statement).matches()
            : PythonResults.VALUE.matcher(text.text()).matches()
                && (arrow.group(1) == null
                    || statement.matches("\\s*+" + arrow.group(1) + "\\s*+[-+*/%|&]*+=(?!=).*"));
    if (isResult) {
      return Optional.of(new StatedResult(Claim.VALUE, text).with(Spelling.Trait.BARE, isBare));
    }
    return Optional.empty();
  }
}
