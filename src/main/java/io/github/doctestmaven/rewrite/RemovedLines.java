package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Remarks;
import io.github.doctestmaven.format.Include;
import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Alignment;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Flag;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks of each line that a correction removes why it is stale output. A reader's word is not
 * enough: readers take for output whatever follows an input. So a line that could be something else
 * must be part of a traceback, or of a kind that the example still prints; and a line that nothing
 * replaces must look like what programs print.
 */
final class RemovedLines {
  /** Where a line of some kind is in doubt. */
  private enum Scope {
    ANYWHERE,
    /** Where nothing takes its place. */
    DROPPED,
    /** Where no delimiter is known to end the block. */
    OPEN_ENDED
  }

  private record Kind(String name, Scope scope, Pattern pattern) {
    Kind(String name, Scope scope, String pattern) {
      this(name, scope, Pattern.compile(pattern));
    }

    boolean describes(String line) {
      return pattern.matcher(line).find();
    }
  }

  private static final String INPUT = "input; mend its prompt";
  private static final String CODE = "code; give it a prompt, or put a blank line before it";
  private static final String DELIMITER = "a delimiter or markup; put a blank line before it";
  private static final String REMARK = "a remark; put a blank line before it";
  private static final Kind ASSIGNMENT =
      new Kind(
          CODE, Scope.ANYWHERE, "^(?:[\\w<>\\[\\]]++,? )*[a-zA-Z_][\\w.\\[\\]'\"]*+ [-+*/|]?= \\S");
  private static final Kind DOTS =
      new Kind(
          INPUT, Scope.ANYWHERE, "^\\.{2,}+>?\\s*+[\\p{L}_'\"(\\[)\\]}@#]|^\\.\\.\\.>? \\.\\w");

  /** The patterns see a line without its indentation. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind(INPUT, Scope.ANYWHERE, "^(?:>>|> > >|\\.\\.\\.>|(?:\\(\\S++\\) )?\\$ [a-z./])"),
          DOTS,
          new Kind(
              CODE,
              Scope.ANYWHERE,
              "^(?:import [\\w.]++(?:$|[,;]| as | static)|from [\\w.]++ import )"),
          new Kind(
              CODE,
              Scope.ANYWHERE,
              "^(?:(?:async )?c?p?def|class|if|elif|else|for|while|with|try|except|finally)\\b.*[:{]$"),
          new Kind(
              CODE,
              Scope.ANYWHERE,
              "^(?:return|raise|assert|del|yield|cdef|await) \\S++(?:$| [^a-z]| (?:if|and|or|in|is|for) )|^print ?[(\"']|^System\\.out\\."),
          new Kind(CODE, Scope.ANYWHERE, "^\\.[a-z]\\w*+\\("),
          ASSIGNMENT,
          new Kind(
              CODE,
              Scope.DROPPED,
              "^(?:pass|return|break|continue)$|^(?:int|long|var|double|boolean|String) [a-z]\\w*+;?$"),
          new Kind(DELIMITER, Scope.ANYWHERE, "^(?:``|~~~\\w*+$)"),
          new Kind(
              DELIMITER,
              Scope.ANYWHERE,
              "\\{\\{[<%]? *+/?[a-zA-Z].*\\}\\}|\\{%.*%\\}|\\$\\{[\\w.-]++\\}|@[\\w.]++@|\\{@\\w"),
          new Kind(DELIMITER, Scope.OPEN_ENDED, "\"\"\"|'''"),
          new Kind(DELIMITER, Scope.OPEN_ENDED, "\\*/|-->$|\\]\\]>"),
          new Kind(
              DELIMITER,
              Scope.OPEN_ENDED,
              "^(?:\\\\(?:end|begin)\\{|#\\+\\w|=(?:end|cut)\\b|@end|\\{(?:code|noformat)\\}|\\[/\\w++\\])"),
          new Kind(DELIMITER, Scope.OPEN_ENDED, "^(?:[-=+*_~^|/:]{3}[-=+*_~^|/: ]*+|\\.{4,}+|--)$"),
          new Kind(
              DELIMITER, Scope.ANYWHERE, "^\\.\\. [a-z_|\\[]|^\\[(?:source|listing|literal)[,\\]]"),
          new Kind(
              "output with a comment; move that to the input",
              Scope.ANYWHERE,
              "\\S\\s++(?:#|//) .*[^'\")\\]}>]$|\\s# [(\\[]|\\s<--++ \\p{L}"),
          new Kind(REMARK, Scope.ANYWHERE, "^(?:(?:#|//) \\S|/\\*)"),
          new Kind(
              REMARK,
              Scope.ANYWHERE,
              "^@(?:param|return|throws|see|since)\\b|^:[a-z][\\w *]*+:(?:$| )|^(?:Args|Returns|Raises|Yields|Notes?|Examples?):?$|^(?:TODO|FIXME|See also)\\b"));

  /** What programs print: a value's usual spelling, or words and numbers with no sign of code. */
  private static final Pattern OUTPUT =
      Pattern.compile(
          "(?:[bu]?['\"].|[\\[({<|]|[\\w.]*[A-Z]\\w*+[(\\[{]|[\\w$]++ ==> |at |\\.\\.\\.|[-+*] |--?\\p{L}"
              + "|(?:array|tensor|matrix|set|frozenset|range|deque|defaultdict|dict_\\w++|(?:np|datetime)\\.\\w++|dtype)\\().*"
              + "|[\\])}>,]++|(?:[-+=]++[ |:]|\\+)[-+=|: ]++|-?\\d[\\w.+-]*+|[-\\p{L}\\p{N}](?!.*(?: [-+*/] \\w++$|\\+\\+))[\\p{L}\\p{N}\\s_.,:;!?%'/@-]*+"
              + "|[\\p{L} _]++: [^=]*+");

  private static final Pattern OPENS_TRACEBACK = Pattern.compile("Traceback \\(|^\\s*+File \"");
  private static final Pattern EXCEPTION =
      Pattern.compile("[\\w.$]*(?:Error|Exception|Warning)\\b");
  private static final Pattern BRACKET = Pattern.compile("<(/?)([a-zA-Z]\\w*+)[^<>]*+>|[{}]");
  private static final int MAX_COMPARED = 200;
  private static final int MAX_LINE = 500;

  private final Correction correction;
  private final List<Line> old;
  private final List<String> fresh;
  private final Spelling spelling;
  private final Map<Kind, Boolean> stillPrinted = new HashMap<>();

  private final PromptFinder promptFinder;

  private RemovedLines(Correction correction, PromptFinder promptFinder) {
    this.promptFinder = promptFinder;
    this.correction = correction;
    this.old = correction.example().recorded().lines().subList(0, correction.extent());
    this.fresh = correction.lines().stream().map(RemovedLines::seen).toList();
    this.spelling = correction.example().recorded().spelling();
  }

  /** Why a correction could destroy something that the author wrote, with the way out. */
  static Optional<String> whatIsInDoubt(Correction correction, PromptFinder promptFinder) {
    return new RemovedLines(correction, promptFinder).firstDoubt();
  }

  /** Where a blank line ends output, authors often record more of it after one all the same. */
  static boolean repeatsWhatFollows(
      Correction correction, String source, int end, PromptFinder promptFinder) {
    int blank = correction.lines().indexOf("<BLANKLINE>");
    if (!correction.added().contains("<BLANKLINE>")
        || blank + 1 == correction.lines().size()
        || !correction.example().recorded().spelling().has(Spelling.Trait.OPEN_ENDED)) {
      return false;
    }
    return source
        .substring(end, Math.min(source.length(), end + MAX_LINE))
        .lines()
        .skip(1)
        .findFirst()
        .filter(next -> !next.isBlank() && promptFinder.in(next).isEmpty())
        .filter(next -> Remarks.resemble(List.of(next), List.of(correction.lines().get(blank + 1))))
        .isPresent();
  }

  private Optional<String> firstDoubt() {
    List<String> texts = old.stream().map(Line::text).toList();
    BitSet traceback = tracebackLines(texts);
    OptionalInt closer = isOpenEnded() ? lostCloser(texts) : OptionalInt.empty();
    for (Alignment.Hunk hunk : Alignment.of(texts, correction.lines(), String::equals)) {
      List<String> replacement = fresh.subList(hunk.newFrom(), hunk.newTo());
      boolean dropped = hunk.to() - hunk.from() > replacement.size();
      for (int index = hunk.from(); index < hunk.to(); index++) {
        Optional<String> doubt = doubtOfPrompt(texts.get(index));
        if (doubt.isEmpty() && closer.equals(OptionalInt.of(index))) {
          doubt = Optional.of(DELIMITER);
        } else if (doubt.isEmpty() && !traceback.get(index) && !old.get(index).isBlank()) {
          doubt =
              doubtOf(
                  index,
                  dropped,
                  hunk.to() == old.size() && index >= hunk.from() + replacement.size(),
                  replacement);
        }
        if (doubt.isPresent()) {
          return Optional.of(
              "line "
                  + old.get(index).number()
                  + " counts as output but reads like "
                  + doubt.get()
                  + ", or delete it");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> doubtOfPrompt(String line) {
    if (Include.targetOf(line).isPresent()) {
      return Optional.of("an include; write the output in its place");
    }
    return promptFinder
        .in(line)
        .filter(
            kind ->
                correction.lines().stream()
                    .noneMatch(each -> promptFinder.in(each).equals(Optional.of(kind))))
        .map(kind -> kind == PromptFinder.Kind.DIRECTIVE ? DELIMITER : INPUT);
  }

  private Optional<String> doubtOf(
      int index, boolean dropped, boolean trails, List<String> replacement) {
    String line = seen(old.get(index).text());
    boolean isAllOutput = spelling.has(Spelling.Trait.ALL_OUTPUT) && !isOpenEnded();
    for (Kind kind : KINDS) {
      boolean inScope =
          switch (kind.scope()) {
            case ANYWHERE -> true;
            case DROPPED -> dropped;
            case OPEN_ENDED -> isOpenEnded();
          };
      boolean excused =
          (isAllOutput && !kind.name().equals(DELIMITER))
              || (kind.equals(DOTS) && index > 0 && correction.example().has(Flag.ELLIPSIS))
              || (kind.equals(ASSIGNMENT) && !dropped && sharesName(line, replacement));
      if (inScope
          && !excused
          && kind.describes(line)
          && !stillPrinted.computeIfAbsent(kind, any -> fresh.stream().anyMatch(kind::describes))) {
        return Optional.of(kind.name());
      }
    }
    if (isAllOutput || headsSection(index)) {
      return Optional.empty();
    }
    if (dropped
        && spelling.has(Spelling.Trait.UNKNOWN_SYNTAX)
        && !Remarks.resemble(List.of(line), fresh)) {
      return Optional.of(
          "the rest of the file, whose syntax is not known; put a blank line before it");
    }
    if (index > 0 && old.get(index - 1).isBlank()) {
      boolean written = isSentence(line) || correction.example().syntax().isComment(line);
      return (written || !OUTPUT.matcher(line).matches()) && !isLikeAny(line, replacement)
          ? Optional.of("commentary; edit it by hand")
          : Optional.empty();
    }
    if (dropped && trails && isRemark(line)) {
      return Optional.of(REMARK);
    }
    return dropped && !OUTPUT.matcher(line).matches() && !isLikeAny(line, fresh)
        ? Optional.of("code or markup, and nothing takes its place; give it a prompt")
        : Optional.empty();
  }

  /** As in a command's help text, where such sections are still printed. */
  private boolean headsSection(int index) {
    return correction.example().syntax().isScript()
        && index + 1 < old.size()
        && old.get(index + 1).indent() > old.get(index).indent()
        && old.get(index).text().matches("\\p{Lu}\\w*+(?: \\w++)?:")
        && correction.lines().stream().anyMatch(line -> line.startsWith(" "));
  }

  /** Remarks come after all of the output, and more often where nothing ends that. */
  private boolean isRemark(String line) {
    boolean written =
        (isSentence(line) && (isOpenEnded() || line.split(" ", -1).length > 3))
            || line.matches("\\p{Lu}[\\w ]*+::?");
    boolean printsText = fresh.stream().filter(Remarks::isProse).limit(2).count() == 2;
    return written && !printsText && !isLikeAny(line, fresh);
  }

  private static boolean isSentence(String line) {
    return Remarks.isProse(line) && !EXCEPTION.matcher(line).lookingAt();
  }

  /**
   * A line with other numbers, with other words between the same signs, or with much the same
   * words.
   */
  private static boolean isLikeAny(String line, List<String> others) {
    String signs = signs(line);
    return others.stream()
        .limit(MAX_COMPARED)
        .anyMatch(
            other ->
                Remarks.isProse(line)
                    ? Remarks.isProse(other) && Remarks.resemble(List.of(line), List.of(other))
                    : signs(other).equals(signs));
  }

  private static String signs(String line) {
    return line.replaceAll("[\\p{L}\\p{N}_.\\s-]++", "w");
  }

  private static boolean sharesName(String assignment, List<String> replacement) {
    String name = assignment.split("\\W", 2)[0];
    return replacement.stream().anyMatch(line -> List.of(line.split("\\W", -1)).contains(name));
  }

  private boolean isOpenEnded() {
    return spelling.has(Spelling.Trait.OPEN_ENDED);
  }

  /** Frames quote code, and the message after them is often a sentence. */
  private static BitSet tracebackLines(List<String> lines) {
    BitSet inside = new BitSet();
    for (int index = 0; index < lines.size(); index++) {
      String previous = index == 0 ? "" : lines.get(index - 1);
      boolean goesOn =
          index > 0
              && inside.get(index - 1)
              && (previous.matches("[\\s.].*") || OPENS_TRACEBACK.matcher(previous).find());
      inside.set(
          index,
          goesOn
              || lines.get(index).startsWith("|  ")
              || OPENS_TRACEBACK.matcher(lines.get(index)).find());
    }
    return inside;
  }

  /** The first line with a brace or an end tag that closes what the output did not open. */
  private OptionalInt lostCloser(List<String> texts) {
    Set<String> still = unopened(correction.lines()).keySet();
    return unopened(texts).entrySet().stream()
        .filter(closer -> !still.contains(closer.getKey()))
        .mapToInt(Map.Entry::getValue)
        .min();
  }

  private static Map<String, Integer> unopened(List<String> lines) {
    Map<String, Integer> depths = new HashMap<>();
    Map<String, Integer> unopened = new HashMap<>();
    for (int index = 0; index < lines.size(); index++) {
      for (Matcher bracket = BRACKET.matcher(lines.get(index)); bracket.find(); ) {
        String name = bracket.group(2) == null ? "{" : bracket.group(2).toLowerCase(Locale.ROOT);
        boolean closes = bracket.group().equals("}") || "/".equals(bracket.group(1));
        if (depths.merge(name, closes ? -1 : 1, Integer::sum) < 0) {
          unopened.putIfAbsent(name, index);
        }
      }
    }
    return unopened;
  }

  private static String seen(String line) {
    String text = line.strip();
    return PromptFinder.asSeen(text.substring(0, Math.min(text.length(), MAX_LINE))).strip();
  }
}
