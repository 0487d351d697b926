package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits a block at IPython's prompts. Their numbers mean nothing. */
final class IPythonParser {
  private static final Pattern INPUT = Pattern.compile("In ?\\[[ \\d*]*+\\]:(?: |$)");
  private static final Pattern MORE = Pattern.compile(" *+\\.{3,}+:(?: |$)");
  private static final Pattern MAGIC =
      Pattern.compile(
          "(?m)^\\s*+(?:[\\w, .]++=\\s*+)?(?:%%?[a-zA-Z]|![^=])|^\\s*+\\?|^[^#'\"\n]*\\?\\s*+$|\\bget_ipython\\(");

  private static final Pattern CHANGES_ANYTHING =
      Pattern.compile("%(?:run|load|cd|pylab|reset|precision|env|store|paste)\\b");
  private static final Pattern ASSIGNED =
      Pattern.compile("(\\w++)\\s*+(?:[-+*/]?=(?!=)|\\.\\w++\\()");
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])\\w++");
  private static final Pattern HISTORY =
      Pattern.compile("(?<![\\w.])(?:_\\d++\\b|__(?!\\w)|(?:In|Out)\\[)");

  private IPythonParser() {}

  /** Empty if the cell can run. The unknown are the names that a skipped cell may have changed. */
  private static String whyNot(String code, Set<String> unknown) {
    boolean depends =
        unknown.contains("*")
            || NAME.matcher(code).results().anyMatch(name -> unknown.contains(name.group()));
    boolean isMagic = MAGIC.matcher(code).find() || HISTORY.matcher(code).find();
    if (!depends && !isMagic) {
      return "";
    }
    ASSIGNED.matcher(code).results().forEach(name -> unknown.add(name.group(1)));
    if (CHANGES_ANYTHING.matcher(code).find()) {
      unknown.add("*");
    }
    return isMagic
        ? "a magic, a shell escape or the history needs IPython itself"
        : "it may depend on a magic above it";
  }

  static boolean recognizes(Block block) {
    return block.lines().stream()
        .anyMatch(
            line ->
                line.text().contains("]:")
                    && INPUT.matcher(line.text().stripLeading()).lookingAt());
  }

  static List<Example> examples(Listing listing) {
    List<Line> lines = Lines.dedent(listing.block().lines());
    List<Example> examples = new ArrayList<>();
    Set<String> unknown = new HashSet<>();
    for (int start = nextInput(lines, 0);
        start < lines.size();
        start = nextInput(lines, start + 1)) {
      List<String> typed =
          new ArrayList<>(List.of(INPUT.matcher(lines.get(start).text()).replaceFirst("")));
      int end = start + 1;
      for (; end < lines.size() && MORE.matcher(lines.get(end).text()).lookingAt(); end++) {
        typed.add(MORE.matcher(lines.get(end).text()).replaceFirst(""));
      }
      String code = String.join("\n", typed);
      List<Line> shown = lines.subList(end, nextInput(lines, end));
      Recorded recorded =
          new Recorded(
              Optional.of(lines.get(end - 1)),
              lines.get(start).margin(),
              shown,
              certain(shown),
              listing.block().spelling());
      Syntax syntax =
          PythonSyntax.CONSOLE.isExit(code)
              ? PythonSyntax.CONSOLE
              : new ListingSyntax(
                  PythonSyntax.SCRIPT.signs(), Claim.SHOWS, Listing.Level.RUN, Syntax.Code.OWN);
      Example example =
          listing.example(lines.get(start).number(), syntax, Example.Purpose.TEST, code, recorded);
      if (!code.isBlank()) {
        String whyNot = whyNot(code, unknown);
        examples.add(whyNot.isEmpty() ? example : example.skipped(whyNot));
      }
    }
    return examples;
  }

  private static int nextInput(List<Line> lines, int from) {
    int index = from;
    while (index < lines.size() && !INPUT.matcher(lines.get(index).text()).lookingAt()) {
      index++;
    }
    return index;
  }

  /** The first paragraph is output; so is all up to a value, and all of a traceback. */
  private static int certain(List<Line> shown) {
    int count = Lines.nextBlank(shown, 0);
    for (int index = 0; index < shown.size(); index++) {
      if (IPythonRules.OUT.matcher(shown.get(index).text()).lookingAt()
          || IPythonRules.EXCEPTION.matcher(shown.get(index).text()).matches()) {
        count = Lines.nextBlank(shown, index);
      }
    }
    return count;
  }
}
