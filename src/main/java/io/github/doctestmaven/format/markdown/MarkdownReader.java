package io.github.doctestmaven.format.markdown;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.format.dialect.Comments;
import io.github.doctestmaven.format.dialect.Directive;
import io.github.doctestmaven.format.html.HtmlCode;
import io.github.doctestmaven.format.html.HtmlMentions;
import io.github.doctestmaven.format.rst.RstReader;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;

/** Reads CommonMark's code blocks and comments, with the containers of MkDocs and MyST. */
public final class MarkdownReader {

  static final Pattern DIRECTIVE = Pattern.compile("\\{([\\w:-]++)\\}(.*)");
  private static final Pattern LABEL = Pattern.compile("[{\\s.]*+([\\w+#-]*+)");
  private static final Pattern FENCE = Pattern.compile("\\s*+(?:`{3,}+|~{3,}+)(.*)");

  private final ReadingBuilder builder;

  private final boolean isMdx;

  public MarkdownReader(ReadingBuilder builder) {
    this(builder, false);
  }

  public MarkdownReader(ReadingBuilder builder, boolean isMdx) {
    this.isMdx = isMdx;
    this.builder = builder;
  }

  public void read(List<Line> lines) {
    new MarkdownWindows(lines, new MarkdownExtensions(lines, isMdx, builder.prompts()))
        .visit((leaf, offset) -> readLeaf(leaf, offset, lines));
  }

  /** The indexes of the lines in fences and in indented code. */
  public static BitSet codeLines(List<Line> lines, Prompts prompts) {
    BitSet code = new BitSet();
    new MarkdownWindows(lines, new MarkdownExtensions(lines, false, prompts))
        .visit(
            (leaf, offset) -> {
              if (leaf instanceof FencedCodeBlock || leaf instanceof IndentedCodeBlock) {
                leaf.getSourceSpans().stream()
                    .mapToInt(span -> offset + span.getLineIndex())
                    .filter(index -> index >= 0)
                    .forEach(code::set);
              }
            });
    return code;
  }

  private void readLeaf(Node node, int offset, List<Line> lines) {
    int first = offset + MarkdownWindows.firstIndex(node);
    if (builder.readsMentions()
        && (node instanceof Paragraph
            || node instanceof Heading
            || node instanceof LinkReferenceDefinition)) {
      new MarkdownMentions(textOf(node, offset, lines), builder).read();
    }
    if (node instanceof FencedCodeBlock fence) {
      Spelling spelling =
          fence.getClosingFenceLength() == null
              ? Spelling.FENCED.with(Spelling.Trait.OPEN_ENDED)
              : Spelling.FENCED;
      readFence(
          lines.get(first).number(),
          fence.getInfo(),
          content(lines, first + 1, fence.getLiteral()),
          spelling);
    } else if (node instanceof IndentedCodeBlock code) {
      readIndented(content(lines, first, code.getLiteral()));
    } else if (node instanceof HtmlBlock html) {
      readHtml(content(lines, first, html.getLiteral() + "\n"));
    } else if (node instanceof Heading heading) {
      builder.noteHeading(lines.get(first), heading.getLevel());
    } else if (node instanceof Paragraph) {
      readParagraph(node.getSourceSpans(), offset, lines);
    }
  }

  /** Without the lines that are comments in MyST. */
  private static List<Line> textOf(Node leaf, int offset, List<Line> lines) {
    List<Line> text = new ArrayList<>();
    for (SourceSpan span : leaf.getSourceSpans()) {
      Line line = lines.get(Math.max(0, offset + span.getLineIndex()));
      Line inner =
          line.slice(Math.min(span.getColumnIndex(), line.text().length()), line.text().length());
      if (!inner.text().stripLeading().startsWith("%")) {
        text.add(inner);
      }
    }
    return text;
  }

  /** Lays a block's literal over the source lines, whose ends it shares. */
  private static List<Line> content(List<Line> lines, int first, String literal) {
    List<Line> content = new ArrayList<>();
    for (int start = 0, index = first; start < literal.length() && index < lines.size(); index++) {
      int end = literal.indexOf('\n', start);
      int length = end - start;
      Line line = lines.get(index);
      String text = line.text();
      int shared = 0;
      while (shared < length && shared < text.length()) {
        char parsed = literal.charAt(end - 1 - shared);
        if (parsed != text.charAt(text.length() - 1 - shared)
            && (parsed == ' ' || parsed == '\t')) {
          break;
        }
        shared++;
      }
      Line inner = line.drop(text.length() - shared);
      // The container took only part of a tab, and the rest of it counts as spaces.
      content.add(shared == length ? inner : splitTab(inner, length - shared));
      start = end + 1;
    }
    return content;
  }

  private static Line splitTab(Line line, int spaces) {
    StringBuilder margin = new StringBuilder();
    for (int i = 0; i < line.margin().length(); i++) {
      char c = line.margin().charAt(i);
      margin.append(c == '\t' ? " ".repeat(4 - margin.length() % 4) : String.valueOf(c));
    }
    margin.setLength(Math.max(0, margin.length() - spaces));
    return line.withText(" ".repeat(spaces) + line.text()).withMargin(margin.toString());
  }

  private void readFence(int line, String info, List<Line> body, Spelling spelling) {
    Matcher myst = DIRECTIVE.matcher(info);
    if (!myst.matches()) {
      addCode(line, body, info, spelling);
      return;
    }
    Directive directive = Directive.of(line, myst.group(1), myst.group(2), body, builder.prompts());
    if (directive.translate(builder, spelling)) {
      return;
    }
    List<Line> text = Lines.trim(directive.body());
    if (directive.name().equals("eval-rst")) {
      builder.nested(line, () -> new RstReader(builder).read(body));
    } else if (directive.isCode() || directive.name().equals("code-cell")) {
      addCode(line, directive.body(), directive.argument(), directive.spelling(spelling));
    } else if (!text.isEmpty() && builder.prompts().startLine(text.get(0))) {
      addCode(line, directive.body(), directive.name(), directive.spelling(spelling));
    } else {
      builder.nested(line, () -> read(directive.body()));
    }
  }

  /**
   * It may be a fence under something that CommonMark does not know as a container, such as a tab
   * of MDX.
   */
  private void readIndented(List<Line> body) {
    int prompt = builder.prompts().first(body);
    for (int index = 0; index < (prompt < 0 ? body.size() : prompt); index++) {
      Matcher fence = FENCE.matcher(body.get(index).text());
      if (fence.matches() && (prompt >= 0 || isLanguage(labelOf(fence.group(1))))) {
        builder.nested(body.get(0).number(), () -> read(Lines.dedent(body)));
        return;
      }
    }
    addCode(body.get(0).number(), body, "", Spelling.INDENTED);
  }

  private void readHtml(List<Line> lines) {
    for (int index = 0; index < lines.size(); ) {
      String text = lines.get(index).text().stripLeading();
      int end = index + 1;
      if (text.startsWith("<!--") || text.startsWith("{/*")) {
        Comments.Signs signs = text.startsWith("<") ? Comments.Signs.HTML : Comments.Signs.MDX;
        end = Comments.endOf(lines, index, signs);
        Comments.read(lines.subList(index, end), signs, builder);
      } else if (HtmlCode.PRE.matcher(text).find()) {
        HtmlCode.Verbatim pre =
            HtmlCode.readPre(lines, index, 0, builder.prompts(), HtmlCode.Inline.NONE);
        builder.add(pre.block());
        end = pre.lastIndex() + 1;
      } else if (FENCE.matcher(text).matches()) {
        // A fence straight after a tag such as <details>, which many renderers accept.
        List<Line> rest = lines.subList(index, lines.size());
        if (rest.stream().filter(line -> FENCE.matcher(line.text()).matches()).count() % 2 == 0) {
          builder.nested(rest.get(0).number(), () -> read(Lines.dedent(rest)));
        }
        return;
      } else if (builder.readsMentions()) {
        HtmlMentions.read(lines.get(index), Integer.MAX_VALUE, builder);
      }
      index = end;
    }
  }

  /** MyST's comments start with a percent sign, and CommonMark takes them for a paragraph. */
  private void readParagraph(List<SourceSpan> spans, int offset, List<Line> lines) {
    List<Line> comment = new ArrayList<>();
    for (SourceSpan span : spans) {
      Line line = lines.get(offset + span.getLineIndex());
      String text = line.text();
      int start = Math.min(span.getColumnIndex(), text.length());
      while (text.startsWith(" ", start)) {
        start++;
      }
      if (text.startsWith("%", start)) {
        Line inner = line.drop(start + 1);
        comment.add(inner.withMargin(line.drop(start).margin() + "%"));
      } else if ((text.contains("<!--") || text.contains("{/*"))
          && text.contains("doctest:")
          && !text.contains("`")) {
        builder.warn(line.number(), "this marker has no effect; put it on a line of its own");
      }
    }
    for (int index = 0; index < comment.size(); index++) {
      Line head = comment.get(index);
      List<Line> body = comment.subList(index + 1, comment.size());
      if (Comments.read(head.number(), head.text(), body, builder)
          && (head.text().contains("hidden") || head.text().contains("invisible-code-block"))) {
        return;
      }
    }
  }

  private void addCode(int line, List<Line> body, String info, Spelling spelling) {
    builder.add(Block.of(line, body, labelOf(info), Block.Role.DELIMITED, spelling));
  }

  /** Among attributes in braces, the language may be any of the classes. */
  private String labelOf(String info) {
    Stream<String> classes =
        Stream.of(info.strip().startsWith("{") ? info.split("[{}\\s]++") : new String[0])
            .filter(word -> word.startsWith("."))
            .map(word -> word.substring(1));
    Matcher first = LABEL.matcher(info);
    return classes
        .filter(this::isLanguage)
        .findFirst()
        .orElse(first.lookingAt() ? first.group(1) : "");
  }

  private boolean isLanguage(String label) {
    return builder.prompts().isLanguage(label);
  }
}
