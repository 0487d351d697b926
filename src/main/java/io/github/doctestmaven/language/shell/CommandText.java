package io.github.doctestmaven.language.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An input, as far as a small part of the shell's grammar reads it: words, quotes and plain
 * variables, joined by pipes and lists.
 *
 * @param commands the words of each simple command, up to any obstacle
 * @param obstacle what it has beyond that grammar
 */
record CommandText(List<List<Word>> commands, List<String> inputFiles, Optional<String> obstacle) {
  static final String INCOMPLETE = "it is incomplete";

  private static final Pattern SPACE = Pattern.compile("(?:[ \\t]|\\\\\\n)++|#[^\\n]*+");
  private static final Pattern JOINT = Pattern.compile("&&|\\|\\||[|;\\n]");
  private static final Pattern BETWEEN_STREAMS =
      Pattern.compile("[12]?>&[12](?=[ \\t\\n|;]|&&|\\z)");
  private static final Pattern FROM_FILE =
      Pattern.compile("<[ \\t]*+(?![^ \\t]*dev/)[\\w./-]++(?=[ \\t\\n|;]|&&|\\z)");
  private static final String VARIABLE = "\\$(?:\\w++|\\?|\\{\\w++\\})";

  /** A dollar sign that starts nothing stands for itself. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?!\\d++[<>])(?:[^ \\t\\n|&;<>()$`\\\\\"']++|\\\\[\\s\\S]|'[^']*+'|"
              + VARIABLE
              + "|\\$(?=[ \\t\\n]|\\z)"
              + "|\"(?:[^\"$`\\\\]++|\\\\[\\s\\S]|"
              + VARIABLE
              + "|\\$(?=[ \"]))*+\")++");

  /** A word as it is written, and where it starts. */
  record Word(int start, String text) {
    /** Only a name that is written plainly counts, so nothing need be known of quotes here. */
    boolean is(String name) {
      return isLiteral() && text.equals(name);
    }

    boolean isLiteral() {
      return text.chars().noneMatch(c -> "$*?[{~\\'\"".indexOf(c) >= 0);
    }

    boolean isAssignment() {
      return text.matches("(?s)\\w++\\+?=.*");
    }
  }

  static CommandText of(String typed) {
    List<List<Word>> commands = new ArrayList<>();
    List<Word> words = new ArrayList<>();
    List<String> inputFiles = new ArrayList<>();
    String joint = "\n";
    Matcher next = SPACE.matcher(typed).useTransparentBounds(true);
    int at = 0;
    for (; at < typed.length(); at = next.end()) {
      if (matches(next, JOINT, at, typed)) {
        if (!words.isEmpty()) {
          words = new ArrayList<>();
          joint = next.group();
        } else if (!next.group().equals("\n")) {
          break;
        }
      } else if (!words.isEmpty() && matches(next, FROM_FILE, at, typed)) {
        inputFiles.add(next.group().replaceAll(".*[</ \\t]", ""));
      } else if (!matches(next, SPACE, at, typed)
          && (words.isEmpty() || !matches(next, BETWEEN_STREAMS, at, typed))) {
        if (!matches(next, WORD, at, typed)) {
          break;
        }
        if (words.isEmpty()) {
          commands.add(words);
        }
        words.add(new Word(at, next.group()));
      }
    }
    boolean isWhole = !words.isEmpty() || joint.equals("\n") || joint.equals(";");
    return new CommandText(
        commands,
        inputFiles,
        at < typed.length()
            ? Optional.of(obstacleAt(typed.substring(at)))
            : isWhole ? Optional.empty() : Optional.of(INCOMPLETE));
  }

  /** The first, if it has one such as [options] or FILE... */
  Optional<String> wordOfSynopsis() {
    return commands.stream()
        .flatMap(List::stream)
        .map(Word::text)
        .filter(word -> word.matches("\\[.*|(?:\\w*+\\]?)(?:\\.{3}|\u2026)"))
        .findFirst();
  }

  private static boolean matches(Matcher matcher, Pattern pattern, int at, String text) {
    return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
  }

  private static String obstacleAt(String rest) {
    if (rest.matches("(?s)(?:\"[^\"]*?)?(?:`|\\$\\().*|[<>]\\(.*")) {
      return "it substitutes a command";
    }
    if (rest.matches("(?s)[&\\d]?>.*")) {
      return "it redirects to a file";
    }
    return "it is no plain command from " + rest.lines().findFirst().orElse("").strip() + " on";
  }
}
