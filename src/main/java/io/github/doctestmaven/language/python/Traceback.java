package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.OutputLines;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Python traceback, recorded or actual, as stacks of frames and the text between them. Frames are
 * never compared: they hold paths and line numbers, and authors abridge them.
 */
record Traceback(List<Piece> pieces) {
  static final List<String> ABRIDGED = List.of("Traceback (most recent call last):", "  ...");

  private static final Pattern GUTTER = Pattern.compile("\\s*+(?:\\| ?|\\+ (?=Exception Group))");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?:Exception Group )?Traceback \\((?:most recent call last|innermost last)\\):\\s*+");
  private static final Pattern FILE = Pattern.compile("\\s*+File \"[^\"]*+\", line \\d++\\s*+");
  private static final Pattern RULE = Pattern.compile("\\s*+\\+[-+]{4,}+.*");
  private static final Pattern WORD = Pattern.compile("(?U)\\w");

  /** A header with its frames, or one line of anything else. */
  record Piece(boolean isStack, List<String> lines) {}

  static Traceback of(List<String> lines) {
    List<Piece> pieces = new ArrayList<>();
    List<String> stack = null;
    for (String line : lines) {
      if (stack != null && !WORD.matcher(body(line)).lookingAt() && !RULE.matcher(line).matches()) {
        stack.add(line);
      } else if (opensStack(line)) {
        stack = new ArrayList<>(List.of(line));
        pieces.add(new Piece(true, stack));
      } else {
        stack = null;
        pieces.add(new Piece(false, List.of(line)));
      }
    }
    return new Traceback(pieces);
  }

  /** A console shows a syntax error with its place and no header. */
  static boolean opensStack(String line) {
    return (line.contains("Traceback (") && HEADER.matcher(body(line)).matches())
        || (line.contains("File \"") && FILE.matcher(body(line)).matches());
  }

  static boolean linksChain(String line) {
    String text = body(line);
    return text.startsWith("During handling of the above exception, another exception occurred:")
        || text.startsWith("The above exception was the direct cause of the following exception:");
  }

  private static String body(String line) {
    return line.substring(gutter(line).length());
  }

  private static String gutter(String line) {
    Matcher gutter = GUTTER.matcher(line);
    return gutter.lookingAt() ? gutter.group() : "";
  }

  List<Piece> stacks() {
    return pieces.stream().filter(Piece::isStack).toList();
  }

  /** Whether it shows a chain or a group, and not only the exception that came out. */
  boolean isCompound() {
    return pieces.stream()
        .map(piece -> piece.lines().get(0))
        .anyMatch(line -> linksChain(line) || RULE.matcher(line).matches());
  }

  /** What follows the first stack: all that doctest compares. */
  String afterFirstStack() {
    return OutputLines.join(
        pieces.stream().skip(1).flatMap(piece -> piece.lines().stream()).toList());
  }

  /** The type and message of the exception that came out: the last at the outermost level. */
  String outermost() {
    for (int i = pieces.size() - 2; i >= 0; i--) {
      if (pieces.get(i).isStack()
          && gutter(pieces.get(i).lines().get(0)).length() <= "  | ".length()) {
        return body(pieces.get(i + 1).lines().get(0));
      }
    }
    return "";
  }

  /** Everything but the frames, and the blank lines that set off the links of a chain. */
  String skeleton() {
    List<String> kept = new ArrayList<>();
    for (Piece piece : pieces) {
      String line = piece.lines().get(0);
      if (linksChain(line)
          && !kept.isEmpty()
          && OutputLines.isBlank(body(kept.get(kept.size() - 1)))) {
        kept.remove(kept.size() - 1);
      }
      boolean afterLink = !kept.isEmpty() && linksChain(kept.get(kept.size() - 1));
      if (!piece.isStack() && !(afterLink && OutputLines.isBlank(body(line)))) {
        kept.add(line);
      }
    }
    return OutputLines.join(kept);
  }

  /** Its lines, with the stacks of an older traceback where they fit, and else with no frames. */
  List<String> abridgedLike(List<Piece> oldStacks) {
    List<String> lines = new ArrayList<>();
    Iterator<Piece> old = oldStacks.iterator();
    for (Piece piece : pieces) {
      String first = piece.lines().get(0);
      if (!piece.isStack()) {
        lines.add(first);
        continue;
      }
      Piece before = old.hasNext() ? old.next() : null;
      if (before != null && gutter(before.lines().get(0)).equals(gutter(first))) {
        lines.addAll(before.lines());
      } else {
        lines.add(first.contains("Traceback") ? first : gutter(first) + ABRIDGED.get(0));
        lines.add(gutter(first).replace('+', '|') + ABRIDGED.get(1));
      }
    }
    return lines;
  }
}
