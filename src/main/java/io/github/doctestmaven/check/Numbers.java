package io.github.doctestmaven.check;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to compare floating-point numbers loosely. The text around them is left exact. */
final class Numbers {
  /** A dot that starts a wildcard is not part of the number before it. */
  private static final String FINITE =
      "[+-]?(?<!\\d)(?:(?:\\d++\\.(?!\\.\\.)(?<fraction>\\d*+)|(?<!\\.)\\.(?<bare>\\d++))(?:[eE](?<exponent>[+-]?\\d++))?"
          + "|\\d++[eE](?<whole>[+-]?\\d++))";

  private static final Pattern DECIMAL = Pattern.compile(FINITE);
  private static final Pattern ANY_FLOAT = Pattern.compile(FINITE + "|[+-]?\\b(?:nan|inf)\\b");
  private static final char PLACE = '\ufff9';
  private static final double RELATIVE = 1e-5;
  private static final double ABSOLUTE = 1e-8;

  private Numbers() {}

  /** pytest's NUMBER: respells each actual number that is right to the recorded digits. */
  static String roundedAsRecorded(String recorded, String actual) {
    Matcher want = DECIMAL.matcher(recorded);
    Matcher got = DECIMAL.matcher(actual);
    StringBuilder respelled = new StringBuilder();
    while (got.find()) {
      if (!want.find()) {
        return actual;
      }
      double digits = length(want.group("fraction")) + length(want.group("bare"));
      double tolerance =
          Math.pow(10, value(want.group("exponent")) + value(want.group("whole")) - digits);
      boolean close = Math.abs(value(want.group()) - value(got.group())) <= tolerance;
      got.appendReplacement(respelled, close ? want.group() : got.group());
    }
    return want.find() ? actual : got.appendTail(respelled).toString();
  }

  /** doctestplus's FLOAT_CMP. */
  static boolean matchesClosely(String recorded, String actual, boolean wildcards) {
    Skeleton want = Skeleton.of(recorded);
    Skeleton got = Skeleton.of(actual);
    Wildcards.Fit fit =
        (wantOffset, gotOffset, length) ->
            want.numbers().subMap(wantOffset, wantOffset + length).entrySet().stream()
                .allMatch(
                    each ->
                        isClose(
                            each.getValue(),
                            got.numbers().get(each.getKey() - wantOffset + gotOffset)));
    return wildcards
        ? Wildcards.matches(want.text(), got.text(), fit)
        : want.text().equals(got.text()) && fit.test(0, 0, want.text().length());
  }

  private static boolean isClose(double recorded, Double actual) {
    if (actual == null) {
      return false;
    }
    if (!Double.isFinite(recorded) || !Double.isFinite(actual)) {
      return Double.compare(recorded, actual) == 0;
    }
    return Math.abs(actual - recorded) <= ABSOLUTE + RELATIVE * Math.abs(recorded);
  }

  private static int length(String digits) {
    return digits == null ? 0 : digits.length();
  }

  private static double value(String number) {
    return number == null
        ? 0
        : Double.parseDouble(number.replace("nan", "NaN").replace("inf", "Infinity"));
  }

  /** A text with one character in the place of each number, and the numbers by their places. */
  private record Skeleton(String text, SortedMap<Integer, Double> numbers) {
    static Skeleton of(String source) {
      StringBuilder text = new StringBuilder();
      SortedMap<Integer, Double> numbers = new TreeMap<>();
      Matcher number = ANY_FLOAT.matcher(source);
      int start = 0;
      while (number.find()) {
        // Arrays pad their numbers to a common width, so the padding varies with the digits.
        String between = source.substring(start, number.start());
        int length = between.length();
        while (length > 0 && between.charAt(length - 1) == ' ') {
          length--;
        }
        boolean partsWords =
            length < between.length()
                && (length == 0 || Character.isLetterOrDigit(between.charAt(length - 1)));
        text.append(between, 0, length).append(partsWords && !text.isEmpty() ? " " : "");
        numbers.put(text.length(), value(number.group()));
        text.append(PLACE);
        start = number.end();
      }
      return new Skeleton(text.append(source, start, source.length()).toString(), numbers);
    }
  }
}
