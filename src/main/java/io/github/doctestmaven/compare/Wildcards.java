package io.github.doctestmaven.compare;

import java.util.ArrayList;
import java.util.List;

/** Matches text in which {@code ...} stands for anything, in linear time. */
public final class Wildcards {
  public static final String SIGN = "...";

  /** Whether the piece that starts at an offset of the pattern may lie at an offset of the text. */
  @FunctionalInterface
  interface Fit {
    boolean test(int patternOffset, int textOffset, int length);
  }

  private Wildcards() {}

  public static boolean matches(String pattern, String text) {
    return matches(pattern, text, (patternOffset, textOffset, length) -> true);
  }

  /** The ends are anchored, and the leftmost place for each piece between is never a worse one. */
  public static boolean matches(String pattern, String text, Fit fit) {
    List<int[]> pieces = new ArrayList<>();
    int from = 0;
    for (int sign = pattern.indexOf(SIGN); sign >= 0; sign = pattern.indexOf(SIGN, from)) {
      pieces.add(new int[] {from, sign});
      from = sign + SIGN.length();
    }
    if (pieces.isEmpty()) {
      return pattern.equals(text) && fit.test(0, 0, text.length());
    }
    int position = pieces.get(0)[1];
    int tail = pattern.length() - from;
    int limit = text.length() - tail;
    if (position > limit
        || !text.regionMatches(0, pattern, 0, position)
        || !text.regionMatches(limit, pattern, from, tail)
        || !fit.test(0, 0, position)
        || !fit.test(from, limit, tail)) {
      return false;
    }
    for (int i = 1; i < pieces.size() && position >= 0; i++) {
      position =
          endOfNext(
              pattern.substring(pieces.get(i)[0], pieces.get(i)[1]),
              pieces.get(i)[0],
              text,
              position,
              limit,
              fit);
    }
    return position >= 0;
  }

  /** Knuth, Morris and Pratt's search: {@code indexOf} is quadratic on repetitive text. */
  private static int endOfNext(
      String piece, int patternOffset, String text, int from, int limit, Fit fit) {
    if (piece.isEmpty()) {
      return from;
    }
    int[] border = new int[piece.length()];
    for (int i = 1; i < piece.length(); i++) {
      border[i] = advance(piece, border, border[i - 1], piece.charAt(i));
    }
    for (int i = from, matched = 0; i < limit; i++) {
      matched = advance(piece, border, matched, text.charAt(i));
      if (matched == piece.length()) {
        if (fit.test(patternOffset, i + 1 - matched, matched)) {
          return i + 1;
        }
        matched = border[matched - 1];
      }
    }
    return -1;
  }

  private static int advance(String piece, int[] border, int matched, char next) {
    int length = matched;
    while (length > 0 && piece.charAt(length) != next) {
      length = border[length - 1];
    }
    return piece.charAt(length) == next ? length + 1 : 0;
  }
}
