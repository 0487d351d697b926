package io.github.doctestmaven.compare;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the output that should not be recorded although it is what the example prints. */
public final class UnfitOutput {
  private static final Pattern ADDRESS =
      Pattern.compile("\\bat 0x\\p{XDigit}++[>;, ]|0x0*+[57]\\p{XDigit}{11}\\b");
  private static final Pattern IDENTITY_HASH =
      Pattern.compile("(?:[A-Z][\\w$]{0,200}+;?|/0x\\p{XDigit}++)@[0-9a-f]{5,8}+(?![\\w.@-])");
  private static final Pattern LOCAL_PATH =
      Pattern.compile(
          "File \"(?:/|[A-Za-z]:\\\\)|(?:\\(|from ')(?:/|[A-Za-z]:\\\\)[^()']*\\.(?:pyc?|so|pyd)[)']|[/\\\\]doctest\\d{6,}+[/\\\\]");

  /** How consoles say that an input stops short. */
  private static final Pattern INCOMPLETE =
      Pattern.compile(
          "unexpected EOF|never closed|expected an indented block|incomplete|unterminated|EOF while");

  private UnfitOutput() {}

  /**
   * What in these lines would not hold in another run or on another machine.
   *
   * @param localDirectories the project's directory and the user's
   */
  public static Optional<String> whatVaries(List<String> lines, List<String> localDirectories) {
    for (String line : lines) {
      if (holdsAddress(line)) {
        return Optional.of("the output holds a memory address");
      }
      if (LOCAL_PATH.matcher(line).find()
          || localDirectories.stream().anyMatch(directory -> holdsPath(line, directory))) {
        return Optional.of("the output holds a path of this machine");
      }
    }
    return Optional.empty();
  }

  private static boolean holdsPath(String line, String directory) {
    // Python doubles a backslash in a repr, and writes a slash in that of a path.
    String text = line.replace("\\\\", "/").replace('\\', '/');
    String path = directory.replace('\\', '/').replaceFirst("^[A-Za-z]:", "");
    return path.length() > 1
        && text.contains(path)
        && Pattern.compile("(?<![\\w./-])" + Pattern.quote(path) + "(?![\\w.-])")
            .matcher(text)
            .find();
  }

  static boolean holdsAddress(String text) {
    return (text.contains("0x") && ADDRESS.matcher(text).find())
        || (text.contains("@") && IDENTITY_HASH.matcher(text).find());
  }

  /** Why a correction could destroy something that the author wrote. */
  public static Optional<String> whatWouldBeLost(Correction correction, Outcome outcome) {
    List<Line> recorded = correction.example().recorded().lines().subList(0, correction.extent());
    List<String> lines = correction.lines();
    for (int i = 0; i < Math.min(outcome.linesToLastAnswer(), recorded.size()); i++) {
      if (i >= lines.size() || !lines.get(i).equals(recorded.get(i).text())) {
        return Optional.of(
            "the output before an answer to input() changed, so the answer cannot be told from it; edit it by hand");
      }
    }
    boolean stopsShort =
        outcome.thrown().filter(thrown -> INCOMPLETE.matcher(thrown.summary()).find()).isPresent();
    return recorded.stream()
        .findFirst()
        .filter(line -> stopsShort && !Lines.join(recorded).contains("Error"))
        .map(
            line ->
                "the input is incomplete, and line "
                    + line.number()
                    + " may be the rest of it; give that line a prompt");
  }
}
