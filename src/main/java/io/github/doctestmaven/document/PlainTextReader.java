package io.github.doctestmaven.document;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text as doctest does: examples stand anywhere, and a blank line ends their output. */
final class PlainTextReader {
  private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+|~{3,}+)\\s*+([^`\\s]*+)[^`]*");
  private static final Pattern COMMENT = Pattern.compile("\\s*+(?:\\.\\.|//|#|%)\\s*+(.*)");

  private final Findings findings;
  private String openFence = "";
  private String label = "";

  PlainTextReader(Findings findings) {
    this.findings = findings;
  }

  void read(List<Line> lines) {
    for (int index = 0; index < lines.size(); ) {
      index =
          PromptSearch.startsWithPrompt(lines.get(index))
              ? readExamples(lines, index)
              : readProse(lines, index);
    }
  }

  private int readExamples(List<Line> lines, int from) {
    int end = from;
    for (int index = from; index < lines.size() && !closesFence(lines.get(index)); index++) {
      if (lines.get(index).isBlank()) {
        continue;
      }
      if (index > end && !PromptSearch.startsWithPrompt(lines.get(index))) {
        break;
      }
      end = index + 1;
    }
    List<Line> block = lines.subList(from, end);
    findings.add(
        Block.of(block.get(0).number(), block, label, Block.Role.PROSE, Spelling.INDENTED));
    return end;
  }

  private int readProse(List<Line> lines, int index) {
    Line line = lines.get(index);
    String text = line.text();
    if (closesFence(line)) {
      openFence = "";
      label = "";
    } else if (text.contains("```") || text.contains("~~~")) {
      Matcher fence = FENCE.matcher(text);
      if (openFence.isEmpty() && fence.matches() && !isUnderline(lines, index, fence)) {
        openFence = fence.group(1);
        label = fence.group(2);
      }
    } else if (text.stripLeading().startsWith("<!--") && text.contains("doctest")) {
      int end = Comments.endOfHtml(lines, index);
      if (Comments.readHtml(lines.subList(index, end), findings)) {
        return end;
      }
    } else if (text.contains("doctest") || text.stripLeading().startsWith(".. ")) {
      return readComment(lines, index);
    }
    return index + 1;
  }

  private int readComment(List<Line> lines, int index) {
    Line line = lines.get(index);
    Matcher comment = COMMENT.matcher(line.text());
    // "# doctest: +FLAG" in prose quotes a directive; it is not a marker.
    if (!comment.matches() || line.text().stripLeading().startsWith("#")) {
      return index + 1;
    }
    String head = comment.group(1);
    if (head.startsWith("invisible-code-block") || head.matches("doctest:\\s*hidden\\b.*")) {
      int end = Lines.endOfIndented(lines, index + 1, line.indent());
      Comments.read(line.number(), head, lines.subList(index + 1, end), findings);
      return end;
    }
    if (head.matches("doctest-[\\w-]+::.*")) {
      int colons = head.indexOf("::");
      Directive.of(line.number(), head.substring(0, colons), head.substring(colons + 2), List.of())
          .translate(findings, Spelling.INDENTED);
    } else {
      Comments.read(line.number(), head, List.of(), findings);
    }
    return index + 1;
  }

  /** Tildes or backticks straight under a title, and no shorter than it, underline it. */
  private static boolean isUnderline(List<Line> lines, int index, Matcher fence) {
    if (!fence.group(2).isEmpty()) {
      return false;
    }
    int width = fence.group(1).length();
    boolean under =
        index > 0
            && !lines.get(index - 1).isBlank()
            && lines.get(index - 1).text().strip().length() <= width;
    return under || width > 6;
  }

  private boolean closesFence(Line line) {
    if (openFence.isEmpty()) {
      return false;
    }
    String text = line.text().strip();
    return text.startsWith(openFence) && text.chars().allMatch(c -> c == openFence.charAt(0));
  }
}
