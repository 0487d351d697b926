package io.github.doctestmaven.format.javadoc;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.dialect.Comments;
import io.github.doctestmaven.format.html.Attributes;
import io.github.doctestmaven.format.html.HtmlCode;
import io.github.doctestmaven.format.html.HtmlMentions;
import io.github.doctestmaven.format.markdown.MarkdownReader;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the documentation comments of a Java file. Each is a section. */
final class JavadocReader {
  private static final Pattern OPENING =
      Pattern.compile("(?i)<!--|" + HtmlCode.PRE + "|\\{@code(?: |$)|\\{@snippet\\b");

  /** In Markdown, a tag is text in a code span, after a backslash, and in another tag. */
  private static final Pattern SNIPPET_OR_TEXT =
      Pattern.compile(
          "\\{@snippet\\b|\\\\.|\\{@(?:code|literal)\\b[^}]*+|(?<!`)(`++)(?:[^\\n]|\\n(?!\\s*\\n)){1,500}?(?<!`)\\1(?!`)");

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:\\{@(?:link|linkplain|value)|@see|@throws)\\s++([\\w.#$]++(?:\\([^(){}]*+\\))?)");

  private static final Pattern AROUND_SNIPPET =
      Pattern.compile("(?i)(?:\\s|<code[^<>]*+>)*+\\{@snippet\\b");
  private static final Pattern SNIPPET_ATTRIBUTES =
      Pattern.compile("(?:[^:}\"']++|\"[^\"]*+\"|'[^']*+')*+");
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?:\\\\|u++(\\p{XDigit}{4}))");
  private static final Pattern BACKSLASH = Pattern.compile("\\\\[\\\\u]");

  private static final Pattern ONLY_TAGS = Pattern.compile("(?:\\s|<[^<>]*+>)*+");
  private static final Pattern END_OF_STATEMENT = Pattern.compile("(?m);$|\\s//");

  private final ReadingBuilder builder;

  private final ExternalSnippets external;
  private final JavaSource source;
  private JavaSource.Comment current;

  private JavadocReader(JavaSource source, ReadingBuilder builder, Format.Inspector inspector) {
    this.external = new ExternalSnippets(inspector, builder);
    this.builder = builder;
    this.source = source;
  }

  static Reading read(String text, ReadingBuilder builder, Format.Inspector inspector) {
    JavaSource source = new JavaSource(text, builder.promptFinder());
    JavaSource.Origins origins = source.new Origins();
    JavadocReader reader = new JavadocReader(source, builder, inspector);
    for (JavaSource.Comment comment : source.comments()) {
      List<Line> lines = comment.lines();

      if (comment.kind() == JavaSource.Kind.LINE) {
        reader.readMarker(lines.get(0), lines.get(0).text());
        continue;
      }
      if (comment.kind() == JavaSource.Kind.BLOCK) {
        builder.show(lines, "only a comment that opens with /** is read");
        continue;
      }
      List<Part> parts = builder.divert(() -> reader.readComment(comment));
      for (Part part : parts) {
        builder.add(part instanceof Block block ? withEscapesResolved(block) : part);
      }
      builder.show(
          lines, "it does not start a line of <pre>, {@code}, {@snippet} or a Markdown code block");
      builder.endSection(
          parts.isEmpty() ? origins.ofFile() : origins.of(comment),
          spelling -> spelling.within(JavadocReader::escapeUnicode));
    }
    builder.endSection(origins.ofFile(), UnaryOperator.identity());
    return builder.finish(source.code());
  }

  private void readComment(JavaSource.Comment comment) {
    current = comment;
    if (comment.kind() == JavaSource.Kind.JAVADOC) {
      readHtml(comment.lines());
    } else {
      readMarkdown(Lines.dedent(comment.lines()));
    }
  }

  private void readMarkdown(List<Line> all) {
    List<Line> lines = all;
    for (Optional<int[]> place = firstSnippet(lines);
        place.isPresent();
        place = firstSnippet(lines)) {
      int index = place.get()[0];
      new MarkdownReader(builder).read(lines.subList(0, index));
      HtmlCode.Verbatim snippet = readSnippet(lines, index, place.get()[1]);
      Line last = lines.get(snippet.lastIndex());
      lines =
          Lines.replacing(
                  lines,
                  snippet.lastIndex(),
                  last.withText(
                      "."
                          + last.text()
                              .substring(Math.min(snippet.column(), last.text().length()))))
              .subList(snippet.lastIndex(), lines.size());
    }
    new MarkdownReader(builder).read(lines);
  }

  /** The index of its line, and the column after its name. */
  private Optional<int[]> firstSnippet(List<Line> lines) {
    if (lines.stream().noneMatch(line -> line.text().contains("{@snippet"))) {
      return Optional.empty();
    }
    BitSet code = MarkdownReader.codeLines(lines, builder.prompts());
    String text =
        IntStream.range(0, lines.size())
            .mapToObj(index -> code.get(index) ? "" : lines.get(index).text())
            .collect(Collectors.joining("\n"));
    return SNIPPET_OR_TEXT
        .matcher(text)
        .results()
        .filter(each -> each.group().equals("{@snippet"))
        .findFirst()
        .map(
            tag ->
                new int[] {
                  (int) text.substring(0, tag.end()).lines().count() - 1,
                  tag.end() - text.lastIndexOf('\n', tag.start()) - 1
                });
  }

  private void readHtml(List<Line> lines) {
    for (int index = 0, column = 0; index < lines.size(); ) {
      Line line = lines.get(index);
      Matcher opening = OPENING.matcher(line.text());
      boolean hasMarkup = mayHaveMarkup(line.text(), column);
      boolean opens = hasMarkup && opening.find(column);
      if (hasMarkup && builder.readsMentions()) {
        readMentions(line.slice(column, opens ? opening.start() : line.text().length()));
      }
      if (!opens) {
        if (column == 0) {
          readLineMarker(line);
        }
        index++;
        column = 0;
      } else if (opening.group().equals("<!--")) {
        int end = Comments.endOf(lines, index, Comments.Signs.HTML);
        List<Line> comment = new ArrayList<>(lines.subList(index, end));
        comment.set(0, line.withText(line.text().substring(opening.start())));
        Comments.read(comment, Comments.Signs.HTML, builder);
        int close = lines.get(end - 1).text().indexOf("-->", end - 1 == index ? opening.end() : 0);
        index = close < 0 ? end : end - 1;
        column = close < 0 ? 0 : close + 3;
      } else {
        HtmlCode.Verbatim region = readRegion(lines, index, opening);
        index = region.lastIndex();
        column = region.column();
      }
    }
  }

  /** A tag or an attribute has one of these signs. Most lines have none, and patterns are slow. */
  private static boolean mayHaveMarkup(String text, int from) {
    return text.indexOf('<', from) >= 0
        || text.indexOf('@', from) >= 0
        || text.indexOf('=', from) >= 0;
  }

  private void readMentions(Line text) {
    HtmlMentions.read(text, Integer.MAX_VALUE, builder);
    REFERENCE
        .matcher(text.text())
        .results()
        .forEach(
            each ->
                builder.add(Mention.of(Mention.Kind.CODE, text.slice(each.start(1), each.end(1)))));
  }

  private HtmlCode.Verbatim readRegion(List<Line> lines, int index, Matcher opening) {
    if (opening.group().equalsIgnoreCase("{@snippet")) {
      return readSnippet(lines, index, opening.end());
    }
    if (opening.group().startsWith("<")) {
      return readPre(lines, index, opening);
    }
    HtmlCode.Verbatim code = HtmlCode.readTag(lines, index, opening.end(), "", builder.prompts());
    // A code tag inside a sentence only mentions a prompt, the operator or a name.
    boolean standsAlone = lines.get(index).text().substring(0, opening.start()).isBlank();
    List<Line> body = code.block().lines();
    boolean opensBlock = !body.isEmpty() && body.get(0).number() > lines.get(index).number();
    boolean isBlock = code.lastIndex() > index && (opensBlock || (standsAlone && body.size() > 1));
    boolean isExample =
        builder.prompts().first(body) >= 0
            || ((builder.readsListings() || builder.wants(Lines.join(body)))
                && !isInSentence(lines, index, opening.start(), code));
    if (builder.readsMentions() && body.size() == 1 && !(isBlock && isExample)) {
      builder.add(Mention.of(Mention.Kind.CODE, body.get(0)));
    }
    return isBlock && isExample ? add(code) : code;
  }

  private HtmlCode.Verbatim readPre(List<Line> lines, int index, Matcher opening) {
    JavadocInline inline = new JavadocInline(source.code(), () -> source.subjectOf(current));
    HtmlCode.Verbatim pre =
        HtmlCode.readPre(lines, index, opening.start(), builder.prompts(), inline);
    if (AROUND_SNIPPET
        .matcher(
            Lines.join(lines.subList(index, Math.min(lines.size(), index + 2)))
                .substring(opening.end()))
        .lookingAt()) {
      return new HtmlCode.Verbatim(
          pre.block(), index, opening.end()); // The snippet is read in its turn.
    }
    return add(pre);
  }

  /** Whether a code tag of several lines is only wrapped, as the words around it are. */
  private static boolean isInSentence(
      List<Line> lines, int index, int column, HtmlCode.Verbatim code) {
    String closing = lines.get(code.lastIndex()).text();
    if (closing.substring(0, code.column()).strip().equals("}")) {
      return false;
    }
    String before = lines.get(index).text().substring(0, column).strip();
    String leadIn = before.isEmpty() && index > 0 ? lines.get(index - 1).text().strip() : before;
    boolean isSetOff = leadIn.isEmpty() || leadIn.endsWith(">") || leadIn.endsWith(":");
    return !ONLY_TAGS.matcher(closing.substring(code.column())).matches()
        || !(isSetOff || END_OF_STATEMENT.matcher(Lines.join(code.block().lines())).find());
  }

  private HtmlCode.Verbatim readSnippet(List<Line> lines, int index, int column) {
    StringBuilder attributes = new StringBuilder();
    int from = column;
    for (int at = index; at < lines.size(); at++, from = 0) {
      String text = lines.get(at).text();
      Matcher matcher = SNIPPET_ATTRIBUTES.matcher(text).region(from, text.length());
      int end = matcher.lookingAt() ? matcher.end() : from;
      attributes.append(text, from, end).append(' ');
      if (end < text.length() || at == lines.size() - 1) {
        int body = text.startsWith(":", end) ? end + 1 : end;
        Map<String, String> named = Attributes.in(attributes.toString());
        HtmlCode.Verbatim written =
            HtmlCode.readTag(lines, at, body, named.getOrDefault("lang", ""), builder.prompts());
        HtmlCode.Verbatim shown =
            new HtmlCode.Verbatim(
                SnippetMarkup.removedFrom(written.block(), builder.prompts()),
                written.lastIndex(),
                written.column());
        return add(external.filled(shown, named, lines));
      }
    }
    throw new IllegalArgumentException("no line " + index);
  }

  private HtmlCode.Verbatim add(HtmlCode.Verbatim region) {
    List<Line> lines = region.block().lines();
    for (Line line :
        lines.subList(
            0,
            builder.prompts().first(lines) < 0
                ? Math.min(1, lines.size())
                : builder.prompts().first(lines))) {
      readLineMarker(line);
    }
    builder.add(region.block());
    return region;
  }

  private void readLineMarker(Line line) {
    String text = line.text().stripLeading();
    if (text.startsWith("//")) {
      readMarker(line, text.substring(2));
    }
  }

  private void readMarker(Line line, String comment) {
    if (comment.stripLeading().startsWith("doctest:")) {
      Comments.read(line.number(), comment, List.of(), builder);
    }
  }

  /** The compiler resolves Unicode escapes even in comments. */
  private static Block withEscapesResolved(Block block) {
    List<Line> lines = new ArrayList<>();
    for (Line line : block.lines()) {
      lines.add(
          line.withText(UNICODE_ESCAPE.matcher(line.text()).replaceAll(JavadocReader::resolve)));
    }
    return block.withLines(lines);
  }

  private static String resolve(MatchResult escape) {
    String digits = escape.group(1);
    return Matcher.quoteReplacement(
        digits == null ? escape.group() : String.valueOf((char) Integer.parseInt(digits, 16)));
  }

  private static String escapeUnicode(String text) {
    return BACKSLASH
        .matcher(text)
        .replaceAll(
            pair ->
                Matcher.quoteReplacement(pair.group().endsWith("u") ? "\\u005cu" : pair.group()));
  }
}
