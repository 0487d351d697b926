package io.github.doctestmaven.text;

import java.util.List;

/** Finds any of many strings in one pass. Most lines of most files hold none of them. */
public final class Needles {
  private static final int BITS = 7;
  private static final int MASK = (1 << BITS) - 1;

  private final String[] needles;
  private final boolean[] startsOne = new boolean[1 << (2 * BITS)];

  public Needles(List<String> needles) {
    this.needles = needles.toArray(String[]::new);
    for (String needle : needles) {
      for (int second = 0; second <= MASK; second++) {
        startsOne[pair(needle.charAt(0), needle.length() > 1 ? needle.charAt(1) : second)] = true;
      }
    }
  }

  private static int pair(int first, int second) {
    return ((first & MASK) << BITS) | (second & MASK);
  }

  public boolean occurIn(String text) {
    int first = text.isEmpty() ? 0 : text.charAt(0);
    for (int at = 0, length = text.length(); at < length; at++) {
      int second = at + 1 < length ? text.charAt(at + 1) : 0;
      if (startsOne[((first & MASK) << BITS) | (second & MASK)] && oneIsAt(text, at)) {
        return true;
      }
      first = second;
    }
    return false;
  }

  private boolean oneIsAt(String text, int at) {
    for (String needle : needles) {
      if (needle.charAt(0) == text.charAt(at) && text.startsWith(needle, at)) {
        return true;
      }
    }
    return false;
  }
}
