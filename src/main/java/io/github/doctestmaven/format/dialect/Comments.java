package io.github.doctestmaven.format.dialect;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Guard;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the comments that steer a run: this plugin's markers, and those of Sybil and doctestplus.
 */
public final class Comments {
  private static final Pattern MARKER = Pattern.compile("(?i)doctest\\s*+:(?!:)(.*)");
  private static final Pattern HIDDEN = Pattern.compile("\\s*+hidden\\b(.*)");
  private static final Pattern SKIP = Pattern.compile("skip:\\s*+(\\w++)\\s*+(.*)");
  private static final Pattern INVISIBLE = Pattern.compile("invisible-code-block:?:?\\s*+(\\S*)");

  /** What opens and closes a comment in a page. */
  public record Signs(String open, String close, Pattern opening) {
    public static final Signs HTML = new Signs("<!--", "-->", Pattern.compile("^\\s*<!-*+"));
    public static final Signs MDX = new Signs("{/*", "*/}", Pattern.compile("^\\s*\\{/\\*++"));
  }

  private Comments() {}

  /**
   * Adds what a comment means, and says whether it meant anything.
   *
   * @param head the comment's first line, without the comment sign
   * @param body its other lines
   */
  public static boolean read(int line, String head, List<Line> body, ReadingBuilder builder) {
    String text = head.strip();
    Matcher marker = MARKER.matcher(text);
    Matcher skip = SKIP.matcher(text);
    Matcher invisible = INVISIBLE.matcher(text);
    if (marker.matches()) {
      readMarker(line, marker.group(1), body, builder);
    } else if (skip.matches()) {
      return readSkip(line, skip.group(1), skip.group(2), builder);
    } else if (invisible.matches()) {
      readInvisible(line, invisible.group(1), body, builder);
    } else if (text.equals("clear-namespace")) {
      builder.add(new Part.Marker(line, "reset"));
    } else if (text.equals("doctest-skip-all")) {
      builder.skip(line, Part.Reach.REST, "doctest-skip-all on line " + line);
    } else if (text.equals("doctest-skip")) {
      builder.skip(line, Part.Reach.NEXT_BLOCK, "doctest-skip on line " + line);
    } else if (text.startsWith("-> ") || text.startsWith("--> ")) {
      builder.warn(line, "Sybil's capture comment is not supported, so its name is not defined");
    } else {
      return false;
    }
    return true;
  }

  /** Whether a comment that starts so is a marker, a skip or a block of code. */
  public static boolean isOrder(String head) {
    String text = head.strip();
    return text.startsWith("doctest-skip")
        || MARKER.matcher(text).matches()
        || INVISIBLE.matcher(text).matches()
        || SKIP.matcher(text).matches();
  }

  private static void readMarker(int line, String words, List<Line> body, ReadingBuilder builder) {
    Matcher hidden = HIDDEN.matcher(words);
    if (!hidden.matches()) {
      builder.add(new Part.Marker(line, words));
      return;
    }
    List<String> rest = new ArrayList<>(Arrays.asList(hidden.group(1).strip().split("\\s+")));
    String label =
        rest.stream().filter(builder.prompts().languages()::contains).findFirst().orElse("");
    rest.remove(label);
    if (builder.prompts().first(body) < 0 && !builder.wants(Lines.join(body))) {
      builder.error(
          line,
          "this hidden block holds no prompt; start its lines with "
              + String.join(" or ", builder.prompts().signs()));
      return;
    }
    if (!String.join("", rest).isEmpty()) {
      builder.add(new Part.Marker(line, String.join(" ", rest)));
    }
    builder.add(Block.of(line, body, label, Block.Role.HIDDEN, Spelling.INDENTED));
  }

  private static boolean readSkip(int line, String action, String rest, ReadingBuilder builder) {
    Part.Reach reach =
        switch (action) {
          case "next" -> Part.Reach.NEXT_EXAMPLE;
          case "start" -> Part.Reach.UNTIL_RESUMED;
          default -> Part.Reach.RESUME;
        };
    if (reach == Part.Reach.RESUME && !action.equals("end")) {
      builder.warn(line, "'skip: " + action + "' skips nothing; use next, start or end");
      return false;
    }
    String reason = "'skip: " + action + "' on line " + line;
    if (rest.startsWith("if")) {
      builder.skipIf(reach, new Guard(line, "__when__" + rest.substring(2).strip(), reason));
    } else {
      builder.skip(line, reach, rest.isBlank() ? reason : rest.strip());
    }
    return true;
  }

  private static void readInvisible(
      int line, String language, List<Line> body, ReadingBuilder builder) {
    if (!language.toLowerCase(Locale.ROOT).startsWith("py")) {
      builder.warn(
          line, "an invisible-code-block in '" + language + "' is not run; only Python is");
      return;
    }
    builder.noteInvisibleCode("python");
    List<Line> code = Lines.dedent(Lines.trim(body));
    boolean prompted = !code.isEmpty() && builder.prompts().startLine(code.get(0));
    Block.Role role = prompted ? Block.Role.HIDDEN : Block.Role.HIDDEN_CODE;
    builder.add(Block.of(line, code, "python", role, Spelling.INDENTED));
  }

  /** Reads a comment from its opening line to the one that closes it. */
  public static boolean read(List<Line> lines, Signs signs, ReadingBuilder builder) {
    List<Line> inside = new ArrayList<>(lines);
    Line last = inside.get(inside.size() - 1);
    int from = lines.size() == 1 ? last.text().indexOf(signs.open()) + signs.open().length() : 0;
    int close = last.text().indexOf(signs.close(), from);
    if (close >= 0) {
      // Whatever shares a line with the comment is not commented out.
      boolean alone = last.text().substring(close + 3).isBlank();
      builder.noteComment(
          lines.subList(Math.min(1, lines.size() - 1), lines.size() - (alone ? 0 : 1)),
          lines.get(0));
      while (close > 0 && last.text().charAt(close - 1) == signs.close().charAt(0)) {
        close--;
      }
      inside.set(
          inside.size() - 1, last.take(last.text().substring(0, close).stripTrailing().length()));
    }
    String head = signs.opening().matcher(inside.get(0).text()).replaceFirst("");
    int start = 0;
    if (head.isBlank()) {
      start = Lines.nextText(inside, 1);
      if (start == inside.size()) {
        return false;
      }
      head = inside.get(start).text();
    }
    return read(
        inside.get(start).number(), head, inside.subList(start + 1, inside.size()), builder);
  }

  /** The index just past the line that closes the comment opening at {@code from}. */
  public static int endOf(List<Line> lines, int from, Signs signs) {
    int index = from;
    while (index < lines.size() - 1 && !lines.get(index).text().contains(signs.close())) {
      index++;
    }
    return index + 1;
  }
}
