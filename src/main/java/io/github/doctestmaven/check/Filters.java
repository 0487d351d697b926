package io.github.doctestmaven.check;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Regular expressions. In output, text that one matches stands for any other that it matches. */
public final class Filters {
  public static final Filters NONE = new Filters(List.of());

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

  /** With a character of private use, its own for each filter, in the place of each match. */
  String masked(String text) {
    String masked = text;
    for (int i = 0; i < patterns.size(); i++) {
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
