package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.code.JavaText;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the simple statements that the results stated inside a compound one belong to. */
final class Nesting {
  private static final String CASE = "(?:case\\b[^:]*?|default\\s*+)(?::|->)";
  private static final Pattern HEADS =
      Pattern.compile(
          "(?:\\s*+(?:else\\b|do\\b|(?:if|for|while)\\s*+\\(\\s*+\\)|" + CASE + "))*+\\s*+");
  private static final Pattern COMPOUND =
      Pattern.compile("(?:if|for|while|try|switch|case|default)\\b");
  private static final Pattern BRANCH =
      Pattern.compile("\\b(?:else|catch|finally|switch|case|default)\\b|\\bif\\b[^\\n]*+\\n");

  private Nesting() {}

  /** Whether the comment on its last line speaks of the branch or body there, and not of it all. */
  static boolean endsInAnInnerResult(Statements.Statement statement) {
    if (statement.results().isEmpty() || !COMPOUND.matcher(statement.code()).lookingAt()) {
      return false;
    }
    Line last = statement.lines().get(statement.lines().size() - 1);
    String code = lastStatementOn(last);
    return !code.isEmpty()
        && JavaText.blankOut(last.text()).stripTrailing().length()
            < last.text().stripTrailing().length()
        && (BRANCH.matcher(JavaText.blankOut(statement.code())).find()
            || statement.results().get(0).claim() == Claim.RUNS
            || (statement.results().get(0).claim() == Claim.VALUE && !code.contains("print")));
  }

  /** In the order of their lines. The code is empty where no statement could be made out. */
  static List<Statements.Statement> resultsInside(
      Statements.Statement statement, IdentityHashMap<Line, StatedResult> more) {
    List<Statements.Statement> found = new ArrayList<>();
    for (Statements.Statement child : childrenOf(statement, more)) {
      found.addAll(resultsInside(child, more));
      if (!child.results().isEmpty() && !endsInAnInnerResult(child)) {
        found.add(child);
      }
    }
    List<StatedResult> left = new ArrayList<>(statement.inner());
    for (Statements.Statement each : found) {
      for (StatedResult result : each.results()) {
        int line = result.text().number();
        // An opening such as "prints:" has given way to the lines below it.
        left.removeIf(
            other ->
                other.text().number() == line
                    || (other.text().isBlank() && other.text().number() == line - 1));
      }
    }
    List<Line> lines = statement.lines();
    for (StatedResult result : left) {
      lines.stream()
          .filter(line -> line.number() == result.text().number())
          .limit(1)
          .forEach(line -> found.add(on(line, List.of(result))));
    }
    if (endsInAnInnerResult(statement)) {
      found.add(on(lines.get(lines.size() - 1), statement.results()));
    }
    found.sort(Comparator.comparingInt(Statements.Statement::line));
    return found;
  }

  private static Statements.Statement on(Line line, List<StatedResult> results) {
    return new Statements.Statement(List.of(line), lastStatementOn(line), results, List.of());
  }

  /** Without the heads and braces around it; empty if the line ends none. */
  private static String lastStatementOn(Line line) {
    String code = JavaText.blankOut(line.text()).replaceFirst("(?<=;)[\\s}]*+$", "");
    if (!code.endsWith(";")) {
      return "";
    }
    int start = code.length() - 1;
    for (int depth = 0;
        start > 0 && (depth > 0 || "{};".indexOf(code.charAt(start - 1)) < 0);
        start--) {
      depth += code.charAt(start - 1) == ')' ? 1 : code.charAt(start - 1) == '(' ? -1 : 0;
    }
    Matcher heads = HEADS.matcher(JavaText.flatten(code.substring(start)));
    return line.text().substring(start + (heads.lookingAt() ? heads.end() : 0), code.length());
  }

  /** The statements of its blocks, where braces end and start their lines. */
  private static List<Statements.Statement> childrenOf(
      Statements.Statement statement, IdentityHashMap<Line, StatedResult> more) {
    List<Statements.Statement> children = new ArrayList<>();
    List<Line> lines = statement.inner().isEmpty() ? List.of() : statement.lines();
    List<String> masked = Statements.masked(lines);
    for (int at = 0, open = -1, depth = 0; at < lines.size(); at++) {
      String text = masked.get(at).strip();
      if (open >= 0 && depth == 0 && text.startsWith("}")) {
        children.addAll(Statements.of(lines.subList(open, at), more));
        open = -1;
      }
      if (open >= 0) {
        depth += text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
      } else if (text.endsWith("{")) {
        open = at + 1;
      }
    }
    return children;
  }
}
