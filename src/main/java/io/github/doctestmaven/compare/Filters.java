package io.github.doctestmaven.compare;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Regular expressions. In output, text that one matches stands for any other that it matches. */
public final class Filters {
  public static final Filters NONE = new Filters(List.of());

  private static final int MAX_CHOSEN = 6;
  private static final long PATIENCE_NANOS = Duration.ofSeconds(2).toNanos();

  /** A filter gave no answer. The message has the way out. */
  static final class TooSlow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooSlow(Pattern filter) {
      super(
          "the filter "
              + filter
              + " takes too long on this output; write it with less to try, such as without nested repetition");
    }
  }

  private final List<Pattern> patterns;
  private final Set<Pattern> tooSlow = ConcurrentHashMap.newKeySet();

  /** Throws {@link java.util.regex.PatternSyntaxException} for one that is no expression. */
  public Filters(List<String> expressions) {
    patterns = expressions.stream().map(each -> Pattern.compile(each, Pattern.MULTILINE)).toList();
  }

  Rules around(Rules rules) {
    return patterns.isEmpty() ? rules : new FilteredRules(rules, this);
  }

  /** Each choice of them as a set of bits, all first. A wildcard may stand in a match of one. */
  IntStream choices() {
    int count = Math.min(patterns.size(), MAX_CHOSEN);
    return IntStream.range(0, 1 << count).map(leftOut -> ~leftOut);
  }

  String masked(String text) {
    return masked(text, ~0);
  }

  /** With a character of private use, its own for each filter, in the place of each match. */
  String masked(String text, int choice) {
    String masked = text;
    for (int i = 0; i < patterns.size(); i++) {
      if (i < MAX_CHOSEN && (choice & (1 << i)) == 0) {
        continue;
      }
      Pattern filter = patterns.get(i);
      String sign = String.valueOf((char) (0xF700 + i));
      try {
        masked =
            filter
                .matcher(new Impatient(masked, filter))
                .replaceAll(match -> match.start() == match.end() ? "" : sign);
      } catch (StackOverflowError e) {
        throw new TooSlow(filter);
      }
    }
    return masked;
  }

  /** A matcher cannot be interrupted, but it must keep reading its text. */
  private final class Impatient implements CharSequence {
    private final String text;
    private final Pattern filter;
    private final long started = System.nanoTime();
    private int reads;

    Impatient(String text, Pattern filter) {
      this.text = text;
      this.filter = filter;
    }

    @Override
    public char charAt(int index) {
      if (++reads % (1 << 20) == 0
          && (tooSlow.contains(filter) || System.nanoTime() - started > PATIENCE_NANOS)) {
        tooSlow.add(filter);
        throw new TooSlow(filter);
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
