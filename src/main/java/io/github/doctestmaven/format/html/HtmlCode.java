package io.github.doctestmaven.format.html;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Entities;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the verbatim regions of HTML and Javadoc: {@code pre}, and the code and snippet tags. */
public final class HtmlCode {
  public static final Pattern PRE = Pattern.compile("(?i)<pre(?:\\s[^<>]*+)?(?:>|$)");

  private static final Pattern END_OF_PRE = Pattern.compile("(?i)(?:</code>\\s*+)?</pre>");
  private static final Pattern INLINE_CODE = Pattern.compile("\\{@(?:code|literal)(?: |(?![\\w]))");
  private static final Pattern LINK =
      Pattern.compile("\\{@link(?:plain)?\\s++([^\\s(){}]++(?:\\([^(){}]*+\\))?)\\s*+([^{}]*+)\\}");
  private static final Pattern ELEMENT =
      Pattern.compile("(?i)</?(?:code|span|b|i|em|strong|samp|kbd|var|tt|a|u)(?:\\s[^<>]*+)?>");
  private static final Pattern OPENING_TAGS =
      Pattern.compile("(?i)<pre((?:\\s[^<>]*+)?)>(?:\\s*+<code(\\s[^<>]*+)>)?");
  private static final Pattern LANGUAGE_CLASS =
      Pattern.compile("(?<![\\w-])lang(?:uage)?-([\\w+#-]++)");
  private static final int MAX_LINES_OF_TAGS = 8;
  private static final Spelling HTML = Spelling.FENCED.within(Entities::escape);
  private static final Spelling CODE_IN_PRE = Spelling.FENCED.within(HtmlCode::escapeInCode);

  /** A region, and the place just past its closing delimiter. */
  public record Verbatim(Block block, int lastIndex, int column) {}

  /** What stands for other text in the HTML of one format. */
  public interface Inline {
    Inline NONE = (line, column) -> Optional.empty();

    Optional<Shown> at(String line, int column);
  }

  /** The text that readers see for so many characters. A tag would be lost with its line. */
  public record Shown(int length, String text, boolean isTag) {}

  private final List<Line> source;
  private Inline inline = Inline.NONE;
  private final List<Line> content = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final Map<Integer, String> indirect = new HashMap<>();
  private final List<Integer> endingOutsideCode = new ArrayList<>();
  private final int firstIndex;
  private boolean hasTags;
  private int index;
  private int column;
  private int braces;

  private final Prompts prompts;

  private HtmlCode(List<Line> source, int index, int column, Prompts prompts) {
    this.prompts = prompts;
    this.source = source;
    this.firstIndex = index;
    this.index = index;
    this.column = column;
  }

  /**
   * Reads the first {@code pre} element that opens at or after a place. Its tags may be wrapped.
   */
  public static Verbatim readPre(
      List<Line> lines, int index, int from, Prompts prompts, Inline inline) {
    Matcher pre = PRE.matcher(lines.get(index).text());
    int start = pre.find(from) ? pre.start() : from;
    String head =
        Lines.join(lines.subList(index, Math.min(lines.size(), index + MAX_LINES_OF_TAGS)));
    Matcher tags = OPENING_TAGS.matcher(head).region(start, head.length());
    boolean isWhole = tags.lookingAt();
    int end =
        !isWhole
            ? lines.get(index).text().length()
            : tags.group(2) != null && tags.group(2).contains("\n") ? tags.end() : tags.end(1) + 1;
    int lineStart = head.lastIndexOf('\n', end - 1) + 1;
    HtmlCode reader = new HtmlCode(lines, index, end - lineStart, prompts);
    reader.index += (int) head.substring(0, lineStart).lines().count();
    reader.inline = inline;
    return reader.pre(
        isWhole ? language(tags.group(1)).or(() -> language(tags.group(2))).orElse("") : "");
  }

  /** Reads the body of a code or snippet tag, which starts at a place and ends at its brace. */
  public static Verbatim readTag(
      List<Line> lines, int index, int from, String label, Prompts prompts) {
    return new HtmlCode(lines, index, from, prompts).tag(label);
  }

  private static Optional<String> language(String attributeText) {
    Map<String, String> attributes = Attributes.in(Objects.requireNonNullElse(attributeText, ""));
    return Stream.concat(
            LANGUAGE_CLASS
                .matcher(attributes.getOrDefault("class", ""))
                .results()
                .map(each -> each.group(1)),
            Stream.of("lang", "language", "data-lang", "data-language").map(attributes::get))
        .filter(name -> name != null && !isOfPeople(name))
        .findFirst();
  }

  /**
   * In HTML itself, lang names a language such as en or pt-BR. A few of those codes are labels of
   * code too.
   */
  private static boolean isOfPeople(String name) {
    String code = name.toLowerCase(Locale.ROOT).replaceFirst("^([a-z]{2})-\\w++$", "$1");
    return !code.matches("sh|ts|cs|ml|pl") && List.of(Locale.getISOLanguages()).contains(code);
  }

  private Verbatim pre(String label) {
    boolean spansLinesInCode = false;
    int contentEnd = column;
    do {
      boolean startsInCode = braces > 0;
      boolean endsInCode = startsInCode;
      boolean opensCode = false;
      while (column < line().length()) {
        if (braces > 0) {
          contentEnd = literalCharacter() ? column : contentEnd;
          continue;
        }
        int closing = lengthOf(END_OF_PRE, '<');
        if (closing > 0) {
          noteTags(opensCode && !startsInCode, endsInCode);
          endLine(contentEnd);
          column += closing;
          return finishPre(label, spansLinesInCode, true);
        }
        htmlToken();
        endsInCode = braces > 0;
        opensCode |= endsInCode;
        contentEnd = column;
      }
      // A line that leaves the code tag and opens it again is how an escape is written.
      noteTags(startsInCode ? braces == 0 : opensCode, braces > 0);
      spansLinesInCode |= braces > 0;
      contentEnd = 0;
    } while (nextLine());
    return finishPre(label, spansLinesInCode, false);
  }

  /** Tags in an input stay where they are, but a line of output would take its own with it. */
  private void noteTags(boolean hasCodeTag, boolean endsInCode) {
    int number = source.get(index).number();
    if ((hasTags || hasCodeTag) && !prompts.isInput(text.toString())) {
      indirect.put(number, "line " + number + " has a tag");
    }
    if (!endsInCode) {
      endingOutsideCode.add(number);
    }
    hasTags = false;
  }

  private Verbatim finishPre(String label, boolean spansLinesInCode, boolean closed) {
    for (int number : spansLinesInCode ? endingOutsideCode : List.<Integer>of()) {
      indirect.putIfAbsent(number, "line " + number + " ends outside the block's code tag");
    }
    Spelling spelling = spansLinesInCode ? CODE_IN_PRE : HTML;
    return finish(label, closed ? spelling : spelling.with(Spelling.Trait.OPEN_ENDED));
  }

  private Verbatim tag(String label) {
    braces = 1;
    do {
      while (column < line().length()) {
        if (!literalCharacter()) {
          endLine(column - 1);
          return finishTag(label);
        }
      }
    } while (nextLine());
    return finishTag(label);
  }

  private Verbatim finishTag(String label) {
    return finish(
        label, braces > 0 ? Spelling.FENCED.with(Spelling.Trait.OPEN_ENDED) : Spelling.FENCED);
  }

  /** Takes one character inside a tag; false if it was the brace that closes the tag. */
  private boolean literalCharacter() {
    char c = line().charAt(column++);
    braces += c == '{' ? 1 : c == '}' ? -1 : 0;
    if (braces > 0) {
      text.append(c);
    }
    return braces > 0;
  }

  private void htmlToken() {
    Optional<Shown> shown = inline.at(line(), column);
    if (shown.isPresent()) {
      text.append(shown.get().text());
      column += shown.get().length();
      hasTags |= shown.get().isTag();
      return;
    }
    Matcher link =
        line().startsWith("{@link", column)
            ? LINK.matcher(line()).region(column, line().length())
            : null;
    if (link != null && link.lookingAt()) {
      String name = link.group(1).replaceFirst("^#", "").replace('#', '.');
      text.append(link.group(2).isEmpty() ? name : link.group(2));
      column = link.end();
      hasTags = true;
      return;
    }
    int code = lengthOf(INLINE_CODE, '{');
    int element = lengthOf(ELEMENT, '<');
    int reference = lengthOf(Entities.REFERENCE, '&');
    hasTags |= element > 0 || (code == 0 && line().startsWith("{@", column));
    if (code > 0) {
      braces = 1;
    } else if (reference > 0) {
      text.append(Entities.decode(line().substring(column, column + reference)));
    } else if (element == 0) {
      text.append(line().charAt(column));
    }
    column += Math.max(1, code + element + reference);
  }

  private int lengthOf(Pattern token, char first) {
    if (line().charAt(column) != first) {
      return 0;
    }
    Matcher matcher = token.matcher(line()).region(column, line().length());
    return matcher.lookingAt() ? matcher.end() - column : 0;
  }

  private String line() {
    return source.get(index).text();
  }

  private boolean nextLine() {
    endLine(line().length());
    if (index + 1 == source.size()) {
      return false;
    }
    index++;
    column = 0;
    return true;
  }

  private void endLine(int length) {
    content.add(source.get(index).take(length).withText(text.toString()));
    text.setLength(0);
  }

  private Verbatim finish(String label, Spelling spelling) {
    List<Line> lines = Lines.trim(Lines.dedentAfterOpening(content));
    int line = source.get(firstIndex).number();
    return new Verbatim(
        Block.of(line, lines, label, Block.Role.DELIMITED, spelling.withIndirect(indirect)),
        index,
        column);
  }

  /** A code tag has no escapes, so it is closed around what it cannot hold. */
  private static String escapeInCode(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
    }
    int first = text.length() - text.stripLeading().length();
    if (depth == 0 && !text.contains("*/") && !text.startsWith("@", first)) {
      return text;
    }
    String escaped = Entities.escape(text.substring(first));
    return text.substring(0, first)
        + "}"
        + escaped.replace("{", "&#123;").replace("}", "&#125;")
        + "{@code";
  }
}
