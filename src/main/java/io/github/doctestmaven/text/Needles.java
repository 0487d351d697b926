package io.github.doctestmaven.text;

import java.util.List;

/** Finds any of many strings in one pass. Most lines of most files hold none of them. */
public final class Needles {
  private static final int BITS = 5;
  private static final int LENGTH = 3;
  private static final int KEYS = 1 << (LENGTH * BITS);

  private final String[] needles;

  /** By a hash of three characters. With two, every "in" and "te" would be a candidate. */
  private final boolean[] startsOne = new boolean[KEYS];

  public Needles(List<String> needles) {
    this.needles = needles.toArray(String[]::new);
    needles.forEach(needle -> mark(needle, 0, 0));
  }

  private void mark(String needle, int index, int key) {
    if (index == LENGTH) {
      startsOne[key] = true;
    } else if (index < needle.length()) {
      mark(needle, index + 1, (key << BITS) | (needle.charAt(index) % (1 << BITS)));
    } else {
      for (int any = 0; any < 1 << BITS; any++) {
        mark(needle, index + 1, (key << BITS) | any);
      }
    }
  }

  public boolean occurIn(String text) {
    int key = 0;
    for (int last = 0, length = text.length(); last < length + LENGTH - 1; last++) {
      int next = last < length ? text.charAt(last) & ((1 << BITS) - 1) : 0;
      key = ((key << BITS) | next) & (KEYS - 1);
      if (startsOne[key] && oneIsAt(text, last - LENGTH + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean oneIsAt(String text, int at) {
    for (String needle : needles) {
      if (text.startsWith(needle, at)) {
        return true;
      }
    }
    return false;
  }
}
