package io.github.doctestmaven.compare;

import io.github.doctestmaven.transcript.Flag;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The two ways to compare floating-point numbers loosely: pytest's NUMBER and doctestplus's
 * FLOAT_CMP. The text around the numbers is left exact.
 */
final class Numbers {
  /** A dot that belongs to a wildcard is not part of a number. */
  private static final Pattern FLOAT =
      Pattern.compile(
          "[+-]?(?<!\\d)(?:(?:\\d++\\.(?!\\.\\.)\\d*+|(?<!\\.)\\.\\d++)(?:[eE][+-]?\\d++)?"
              + "|\\d++[eE][+-]?\\d++)|[+-]?\\b(?:nan|inf)\\b");

  private static final Pattern FLOAT_OR_ITS_START =
      Pattern.compile(FLOAT.pattern() + "|[+-]?(?<!\\d)\\d++(?=\\.\\.\\.)");

  /** The rest of a name, a version or an address. Angles and times are written 12h30m15.5s. */
  private static final Pattern JOINED_BEFORE =
      Pattern.compile("(?:[A-Za-z_](?<![\\d.][dhmx])|\\w\\.|[A-Za-z]{2}[-/]|[A-Za-z][=>~]=)\\z");

  /** A unit may follow a number, but not more of a version or a hash. */
  private static final Pattern JOINED_AFTER =
      Pattern.compile(
          "\\.\\w|(?:[a-ce-f_]++|rc|dev|post|alpha|beta)\\d|-(?:alpha|beta|rc|dev|SNAPSHOT)");

  /** No program spells a float so, and many hashes look like it. */
  private static final Pattern HEXADECIMAL = Pattern.compile("[+-]?\\d++[eE]\\d++");

  private static final Pattern SHORT_POWER = Pattern.compile("[+-]?\\d{1,2}[eE]\\d{1,3}");
  private static final Pattern PADDED_WILDCARD =
      Pattern.compile("(?<=[^\\p{L}\\d .]|^) ++(?=\\.{3})");

  private static final String SEPARATORS = " \t\n,;=()[]{}<>'\".";
  private static final int MAX_LENGTH = 400;
  private static final char PLACE = '\ufff9';
  private static final BigDecimal RELATIVE = new BigDecimal("1e-5");
  private static final BigDecimal ABSOLUTE = new BigDecimal("1e-8");

  private Numbers() {}

  /** Whether the texts are the same but for numbers that one of the flags finds close enough. */
  static boolean matches(String recorded, String actual, Set<Flag> flags) {
    if (!flags.contains(Flag.NUMBER) && !flags.contains(Flag.FLOAT_CMP)) {
      return false;
    }
    Skeleton got = Skeleton.of(actual, FLOAT, flags);
    // The digits in "12..." may start an integer or a float.
    Stream<Pattern> forms =
        flags.contains(Flag.ELLIPSIS) ? Stream.of(FLOAT, FLOAT_OR_ITS_START) : Stream.of(FLOAT);
    // A wildcard may stand for numbers, whose padding has been taken away.
    String tight =
        flags.contains(Flag.FLOAT_CMP) && flags.contains(Flag.ELLIPSIS)
            ? PADDED_WILDCARD.matcher(recorded).replaceAll("")
            : recorded;
    return forms.anyMatch(form -> matches(Skeleton.of(tight, form, flags), got, flags));
  }

  private static boolean matches(Skeleton want, Skeleton got, Set<Flag> flags) {
    boolean wildcards = flags.contains(Flag.ELLIPSIS);
    Wildcards.Fit fit =
        (wantOffset, gotOffset, length) ->
            want.numbers().subMap(wantOffset, wantOffset + length).entrySet().stream()
                .allMatch(
                    each -> {
                      String number = got.numbers().get(each.getKey() - wantOffset + gotOffset);
                      boolean cut =
                          wildcards && want.text().startsWith(Wildcards.SIGN, each.getKey() + 1);
                      return number != null
                          && ((cut && number.startsWith(each.getValue()))
                              || ((!cut || flags.contains(Flag.FLOAT_CMP))
                                  && isClose(each.getValue(), number, flags)));
                    });
    return wildcards
        ? Wildcards.matches(want.text(), got.text(), fit)
        : want.text().equals(got.text()) && fit.test(0, 0, want.text().length());
  }

  private static boolean isClose(String recorded, String actual, Set<Flag> flags) {
    Optional<BigDecimal> want = finite(recorded);
    Optional<BigDecimal> got = finite(actual);
    if (want.isEmpty() || got.isEmpty()) {
      return unsigned(recorded).equals(unsigned(actual));
    }
    BigDecimal distance = want.get().subtract(got.get()).abs();
    boolean hasLastDigit = !recorded.matches("[+-]?\\d++");
    return (flags.contains(Flag.NUMBER) && hasLastDigit && distance.compareTo(want.get().ulp()) < 0)
        || (flags.contains(Flag.FLOAT_CMP)
            && distance.compareTo(ABSOLUTE.add(RELATIVE.multiply(want.get().abs()))) <= 0);
  }

  private static String unsigned(String number) {
    return number.replaceFirst("^\\+|^-(?=nan)", "");
  }

  /** Empty too for a number so long or large that arithmetic on it would be slow. */
  private static Optional<BigDecimal> finite(String number) {
    try {
      return Optional.of(number)
          .filter(text -> text.length() <= MAX_LENGTH)
          .map(BigDecimal::new)
          .filter(value -> Math.abs(value.scale()) <= 2 * MAX_LENGTH);
    } catch (NumberFormatException notFinite) {
      return Optional.empty();
    }
  }

  private static boolean standsAlone(String text, int start, int end) {
    int digits = "+-".indexOf(text.charAt(start)) < 0 ? start : start + 1;
    if (HEXADECIMAL.matcher(text).region(start, end).matches()) {
      return SHORT_POWER.matcher(text).region(start, end).matches()
          && (start == 0 || SEPARATORS.indexOf(text.charAt(start - 1)) >= 0)
          && (end == text.length() || SEPARATORS.indexOf(text.charAt(end)) >= 0);
    }
    if (text.startsWith(".\n", end - 1)
        && text.substring(Math.max(0, start - 2), start).matches("[A-Za-z] ")) {
      return false; // An integer, and the end of a sentence.
    }
    boolean joinedAfter =
        text.charAt(end - 1) == '.'
            ? text.substring(end, Math.min(text.length(), end + 2)).matches("[A-Za-z_]{2}")
            : JOINED_AFTER.matcher(text).region(end, text.length()).lookingAt();
    return !joinedAfter
        && !JOINED_BEFORE.matcher(text.substring(Math.max(0, digits - 3), digits)).find();
  }

  /** A text with one character in the place of each number, and the numbers by their places. */
  private record Skeleton(String text, SortedMap<Integer, String> numbers) {
    static Skeleton of(String source, Pattern form, Set<Flag> flags) {
      StringBuilder text = new StringBuilder();
      SortedMap<Integer, String> numbers = new TreeMap<>();
      int start = 0;
      for (Matcher number = form.matcher(source); number.find(); ) {
        if (standsAlone(source, number.start(), number.end())) {
          String between = source.substring(start, number.start());
          text.append(flags.contains(Flag.FLOAT_CMP) ? unpadded(between, start == 0) : between);
          numbers.put(text.length(), number.group());
          text.append(PLACE);
          start = number.end();
        }
      }
      return new Skeleton(text.append(source, start, source.length()).toString(), numbers);
    }

    /** Arrays pad their numbers to a common width, so the padding varies with the digits. */
    private static String unpadded(String between, boolean opensText) {
      int length = between.length();
      while (length > 0 && between.charAt(length - 1) == ' ') {
        length--;
      }
      boolean partsWords =
          length < between.length()
              && (length == 0 ? !opensText : Character.isLetterOrDigit(between.charAt(length - 1)));
      return between.substring(0, length) + (partsWords ? " " : "");
    }
  }
}
