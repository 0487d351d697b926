package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.code.JavaText;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts a listing into statements, by its brackets and line ends, since semicolons may be missing
 * and lines may not be Java at all. What each piece is, the compiler says.
 */
final class Statements {
  /**
   * One statement or declaration, or a line of anything else.
   *
   * @param results those stated for it
   * @param inner those stated inside it
   */
  record Statement(
      List<Line> lines, String code, List<StatedResult> results, List<StatedResult> inner) {
    int line() {
      return lines.get(0).number();
    }
  }

  private static final Pattern STARTS_IN_THE_MIDDLE =
      Pattern.compile("\\s*+(?:\\{|(?:throws|extends|implements|permits|instanceof)\\b)");
  private static final Pattern ENDS_IN_THE_MIDDLE =
      Pattern.compile("(?:[=,&|^*/%?]|(?<!\\+)\\+|(?<!-)-|->|\\)\\.|\"\\s*+:|\\b(?:else|do|new))$");
  private static final Pattern HEAD =
      Pattern.compile(
          "(?s)\\s*+(?:(?:else\\s++)?(?:if|for|while)\\s*+\\(\\s*+\\)|(?:@[\\w.]++(?:\\(\\s*+\\))?\\s*+)++)\\s*+");
  private static final Pattern BROKEN_ROW =
      Pattern.compile("\\s*+[\\w.]++\\(.*\\s(?:=|-->)(?=\\s)");
  private static final Pattern GOES_ON_AFTER_SEMICOLON =
      Pattern.compile("\\s*+(?:else\\b|while\\b|=|-->)");
  private static final Pattern CLAUSE = Pattern.compile("(?:else|catch|finally)\\b");
  private static final int MAX_HEAD = 1000;

  private final List<Line> lines;
  private final List<String> masked;
  private final IdentityHashMap<Line, StatedResult> more;
  private final List<Statement> statements = new ArrayList<>();
  private final List<StatedResult> forNext = new ArrayList<>();
  private int index;
  private int column;
  private boolean bracketsNeverClose;
  private boolean goesOnBelow;

  private Statements(List<Line> lines, IdentityHashMap<Line, StatedResult> more) {
    this.more = more;
    this.lines = lines;
    this.masked = masked(lines);
  }

  /** The lines without their comments and the insides of their literals. */
  static List<String> masked(List<Line> lines) {
    StringJoiner text = new StringJoiner("\n");
    for (Line line : lines) {
      text.add(line.text().replace('\n', ' '));
    }
    return List.of(JavaText.blankOut(text.toString()).split("\n", -1));
  }

  static List<Statement> of(List<Line> lines) {
    return of(lines, new IdentityHashMap<>());
  }

  /** With the {@link MoreResults} on some lines. */
  static List<Statement> of(List<Line> lines, IdentityHashMap<Line, StatedResult> more) {
    Statements all = new Statements(lines, more);
    all.readAll();
    return all.statements;
  }

  private void readAll() {
    boolean startsParagraph = true;
    while (index < lines.size()) {
      if (masked.get(index).substring(column).isBlank()) {
        startsParagraph |= lines.get(index).isBlank();
        // Output is stated below what prints it, also after a blank line.
        startsParagraph = startsParagraph && (!statesOutputOfLast() || leadsToCode());
        readComment(!startsParagraph);
        index++;
        column = 0;
      } else {
        readStatement();
        startsParagraph = false;
        goesOnBelow = false;
      }
    }
    if (!statements.isEmpty()) {
      last().results().addAll(forNext);
    }
    // A bare "Output:" may lead in to something that is not read, such as a block comment.
    statements.forEach(
        each -> each.results().removeIf(result -> result.mayBeProse() && result.text().isBlank()));
  }

  private void readComment(boolean isForLast) {
    List<StatedResult> results = isForLast ? last().results() : forNext;
    Optional<StatedResult> own = resultOn(index, isForLast && prints(last().code()));
    Line line = lines.get(index);
    if (own.isPresent()) {
      results.add(own.get());
      goesOnBelow =
          own.get().claim() != Claim.THROWS
              && own.get().claim() != Claim.RUNS
              && JavaResults.isOpen(own.get().text().text());
    } else if (goesOnBelow && !results.isEmpty() && line.text().stripLeading().startsWith("//")) {
      StatedResult above = results.get(results.size() - 1);
      results.removeIf(result -> result.text().isBlank());
      results.add(JavaResults.continued(above, line, line.text().indexOf("//")));
      goesOnBelow =
          above.claim() == Claim.PRINTS
              || JavaResults.isOpen(
                  results.stream()
                      .map(result -> result.text().text())
                      .collect(Collectors.joining()));
    } else {
      goesOnBelow = false;
    }
  }

  private boolean statesOutputOfLast() {
    return !statements.isEmpty()
        && resultOn(index, prints(last().code())).filter(StatedResult::mayBeProse).isPresent();
  }

  private boolean leadsToCode() {
    return IntStream.range(index, lines.size())
        .takeWhile(at -> !lines.get(at).isBlank())
        .anyMatch(at -> !masked.get(at).isBlank());
  }

  private static boolean prints(String code) {
    return code.contains("System.out") || code.contains("IO.print");
  }

  private Statement last() {
    return statements.get(statements.size() - 1);
  }

  private Optional<StatedResult> resultOn(int at, boolean followsPrint) {
    if (more.containsKey(lines.get(at))) {
      return Optional.of(more.get(lines.get(at)));
    }
    int comment = lines.get(at).text().indexOf("//", masked.get(at).stripTrailing().length());
    return comment < 0
        ? Optional.empty()
        : JavaResults.inComment(lines.get(at), comment, followsPrint);
  }

  private void readStatement() {
    StringBuilder code = new StringBuilder();
    char previous = ' ';
    int depth = 0;
    for (int at = index; at < lines.size(); at++) {
      String text = masked.get(at);
      int from = at == index ? column : 0;
      for (int i = from; i < text.length(); i++) {
        char c = text.charAt(i);
        int sign =
            text.startsWith("-->", i)
                ? 3
                : c == '=' && !text.startsWith("==", i) && !text.startsWith("=>", i) ? 1 : 0;
        if (depth == 0 && previous == ')' && sign > 0) {
          addRow(at, i, i + sign);
          return;
        }
        depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
        String rest = depth == 0 && c == ';' ? text.substring(i + 1) : "";
        if (!rest.isBlank() && !GOES_ON_AFTER_SEMICOLON.matcher(rest).lookingAt()) {
          add(at, i + 1, i + 1);
          return;
        }
        previous = Character.isWhitespace(c) || c == ';' ? previous : c;
      }
      code.append(text, from, text.length()).append('\n');
      Matcher row = BROKEN_ROW.matcher(lines.get(at).text());
      if (at == index
          && depth > 0
          && row.lookingAt()
          && JavaResults.ifValue(lines.get(at), row.end()).isPresent()) {
        addRow(at, row.end() - (row.group().endsWith(">") ? 3 : 1), row.end());
        return;
      }
      if ((depth == 0 && !goesOn(at, code)) || (bracketsNeverClose && depth > 0)) {
        add(at, text.stripTrailing().length(), text.stripTrailing().length());
        return;
      }
    }
    bracketsNeverClose = true; // From here on each line stands alone, so one costs no other.
    int end = masked.get(index).stripTrailing().length();
    add(index, end, end);
  }

  private boolean goesOn(int at, StringBuilder code) {
    int next = at + 1;
    while (next < lines.size() && masked.get(next).isBlank() && !lines.get(next).isBlank()) {
      next++;
    }
    if (next == lines.size() || lines.get(next).isBlank()) {
      return masked.get(at).endsWith("\"")
          && next < lines.size()
          && JavaText.isInTextBlock(textUpTo(at));
    }
    String tail = code.substring(Math.max(0, code.length() - MAX_HEAD)).stripTrailing();
    String following = masked.get(next).strip();
    if (CLAUSE.matcher(following).lookingAt()
        || (tail.endsWith(":")
            && (tail + following).matches("(?s)\\s*+\\w++:(?:for|while|do)\\b.*"))
        || (following.startsWith("while") && code.toString().strip().matches("(?s)do\\b.*\\}"))) {
      return true;
    }
    return (tail.endsWith("\"") && JavaText.isInTextBlock(textUpTo(at)))
        || (!tail.endsWith(";")
            && !following.startsWith("..")
            && (JavaText.goesOn(following)
                || STARTS_IN_THE_MIDDLE.matcher(following).lookingAt()
                || ENDS_IN_THE_MIDDLE.matcher(tail.substring(Math.max(0, tail.length() - 9))).find()
                || HEAD.matcher(JavaText.flatten(tail)).matches()));
  }

  private String textUpTo(int at) {
    return Lines.join(lines.subList(index, at + 1));
  }

  /** A row whose right side is prose stays whole, and so is no code. */
  private void addRow(int at, int sign, int afterSign) {
    Optional<StatedResult> result = JavaResults.ifValue(lines.get(at), afterSign);
    int length = lines.get(at).text().length();
    add(at, result.isPresent() ? sign : length, length);
    result.ifPresent(last().results()::add);
    index++;
    column = 0;
  }

  private void add(int at, int end, int resume) {
    List<Line> own = lines.subList(index, at + 1);
    List<StatedResult> inner = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean followsPrint = false;
    for (int above = index; above < at; above++) {
      followsPrint = masked.get(above).isBlank() ? followsPrint : prints(masked.get(above));
      Optional<StatedResult> result = resultOn(above, followsPrint);
      result.ifPresent(inner::add);
      // Regenerating may change a result, and must find the same code afterwards.
      String line = lines.get(above).text();
      if (result.isPresent()) {
        String remark = result.get().remark();
        line =
            line.substring(0, masked.get(above).stripTrailing().length())
                + (remark.contains("doctest:") ? remark : "");
      }
      text.append(line).append('\n');
    }
    String code = text.append(lines.get(at).text(), 0, end).substring(column);
    statements.add(new Statement(own, code.strip(), new ArrayList<>(forNext), inner));
    forNext.clear();
    index = at;
    column = resume;
  }
}
