package io.github.doctestmaven.compare;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells what people write about an example from what programs print. */
public final class Remarks {
  private static final Pattern WORD = Pattern.compile("\\p{L}{4,}+");
  private static final Pattern PLAIN_WORD =
      Pattern.compile(
          "[(\"`*]*+\\p{L}[\\p{L}'’-]*+[)\"`*]*+[.,:;!?]*+|[\\w:]*+`++[^`]++`++[.,:;]?");
  private static final int MAX_SENTENCE = 1000;

  private Remarks() {}

  /** Whether a line reads as a sentence, or leads in to what follows it. */
  public static boolean isProse(String line) {
    String text = line.strip();
    if (text.isEmpty() || text.length() > MAX_SENTENCE || text.contains("   ")) {
      return false;
    }
    List<String> words = List.of(text.split(" ++", -1));
    long plain = words.stream().filter(word -> PLAIN_WORD.matcher(word).matches()).count();
    boolean punctuated = Character.isUpperCase(text.charAt(0)) && text.matches(".*[.:!?]");
    return text.matches(".*[。：]|--++ \\p{L}.* --++")
        || (3 * plain >= 2L * words.size() && (punctuated || plain >= 3));
  }

  /** Whether a fair part of the words of some lines are among those of others. */
  public static boolean resemble(List<String> lines, List<String> others) {
    Set<String> own = words(lines);
    Set<String> theirs = words(others);
    return own.isEmpty()
        ? others.stream().map(Remarks::shape).anyMatch(shape(lines.get(0))::equals)
        : 3 * own.stream().filter(theirs::contains).count() >= own.size();
  }

  private static String shape(String line) {
    return line.strip().replaceAll("\\d++", "0");
  }

  private static Set<String> words(List<String> lines) {
    return lines.stream()
        .flatMap(line -> WORD.matcher(line).results())
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }
}
