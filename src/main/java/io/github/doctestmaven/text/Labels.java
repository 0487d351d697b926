package io.github.doctestmaven.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The labels with which authors mark code as old or wrong. docs/api.md prints these lists whole.
 */
public final class Labels {
  static final List<String> WORDS =
      List.of(
          "before",
          "previously",
          "old",
          "old api",
          "old code",
          "old version",
          "old way",
          "was",
          "instead of",
          "wrong",
          "incorrect",
          "bad",
          "illegal",
          "error",
          "compile error",
          "compile-time error",
          "compilation error",
          "compiler error",
          "not allowed",
          "no such method",
          "does not work",
          "this does not work",
          "do not do this");

  /** These count inside a sentence too. */
  static final List<String> OF_NOT_COMPILING =
      List.of(
          "does not compile",
          "do not compile",
          "will not compile",
          "would not compile",
          "fails to compile",
          "fail to compile",
          "no longer compiles");

  private static final String CROSSES = "\u274c\u2717\u2718";

  /** The signs of a comment, of emphasis, and those that end a label. */
  private static final String MARKUP = " /*#_`.:!";

  private static final Pattern VERSION = Pattern.compile("v?\\d++(?:\\.\\d++)?\\.x");
  private static final Pattern COLON_OR_DASH = Pattern.compile(":|\\s-|--|[\u2013\u2014]");

  private Labels() {}

  /**
   * Whether a comment is a label, starts with one and a colon or a dash, or says that its code does
   * not compile.
   */
  public static boolean isInComment(String comment) {
    String text = plain(comment);
    return isLabel(plain(COLON_OR_DASH.split(text, 2)[0]))
        || OF_NOT_COMPILING.stream()
            .anyMatch(words -> (text + " ").replaceAll("\\W", " ").contains(words + " "));
  }

  /**
   * Whether the line above a block is a label, or ends by saying that the block does not compile.
   */
  public static boolean isLineAbove(String line) {
    String text = plain(line.replaceFirst("^\\s*+[-+] ", ""));
    return isLabel(text) || OF_NOT_COMPILING.stream().anyMatch(text::endsWith);
  }

  /** Whether a line is only the end of a sentence that is wrapped, as "error." may be. */
  public static boolean goesOnFrom(String above, String line) {
    String start = line.replaceFirst("^[\\s/*#>]++", "");
    return !start.isEmpty()
        && Character.isLowerCase(start.charAt(0))
        && above.matches("(?s).*[\\p{L},]\\s*+")
        && !plain(above).isEmpty()
        && OF_NOT_COMPILING.stream().noneMatch(plain(line)::contains);
  }

  private static boolean isLabel(String text) {
    return WORDS.contains(text)
        || VERSION.matcher(text).matches()
        || (!text.isEmpty() && CROSSES.indexOf(text.charAt(0)) >= 0);
  }

  /** In lower case, with no markup around it, and with n't spelled out. */
  private static String plain(String written) {
    String text =
        String.join(
                " ",
                written
                    .toLowerCase(Locale.ROOT)
                    .replace("*", "")
                    .replace("`", "")
                    .split("[\\s\u00a0]++", -1))
            .replace('\u2019', '\'')
            .replace("won't", "will not")
            .replace("n't", " not");
    int start = 0;
    int end = text.length();
    while (start < end && MARKUP.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && MARKUP.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }
}
