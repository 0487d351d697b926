package io.github.doctestmaven.format.javadoc;

import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits Java source into comments and code, minding literals that look like comments. */
final class JavaSource {
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:package|import)\\s++[\\p{L}\\p{N}_$.*\\s]++;");

  private static final String TYPE =
      "(?<![\\w$.])(?:class|interface|enum|record) ([\\p{L}_$][\\w$]*+)";
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "[{}]|"
              + TYPE
              + "|(?s:\"\"\".*?\"\"\")|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'");
  private static final Pattern DOCUMENTED_TYPE =
      Pattern.compile("(?:\\([^()]*+\\)|[^;{}(=]){0,300}?" + TYPE);

  private static final Pattern HEAD =
      Pattern.compile(
          "(?:@[\\w.]++(?:\\((?:[^()]++|\\([^()]*+\\)){0,50}+\\))?|[^;{}(=,@]++){0,50}+");

  private static final int MAX_HEAD = 1000;

  /** The kinds of comment that matter. A run of {@code ///} lines is one comment. */
  enum Kind {
    JAVADOC,
    MARKDOWN,
    BLOCK,
    LINE
  }

  /** A comment's lines, without its delimiters and margins. */
  record Comment(Kind kind, List<Line> lines, int offsetInCode) {}

  private final String text;
  private final List<Comment> comments = new ArrayList<>();
  private final StringBuilder code = new StringBuilder();
  private String finished;
  private int position;
  private int counted;
  private int lineNumber = 1;
  private int lineStart;

  private final PromptFinder promptFinder;

  JavaSource(String text, PromptFinder promptFinder) {
    this.promptFinder = promptFinder;
    this.text = text;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '/' && text.startsWith("//", position)) {
        lineComment();
      } else if (c == '/' && text.startsWith("/*", position)) {
        blockComment();
      } else if (c == '"' || c == '\'') {
        literal(text.startsWith("\"\"\"", position) ? "\"\"\"" : String.valueOf(c));
      } else {
        // Runs of white space are one space, so that a comment may gain or lose lines.
        if (!Character.isWhitespace(c)) {
          code.append(c);
        } else if (code.length() > 0 && code.charAt(code.length() - 1) != ' ') {
          code.append(' ');
        }
        position++;
      }
    }
  }

  List<Comment> comments() {
    return comments;
  }

  /** The lines of each comment that is more than a line's remark. */
  List<List<Line>> prose() {
    return comments.stream()
        .filter(comment -> comment.kind() != Kind.LINE)
        .map(Comment::lines)
        .toList();
  }

  String code() {
    finished = finished == null ? code.toString() : finished;
    return finished;
  }

  /** The annotations, modifiers and names that the declaration after a comment starts with. */
  String subjectOf(Comment comment) {
    Matcher head =
        HEAD.matcher(code)
            .region(
                comment.offsetInCode(), Math.min(code.length(), comment.offsetInCode() + MAX_HEAD));
    return head.lookingAt()
        ? head.group().replace("/**/", "").replaceAll("\\(.*?\\)(?= )", "").strip()
        : "";
  }

  /** The package and import declarations. */
  private List<String> header() {
    List<String> header = new ArrayList<>();
    int body = code.indexOf("{");
    Matcher declaration = DECLARATION.matcher(code).region(0, body < 0 ? code.length() : body);
    while (declaration.find()) {
      header.add(declaration.group());
    }
    return header;
  }

  /** What the examples of each comment inherit. It must be asked in the order of the comments. */
  final class Origins {
    private final List<String> header = header();
    private final String prefix =
        header.stream()
            .filter(each -> each.startsWith("package"))
            .map(each -> each.replaceAll("^package|[\\s;]", "") + ".")
            .findFirst()
            .orElse("");
    private final Matcher token = STRUCTURE.matcher(code);
    private final List<String> open = new ArrayList<>();
    private boolean found = token.find();
    private String declared = "";

    Origin ofFile() {
      return new Origin("Java", header, List.of());
    }

    Origin of(Comment comment) {
      for (; found && token.start() < comment.offsetInCode(); found = token.find()) {
        if (token.group().equals("{")) {
          open.add(declared);
          declared = "";
        } else if (token.group().equals("}") && !open.isEmpty()) {
          open.remove(open.size() - 1);
        } else if (token.group(1) != null) {
          declared = token.group(1);
        }
      }
      List<String> names = new ArrayList<>(open);
      Matcher next = DOCUMENTED_TYPE.matcher(code).region(comment.offsetInCode(), code.length());
      names.add(next.lookingAt() ? next.group(1) : "");
      names.removeIf(String::isEmpty);
      List<String> owners =
          IntStream.rangeClosed(1, names.size())
              .mapToObj(count -> prefix + String.join(".", names.subList(0, count)))
              .toList();
      return new Origin("Java", header, owners, subjectOf(comment));
    }
  }

  private void literal(String quote) {
    int end = position + quote.length();
    while (end < text.length()
        && !text.startsWith(quote, end)
        && (quote.length() == 3 || Lines.lineBreakAt(text, end).isEmpty())) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    end = Math.min(text.length(), end + quote.length());
    code.append(text, position, end);
    position = end;
  }

  private void lineComment() {
    countLinesTo(position);
    int end = Lines.endOfLine(text, position);
    boolean alone = text.substring(lineStart, position).isBlank();
    Kind kind = alone && text.startsWith("///", position) ? Kind.MARKDOWN : Kind.LINE;
    int start = position + (kind == Kind.MARKDOWN ? 3 : 2);
    Line line =
        new Line(lineNumber, text.substring(start, end), text.substring(lineStart, start), end);
    Comment last = comments.isEmpty() ? null : comments.get(comments.size() - 1);
    if (kind == Kind.MARKDOWN
        && last != null
        && last.kind() == kind
        && last.lines().get(last.lines().size() - 1).number() == lineNumber - 1) {
      last.lines().add(line);
    } else if (alone) {
      comments.add(new Comment(kind, new ArrayList<>(List.of(line)), code.length()));
    }
    position = end;
  }

  private void blockComment() {
    int close = text.indexOf("*/", position + 2);
    int end = close < 0 ? text.length() : close;
    boolean documents = text.startsWith("/**", position) && end >= position + 3;
    // Code that is commented out may hold Javadoc.
    String body = documents ? "" : text.substring(position + 2, end);
    if (documents || (promptFinder.mayBeIn(body) && !body.contains("/**"))) {
      countLinesTo(position);
      String indentation = text.substring(Math.max(lineStart, position - 200), position);
      String margin = (indentation.isBlank() ? indentation : "") + " * ";
      comments.add(
          new Comment(
              documents ? Kind.JAVADOC : Kind.BLOCK,
              lines(position + (documents ? 3 : 2), end, margin),
              code.length()));
    }
    code.append("/**/");
    position = Math.min(text.length(), end + 2);
  }

  private List<Line> lines(int from, int to, String firstMargin) {
    List<Line> lines = new ArrayList<>();
    for (int start = from; ; ) {
      int end = start;
      while (end < to && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      int content = start;
      while (content < end && Character.isWhitespace(text.charAt(content))) {
        content++;
      }
      int stars = content;
      while (start > from && stars < end && text.charAt(stars) == '*') {
        stars++;
      }
      content = stars > content ? stars : start;
      String margin = start == from ? firstMargin : text.substring(start, content);
      lines.add(new Line(lineNumber + lines.size(), text.substring(content, end), margin, end));
      if (end == to) {
        return lines;
      }
      start = end + Lines.lineBreakAt(text, end).length();
    }
  }

  private void countLinesTo(int offset) {
    while (counted < offset) {
      char c = text.charAt(counted++);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", counted))) {
        lineNumber++;
        lineStart = counted;
      }
    }
  }
}
