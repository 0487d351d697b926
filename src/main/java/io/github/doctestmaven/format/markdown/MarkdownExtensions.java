package io.github.doctestmaven.format.markdown;

import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.format.dialect.Comments;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells common extensions so that a CommonMark parser finds their blocks. Lines keep their
 * numbers, and the content of code blocks is not touched.
 */
final class MarkdownExtensions {
  private static final Pattern MKDOCS =
      Pattern.compile("( *+)(?:(?:!!!|\\?\\?\\?\\+?)(?: ++\\S|\\w)|===[+!]? ++\\S).*");

  /** What starts a definition or a footnote, whose further lines are indented. */
  private static final Pattern NOTE = Pattern.compile("( *+)(?::|\\[\\^[^\\]]++\\]:)\\s.*");

  private static final Pattern COLON_FENCE = Pattern.compile("( *+)(:{3,}+)( *+\\{.*|\\s*+)");
  private static final Pattern CLOSES_CONTAINER =
      Pattern.compile("^\\s*+(?::{3,}+|/{3,}+)\\s*+$|\\{%-? *+end\\w++|\\{\\{[<%] *+/\\w++");
  private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+(?=[^`]*+$)|~{3,}+)(.*)");

  private final List<Line> lines;
  private final Prompts prompts;
  private final int body;
  private final boolean isMdx;
  private int nextClosing = -1;
  private String fence = "";
  private int colons;
  private int commentEnd = -1;

  /** In MDX all comments in braces are comments, and elsewhere only markers are. */
  MarkdownExtensions(List<Line> lines, boolean isMdx, Prompts prompts) {
    this.prompts = prompts;
    this.isMdx = isMdx;
    this.lines = lines;
    this.body = endOfFrontMatter(lines);
  }

  /** Many generators end a container at its closing line even inside a fence. */
  static Spelling guardingContainers(Spelling spelling, String page) {
    return spelling.refusing(
        line -> {
          Matcher closing = CLOSES_CONTAINER.matcher(line);
          return closing.find()
              && page.contains(closing.group().strip().replaceFirst("^([:/]{3}).*", "$1"));
        },
        "has a line that would end a container around the block; print it differently");
  }

  /** Must be asked of each line once, in order. */
  String respelled(int index) {
    if (index < body) {
      return "";
    }
    String line = lines.get(index).text();
    String start = line.stripLeading();
    char first = start.isEmpty() ? ' ' : start.charAt(0);
    if (index > commentEnd
        && first == '{'
        && fence.isEmpty()
        && start.startsWith("{/*")
        && opensComment(index)) {
      line =
          line.replaceFirst("\\{/\\*", "<?x"); // An instruction is an HTML block with its own end.
    }
    if (index <= commentEnd) {
      line = line.replace("?>", "xx");
      line = index == commentEnd ? line.replace("*/}", "x?>") : line;
    } else if (first == '`' || first == '~') {
      fence = fenceAfter(fence, line);
    } else if (fence.isEmpty() && (first == ':' || first == '[') && NOTE.matcher(line).matches()) {
      line = asListItem(line, index);
    } else if (first == ':' && fence.isEmpty()) {
      Matcher colon = COLON_FENCE.matcher(line);
      if (colon.matches() && (colons > 0 ? closes(colon, colons) : opensDirective(colon, index))) {
        colons = colons > 0 ? 0 : colon.group(2).length();
        // Longer than any fence of tildes that the directive is likely to hold.
        line = colon.group(1) + "~".repeat(40) + colon.group(3);
      }
    } else if ("!?=".indexOf(first) >= 0 && fence.isEmpty() && colons == 0) {
      Matcher container = MKDOCS.matcher(line);
      if (container.matches() && !holdsBareTranscript(lines, index)) {
        line = container.group(1) + "-   x"; // A list item indents its content by four, too.
      }
    }
    // A carriage return can stand inside a line of a comment only as an escape.
    return line.replace('\r', ' ').replace('\n', ' ');
  }

  private boolean opensComment(int index) {
    if (!isMdx && !Comments.isOrder(lines.get(index).text().strip().substring(3))) {
      return false;
    }
    if (nextClosing < index) {
      nextClosing = Comments.endOf(lines, index, Comments.Signs.MDX) - 1;
    }
    boolean closes = lines.get(nextClosing).text().contains("*/}");
    commentEnd = closes ? nextClosing : commentEnd;
    return closes;
  }

  /** Only where a fence follows at once, which CommonMark would take for more of the paragraph. */
  private String asListItem(String note, int index) {
    int start = note.length() - note.stripLeading().length();
    if (note.charAt(start) == ':' && FENCE.matcher(note.substring(start + 1)).matches()) {
      fence = fenceAfter("", note.substring(start + 1));
      return note.substring(0, start) + "-" + note.substring(start + 1);
    }
    boolean leadsToFence =
        index + 1 < lines.size()
            && lines.get(index + 1).indent() >= start + 4
            && FENCE.matcher(lines.get(index + 1).text()).matches();
    return leadsToFence ? note.substring(0, start) + "-   x" : note;
  }

  /**
   * MyST names a directive in the braces. Pandoc has attributes there, and ordinary Markdown below
   * them.
   */
  private boolean opensDirective(Matcher colon, int index) {
    String braces = colon.group(3).strip();
    return MarkdownReader.DIRECTIVE.matcher(braces).matches()
        || (!braces.isEmpty() && holdsBareTranscript(lines, index));
  }

  private static boolean closes(Matcher colon, int open) {
    return colon.group(3).isBlank() && colon.group(2).length() >= open;
  }

  private static String fenceAfter(String open, String line) {
    Matcher fence = FENCE.matcher(line);
    if (!fence.matches()) {
      return open;
    }
    if (open.isEmpty()) {
      return fence.group(1);
    }
    return fence.group(1).startsWith(open) && fence.group(2).isBlank() ? "" : open;
  }

  /** Prompts straight under the container are an indented code block as they stand. */
  private boolean holdsBareTranscript(List<Line> lines, int index) {
    int next = Lines.nextText(lines, index + 1);
    return next < lines.size() && prompts.startLine(lines.get(next));
  }

  private static int endOfFrontMatter(List<Line> lines) {
    String open = lines.isEmpty() ? "" : lines.get(0).text().stripTrailing();
    if (lines.size() < 2
        || lines.get(0).number() != 1
        || !(open.equals("---") || open.equals("+++"))) {
      return 0;
    }
    // A page may also start with a rule; front matter goes on with a key or a comment.
    if (!lines.get(1).text().matches("[\\w\"'-]++\\s*+[:=].*|#.*|\\[.*")) {
      return 0;
    }
    for (int index = 1; index < lines.size(); index++) {
      String text = lines.get(index).text().stripTrailing();
      if (text.startsWith("```")) {
        return 0;
      }
      if (text.equals(open) || text.equals("...")) {
        return index + 1;
      }
    }
    return 0;
  }
}
