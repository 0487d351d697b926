package io.github.doctestmaven.format.plain;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.format.dialect.Comments;
import io.github.doctestmaven.format.dialect.Directive;
import io.github.doctestmaven.format.dialect.Sphinx;
import io.github.doctestmaven.format.markdown.MarkdownReader;
import io.github.doctestmaven.format.rst.RstReader;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads text as doctest does: examples stand anywhere, and a blank line ends their output. Such
 * text is often reST or Markdown in all but name, so their fences and comments count.
 */
public final class PlainTextReader {
  private static final Pattern FENCE =
      Pattern.compile("(?<![`~])(`{3,}+|~{3,}+)\\s*+([^`~\\s]*+)[^`~]*+$");
  private static final Set<String> TEXT_EXTENSIONS =
      Set.of("", "txt", "text", "doctest", "doctests", "test", "pycon", "jsh", "log", "out");
  private static final Pattern QUOTING =
      Pattern.compile("\"\"\"|'''|[\\\\`]|\\*/|-->|\\]\\]>|\\$\\{|\\{[{%]");
  private static final Pattern ELEMENT = Pattern.compile("[<&]");
  private static final Pattern OPENS_CODE =
      Pattern.compile(
          "\\s*+(?:\\.\\. (?:code-block|code|sourcecode):: *+(i?py\\w*+|java)?|(?!\\.\\. ).*::)\\s*+");
  private static final Pattern OTHER_CODE =
      Pattern.compile("\\s*+\\.\\. code(?:-block)?:: *+([\\w-]++)\\s*+");
  private static final Set<String> OUTPUT_LABELS = Set.of("text", "console", "none", "output");
  private static final Pattern COMMENT = Pattern.compile("\\s*+(?:\\.\\.|//)\\s*+(.*)");
  private static final Pattern RST_BLOCK =
      Pattern.compile(
          "\\s*+\\.\\. (?:doctest-[\\w-]++::|invisible-code-block:|doctest:\\s*+hidden\\b)");

  private final boolean isDocstring;
  private final ReadingBuilder builder;
  private final List<Line> lines;
  private int endOfCode;
  private final Map<String, Integer> closers = new HashMap<>();

  private PlainTextReader(List<Line> lines, ReadingBuilder builder, boolean isDocstring) {
    this.isDocstring = isDocstring;
    this.lines = lines;
    this.builder = builder;
  }

  public static void read(List<Line> lines, ReadingBuilder builder, boolean isDocstring) {
    PlainTextReader reader = new PlainTextReader(lines, builder, isDocstring);
    for (int index = 0; index < lines.size(); ) {
      index =
          builder.prompts().startLine(lines.get(index))
              ? reader.readExamples(index)
              : reader.readProse(index);
    }
  }

  /** A file of a type that is not known may be a program or a page, with escapes of its own. */
  static UnaryOperator<Spelling> surroundings(String extension, String text) {
    if (TEXT_EXTENSIONS.contains(extension) && !text.startsWith("#!")) {
      return UnaryOperator.identity();
    }
    boolean hasElements = text.contains("</");
    return spelling ->
        spelling
            .with(Spelling.Trait.UNKNOWN_SYNTAX)
            .refusing(
                line ->
                    QUOTING.matcher(line).find() || (hasElements && ELEMENT.matcher(line).find()),
                "may need an escape in this type of file, whose syntax is not known; edit it by hand");
  }

  private int readExamples(int from) {
    int end = from;
    for (int index = from; index < lines.size(); index++) {
      if (lines.get(index).isBlank()) {
        continue;
      }
      if (index > end && !builder.prompts().startLine(lines.get(index))) {
        break;
      }
      end = index + 1;
    }
    builder.add(
        Block.of(
            lines.get(from).number(),
            lines.subList(from, end),
            "",
            Block.Role.PROSE,
            from < endOfCode ? Spelling.INDENTED.with(Spelling.Trait.LITERAL) : Spelling.INDENTED));
    return end;
  }

  private int readProse(int index) {
    Line line = lines.get(index);
    String text = line.text();
    if (text.contains("```") || text.contains("~~~")) {
      return readFence(index);
    }
    String start = text.stripLeading();
    if (start.startsWith("<!--")) {
      return readComment(index);
    }
    Matcher code = text.contains("::") ? OPENS_CODE.matcher(text) : null;
    if (code != null
        && (code.matches()
            || (code.usePattern(OTHER_CODE).matches() && isWanted(index, code.group(1))))) {
      readCode(index, Objects.requireNonNullElse(code.group(1), ""));
    }
    if (!start.startsWith("..") && !start.startsWith("//")) {
      return index + 1;
    }
    if (RST_BLOCK.matcher(text).lookingAt()
        || (Sphinx.IN_RST.matcher(text).lookingAt() && runsDirective(index))) {
      int end = Lines.endOfIndented(lines, index + 1, line.indent());
      new RstReader(builder).read(lines.subList(index, end));
      return end;
    }
    Matcher comment = COMMENT.matcher(text);
    if (comment.matches()) {
      Comments.read(line.number(), comment.group(1), List.of(), builder);
    }
    return index + 1;
  }

  private boolean isWanted(int open, String label) {
    return (builder.readsListings() && OUTPUT_LABELS.contains(label))
        || builder.wants(
            Lines.join(
                lines.subList(
                    open, Lines.endOfIndented(lines, open + 1, lines.get(open).indent()))));
  }

  /** A block of reST with no prompt is not run, but may stand between examples that are. */
  private void readCode(int open, String label) {
    Line line = lines.get(open);
    if (open < endOfCode || (label.equals("java") && !builder.readsListings())) {
      return;
    }
    endOfCode = Lines.endOfIndented(lines, open + 1, line.indent());
    List<Line> content = lines.subList(open + 1, endOfCode);
    List<Line> code =
        Lines.trim(
            label.isEmpty()
                ? content
                : Directive.of(line.number(), "code", label, content, builder.prompts()).body());
    boolean mayHoldPrompts =
        builder.prompts().first(code) >= 0
            || (!builder.readsListings()
                && code.stream()
                    .anyMatch(each -> builder.promptFinder().in(each.text()).isPresent()));
    if (!code.isEmpty() && !mayHoldPrompts) {
      builder.add(Block.of(line.number(), code, label, Block.Role.DELIMITED, Spelling.INDENTED));
    }
  }

  /** Only a comment that means something is taken whole: doctest runs the prompts in others. */
  private int readComment(int open) {
    String text = lines.get(open).text();
    if (!Comments.isOrder(text.replaceFirst("^\\s*<!-*+", "").replaceFirst("(?<!-)-++>.*", ""))) {
      return open + 1;
    }
    int close = next(open, "-->", line -> line.contains("-->"));
    int end = close == lines.size() ? open + 1 : close + 1;
    return Comments.read(lines.subList(open, end), Comments.Signs.HTML, builder) ? end : open + 1;
  }

  /** Remembers its answer, since many delimiters may open that never close. */
  private int next(int from, String delimiter, Predicate<String> closes) {
    int index = closers.getOrDefault(delimiter, -1);
    if (index < from) {
      index = from;
      while (index < lines.size() && !closes.test(lines.get(index).text())) {
        index++;
      }
      closers.put(delimiter, index);
    }
    return index;
  }

  /** A fence may open after a bullet or a few words. One that never closes is no fence. */
  private int readFence(int open) {
    Matcher fence = FENCE.matcher(lines.get(open).text());
    if (!fence.find() || isUnderline(open, fence)) {
      return open + 1;
    }
    int close =
        next(open + 1, fence.group(1), line -> line.stripLeading().startsWith(fence.group(1)));
    if (close == lines.size() || !lines.get(close).text().strip().matches("`++|~++")) {
      return open + 1;
    }
    if (Sphinx.IN_MYST.matcher(fence.group(2)).lookingAt() && runsDirective(open)) {
      new MarkdownReader(builder).read(Lines.dedent(lines.subList(open, close + 1)));
    } else {
      String label = fence.group(2).replaceAll("[{}.]", "");
      builder.add(
          Block.of(
              lines.get(open).number(),
              lines.subList(open + 1, close),
              label,
              Block.Role.DELIMITED,
              Spelling.INDENTED));
    }
    return close + 1;
  }

  /**
   * Sphinx reads docstrings. A text file gets doctest's verdicts, which directives would change.
   */
  private boolean runsDirective(int index) {
    Line line = lines.get(index);
    if (line.text().contains("doctest") && !hasOptions(index)) {
      builder.exempt(line.number()); // Its examples run as they stand.
    } else if (!isDocstring) {
      builder.warn(
          line.number(),
          "this Sphinx directive is not run in plain text; name the file .rst or .md");
    }
    return isDocstring;
  }

  private boolean hasOptions(int index) {
    return index + 1 < lines.size()
        && lines.get(index + 1).text().matches("\\s*+(?::(?!hide:)|---).*");
  }

  /** Titles have long rules, or a blank line after them; and inline code closes on its line. */
  private boolean isUnderline(int index, Matcher fence) {
    boolean beforeBlank = index + 1 == lines.size() || lines.get(index + 1).isBlank();
    boolean underText = index > 0 && !lines.get(index - 1).isBlank();
    return lines.get(index).text().substring(0, fence.start()).contains(fence.group(1))
        || (fence.group(2).isEmpty()
            && (fence.group(1).length() > 4 || (underText && beforeBlank)));
  }
}
