package io.github.doctestmaven.format;

import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Where readers look for prompts. The exact grammar is in the {@code transcript} package.
 *
 * @param signs the first prompts of all syntaxes
 * @param continuations their other prompts
 * @param languages their languages' names, in lower case
 */
public record Prompts(List<String> signs, List<String> continuations, List<String> languages) {
  private static final Pattern SPACE = Pattern.compile("\\s");

  public boolean startLine(Line line) {
    String text = line.text();
    int at = line.indentation().length();
    for (String sign : signs) {
      if (text.startsWith(sign, at) && !text.startsWith(">", at + sign.length())) {
        return true;
      }
    }
    return false;
  }

  /** The index of the first line that starts with a prompt, or -1. */
  public int first(List<Line> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (startLine(lines.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the first word of a line is a prompt of either kind. */
  public boolean isInput(String line) {
    String word = SPACE.split(line.strip(), 2)[0];
    return signs.contains(word) || continuations.contains(word);
  }

  public boolean occurIn(String text) {
    return signs.stream().anyMatch(text::contains);
  }

  public boolean isLanguage(String label) {
    return languages.contains(label.toLowerCase(Locale.ROOT));
  }
}
