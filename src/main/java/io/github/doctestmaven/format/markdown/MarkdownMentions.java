package io.github.doctestmaven.format.markdown;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.html.HtmlMentions;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Has commonmark-java find the code spans and links in the lines of one paragraph or heading. */
final class MarkdownMentions {
  /** The blocks are known by now. */
  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(Set.of())
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  private final List<Line> lines;
  private final ReadingBuilder builder;

  /** The lines are without the signs of their containers. */
  MarkdownMentions(List<Line> lines, ReadingBuilder builder) {
    this.lines = lines;
    this.builder = builder;
  }

  void read() {
    String text = Lines.join(lines);
    if (Stream.of("`", "](", "]:", "<", "://").noneMatch(text::contains)) {
      return;
    }
    Deque<Node> open = new ArrayDeque<>(List.of(PARSER.parse(text)));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (!node.getSourceSpans().isEmpty()) {
        readNode(node);
      }
      for (Node child = node.getLastChild();
          child != null && !(node instanceof Image);
          child = child.getPrevious()) {
        open.push(child);
      }
    }
  }

  private void readNode(Node node) {
    SourceSpan span = node.getSourceSpans().get(0);
    if (node instanceof Code code && node.getSourceSpans().size() == 1) {
      add(Mention.Kind.CODE, code.getLiteral(), node);
    } else if (node instanceof Link link) {
      add(Mention.Kind.LINK, link.getDestination(), node);
    } else if (node instanceof LinkReferenceDefinition link && !link.getLabel().startsWith("^")) {
      readLabel(textOf(span));
      add(Mention.Kind.LINK, link.getDestination(), node);
    } else if (node instanceof HtmlInline) {
      Line line = lines.get(span.getLineIndex());
      HtmlMentions.read(
          line.slice(span.getColumnIndex(), line.text().length()), span.getLength(), builder);
    } else if (node instanceof Text && !isInLink(node)) {
      Mention.bareLinksIn(textOf(span)).forEach(builder::add);
    }
  }

  /** Code in a label is a span where the label is used, so its definition must change with it. */
  private void readLabel(Line definition) {
    int start = definition.text().indexOf('[') + 1;
    int end = definition.text().indexOf("]:");
    if (end > start && definition.text().substring(start, end).contains("`")) {
      new MarkdownMentions(List.of(definition.slice(start, end)), builder).read();
    }
  }

  private static boolean isInLink(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(Link.class::isInstance);
  }

  /** A text that is written with escapes is not found, and so can be judged but not rewritten. */
  private void add(Mention.Kind kind, String text, Node node) {
    Line written = new Line(textOf(node.getSourceSpans().get(0)).number(), text, "", Line.UNMAPPED);
    for (SourceSpan span : node.getSourceSpans()) {
      Line source = textOf(span);
      // A link's own text comes before its target, and its title after it.
      int start =
          source
              .text()
              .indexOf(
                  text,
                  kind == Mention.Kind.LINK
                      ? Math.max(source.text().lastIndexOf("]("), source.text().indexOf("]:"))
                      : 0);
      written = start < 0 ? written : source.slice(start, start + text.length());
    }
    builder.add(Mention.of(kind, written));
  }

  private Line textOf(SourceSpan span) {
    return lines
        .get(span.getLineIndex())
        .slice(span.getColumnIndex(), span.getColumnIndex() + span.getLength());
  }
}
