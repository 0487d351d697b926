package io.github.doctestmaven.format.rst;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.format.dialect.Comments;
import io.github.doctestmaven.format.dialect.Directive;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the block structure of reStructuredText, as far as examples need it. */
public final class RstReader {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\.\\.\\s++([\\w.+-]++(?::[\\w.+-]++)*+) ?::(\\s.*|)");
  private static final Pattern BULLET =
      Pattern.compile(
          "(?:(?:[-*+•‣⁃]|(?:\\d++|#|[a-zA-Z]|[ivx]++|[IVX]++)[.)]|\\(\\w++\\)) ++(?=\\S))++");
  private static final Pattern FIELD = Pattern.compile(":[^:\\s][^:]*+:(?:\\s|$)");
  private static final Pattern FOOTNOTE = Pattern.compile("\\.\\. \\[[^\\]]*+\\].*");
  private static final Set<String> VERBATIM =
      Set.of("parsed-literal", "raw", "math", "productionlist", "ipython", "plot", "graphviz");

  private static final Spelling SPELLING = Directive.forDocutils(Spelling.INDENTED);

  private final ReadingBuilder builder;
  private final RstMentions mentions;
  private final BitSet termIndents = new BitSet();
  private final Map<String, Integer> headingLevels = new HashMap<>();
  private String highlight = "";

  public RstReader(ReadingBuilder builder) {
    this.builder = builder;
    this.mentions = new RstMentions(builder);
    if (!builder.runsLiteralBlocks()) {
      builder.noteSphinx();
    }
  }

  public void read(List<Line> source) {
    for (int index = Lines.nextText(source, 0); index < source.size(); ) {
      // What follows a bullet starts a block of its own, indented past the bullet.
      Line line = withoutBullet(source.get(index));
      List<Line> lines = Lines.replacing(source, index, line);
      String text = line.text().stripLeading();
      int end;
      if (builder.prompts().startLine(line)) {
        end = readDoctestBlock(lines, index);
      } else if (text.startsWith(".. ") || text.stripTrailing().equals("..")) {
        end = readMarkup(lines, index, text.stripTrailing());
      } else {
        end = readParagraph(lines, index);
      }
      index = Lines.nextText(lines, end);
    }
  }

  private static Line withoutBullet(Line line) {
    String text = line.text().stripLeading();
    Matcher bullet = BULLET.matcher(text);
    return bullet.lookingAt()
        ? line.withText(" ".repeat(line.indent() + bullet.end()) + text.substring(bullet.end()))
        : line;
  }

  private int readDoctestBlock(List<Line> lines, int from) {
    int indent = lines.get(from).indent();
    int end = from + 1;
    while (end < lines.size() && !lines.get(end).isBlank() && !startsItem(lines, end, indent)) {
      end++;
    }
    builder.noteDoctestBlock(lines.get(from).number());
    builder.add(
        Block.of(
            lines.get(from).number(),
            List.copyOf(lines.subList(from, end)),
            "",
            Block.Role.PROSE,
            SPELLING));
    return end;
  }

  /** The next item of a list of any kind needs no blank line before it. */
  private boolean startsItem(List<Line> lines, int index, int indent) {
    Line line = lines.get(index);
    String text = line.text().stripLeading();
    boolean isTerm =
        termIndents.get(line.indent())
            && index + 1 < lines.size()
            && lines.get(index + 1).indent() > line.indent();
    return line.indent() < indent
        && (BULLET.matcher(text).lookingAt()
            || FIELD.matcher(text).lookingAt()
            || text.startsWith(".. ")
            || isTerm);
  }

  private int readParagraph(List<Line> lines, int from) {
    int indent = lines.get(from).indent();
    int end = from + 1;
    while (end < lines.size() && continuesParagraph(lines.get(end - 1), lines.get(end), indent)) {
      if (builder.prompts().startLine(lines.get(end))) {
        int blank = Lines.nextBlank(lines, end);
        addLiteral(lines.get(end).number(), lines.subList(end, blank), "", Block.Role.PROSE);
        return blank;
      }
      end++;
    }
    for (int index = from; index < end; index++) {
      mentions.read(lines, index, index + 1 < end && isAdornment(lines.get(index + 1)));
    }
    Line last = lines.get(end - 1);
    if (end == from + 2 && isAdornment(last)) {
      // A style of underline has the level at which it is first met.
      String style =
          (from > 0 && isAdornment(lines.get(from - 1)) ? "over" : "")
              + last.text().strip().charAt(0);
      builder.noteHeading(
          lines.get(from), headingLevels.computeIfAbsent(style, any -> headingLevels.size() + 1));
    }
    termIndents.set(
        indent,
        end < lines.size() && !lines.get(end).isBlank() && lines.get(end).indent() > indent);
    if (!last.text().stripTrailing().endsWith("::") || isAdornment(last)) {
      return end;
    }
    int blockEnd = Lines.endOfIndented(lines, end, indent);
    List<Line> literal = Lines.trim(lines.subList(end, blockEnd));
    if (!literal.isEmpty()) {
      addLiteral(literal.get(0).number(), literal, highlight, Block.Role.DELIMITED);
    }
    return blockEnd;
  }

  private static boolean continuesParagraph(Line previous, Line line, int indent) {
    return !line.isBlank()
        && line.indent() == indent
        && !isAdornment(previous)
        && !line.text().stripLeading().startsWith(".. ");
  }

  private static boolean isAdornment(Line line) {
    String text = line.text().strip();
    return text.length() > 2
        && !Character.isLetterOrDigit(text.charAt(0))
        && text.chars().allMatch(c -> c == text.charAt(0));
  }

  private int readMarkup(List<Line> lines, int index, String text) {
    Line line = lines.get(index);
    boolean emptyComment =
        text.equals("..") && (index + 1 == lines.size() || lines.get(index + 1).isBlank());
    if (emptyComment || FOOTNOTE.matcher(text).matches() || text.startsWith(".. _")) {
      mentions.read(lines, index, false);
      return index + 1;
    }
    int end = Lines.endOfIndented(lines, index + 1, line.indent());
    List<Line> content = lines.subList(index + 1, end);
    Matcher directive = DIRECTIVE.matcher(text);
    if (directive.matches() && !directive.group(1).equals("invisible-code-block")) {
      Directive whole =
          Directive.of(
              line.number(), directive.group(1), directive.group(2), content, builder.prompts());
      // Copying the content of containers would take memory for each level.
      readDirective(
          line,
          isContainer(whole)
              ? whole
              : Directive.of(
                  line.number(),
                  whole.name(),
                  whole.argument(),
                  Lines.dedent(content),
                  builder.prompts()));
    } else if (!Comments.read(line.number(), text.substring(2), content, builder)) {
      if (builder.prompts().first(content) >= 0) {
        addLiteral(line.number(), content, "", Block.Role.HIDDEN);
      } else if (text.equals("..")) {
        builder.noteComment(content, line);
      }
    } else if (!text.contains("hidden") && !text.contains("invisible-code-block")) {
      return index + 1; // What is indented under a marker is the block that it marks.
    }
    return end;
  }

  private static boolean isContainer(Directive directive) {
    return !directive.isCode() && !directive.isTest() && !VERBATIM.contains(directive.name());
  }

  private void readDirective(Line opening, Directive directive) {
    if (directive.translate(builder, SPELLING)) {
      return;
    }
    if (directive.isCode()) {
      String label = directive.argument().isEmpty() ? highlight : directive.argument();
      addLiteral(
          directive.line(),
          directive.body(),
          label,
          Block.Role.DELIMITED,
          directive.spelling(SPELLING));
    } else if (directive.name().equals("highlight")) {
      // Pages set a default such as "c" and still show Python sessions in literal blocks.
      highlight = directive.argument().equalsIgnoreCase("java") ? "java" : "";
    } else if (!VERBATIM.contains(directive.name())) {
      mentions.read(List.of(opening), 0, false);
      builder.nested(directive.line(), () -> read(directive.body()));
    } else if (builder.prompts().first(directive.body()) >= 0) {
      addLiteral(
          directive.line(),
          directive.body(),
          "",
          Block.Role.DELIMITED,
          directive.spelling(SPELLING));
    }
  }

  /** Adds a block that doctest would run and Sphinx would not. */
  private void addLiteral(int line, List<Line> lines, String label, Block.Role role) {
    addLiteral(line, lines, label, role, SPELLING);
  }

  private void addLiteral(
      int line, List<Line> lines, String label, Block.Role role, Spelling spelling) {
    if (!builder.runsLiteralBlocks() && builder.prompts().first(lines) >= 0) {
      builder.skip(line, Part.Reach.NEXT_BLOCK, "not a doctest block, and literalBlocks is false");
    }
    builder.add(Block.of(line, List.copyOf(lines), label, role, spelling));
  }
}
