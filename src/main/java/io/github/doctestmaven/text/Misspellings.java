package io.github.doctestmaven.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds the name that a wrong one was meant to be. */
public final class Misspellings {
  private static final int MAX_LISTED = 8;

  private Misspellings() {}

  /** The way out for a name that is none of some: the nearest, or those that there are. */
  public static String advice(String wrong, Collection<String> names) {
    List<String> nearest =
        names.stream().sorted(Comparator.comparingDouble(name -> unlikeness(wrong, name))).toList();
    if (nearest.isEmpty()) {
      return "";
    }
    if (unlikeness(wrong, nearest.get(0)) < 0.4) {
      return "; did you mean " + nearest.get(0) + "?";
    }
    return (names.size() > MAX_LISTED ? "; the nearest are " : "; it has ")
        + String.join(", ", nearest.subList(0, Math.min(MAX_LISTED, nearest.size())));
  }

  /**
   * Whether a name is a slip of the finger for another, and not a name of its own. Short names are
   * often one letter apart, and so are a plural, a prefix, a number or a letter as in SourceB, and
   * a form such as Parser.
   */
  public static boolean isSlip(String wrong, String real) {
    if (wrong.equals(real) || wrong.length() < 4 || Math.abs(wrong.length() - real.length()) > 1) {
      return false;
    }
    String a = wrong.toLowerCase(Locale.ROOT);
    String b = real.toLowerCase(Locale.ROOT);
    if (a.equals(b)) {
      return true;
    }
    // Most names differ at both ends, which is quicker to see.
    if ((a.charAt(0) != b.charAt(0) && !a.endsWith(b.substring(b.length() - 1)))
        || distance(a, b) != 1) {
      return false;
    }
    String longer = a.length() > b.length() ? a : b;
    String shorter = a.length() > b.length() ? b : a;
    boolean isOtherForm =
        longer.matches(Pattern.quote(shorter) + "[sdr]")
            || wrong.matches(Pattern.quote(real) + "[A-Z]")
            || !a.replaceAll("\\D", "").equals(b.replaceAll("\\D", ""));
    boolean isSwap = Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
    int least = a.length() == b.length() && !isSwap ? 7 : 6;
    return b.length() >= least
        && (isSwap || a.charAt(0) == b.charAt(0))
        && !longer.endsWith(shorter)
        && !isOtherForm;
  }

  /** From 0 to 1. A name that holds the other, as getSize holds size, is close to it. */
  private static double unlikeness(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT);
    String b = other.toLowerCase(Locale.ROOT);
    double share = (double) distance(a, b) / Math.max(a.length(), b.length());
    boolean holdsOther =
        (a.length() > 2 && b.contains(a)) || (2 * b.length() >= a.length() && a.contains(b));
    return !holdsOther ? share : b.startsWith(a) ? share / 3 : share / 2;
  }

  /** How many letters must be added, dropped, changed or swapped. */
  public static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        boolean isSwapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        cost[i][j] =
            Math.min(
                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                isSwapped ? Math.min(change, cost[i - 2][j - 2] + 1) : change);
      }
    }
    return cost[a.length()][b.length()];
  }
}
