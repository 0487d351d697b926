package io.github.doctestmaven.compare;

import io.github.doctestmaven.transcript.Flag;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;

/** doctest's rules for comparing two texts, with the flags of pytest and doctestplus. */
public final class Comparison {
  private static final Pattern UNICODE_PREFIX = Pattern.compile("(?U)(?<!\\w)[uU](?=[rR]?['\"])");
  private static final Pattern BYTES_PREFIX = Pattern.compile("(?U)(?<!\\w)[bB](?=[rR]?['\"])");
  private static final Pattern MAIN_MODULE =
      Pattern.compile("(?<=<class '|[<\\[( ])__main__\\.(?!py\\b)");
  private static final Pattern WHITE_SPACE = Pattern.compile("(?U)[\\s\\x1c-\\x1f]++");

  private Comparison() {}

  public static boolean matches(String recorded, String actual, Set<Flag> flags) {
    String want = recorded;
    String got = OutputLines.ended(actual);
    if (want.equals(got)
        || flags.contains(Flag.IGNORE_OUTPUT)
        || flags.contains(Flag.IGNORE_OUTPUT_3)) {
      return true;
    }
    if (flags.contains(Flag.IGNORE_MAIN_MODULE) && !want.contains("__main__.")) {
      got = withoutMainModule(got);
    }
    if (flags.contains(Flag.ALLOW_UNICODE)) {
      want = UNICODE_PREFIX.matcher(want).replaceAll("");
      got = UNICODE_PREFIX.matcher(got).replaceAll("");
    }
    if (flags.contains(Flag.ALLOW_BYTES)) {
      want = BYTES_PREFIX.matcher(want).replaceAll("");
      got = BYTES_PREFIX.matcher(got).replaceAll("");
    }

    // Trailing space is tried both ways, since a wildcard may stand next to it.
    return matchesAsIs(want, got, flags)
        || matchesAsIs(
            OutputLines.mapLines(want, String::stripTrailing),
            OutputLines.mapLines(got, String::stripTrailing),
            flags);
  }

  public static String withoutMainModule(String text) {
    return MAIN_MODULE.matcher(text).replaceAll("");
  }

  private static boolean matchesAsIs(String recorded, String actual, Set<Flag> flags) {
    if (matchesSpelled(recorded, actual, flags)) {
      return true;
    }
    // doctest lets an escape such as \xe9 stand for its character.
    return (recorded.contains("\\") || actual.contains("\\"))
        && matchesSpelled(toAscii(recorded), toAscii(actual), flags);
  }

  private static boolean matchesSpelled(String recorded, String actual, Set<Flag> flags) {
    String want = recorded;
    String got = actual;
    if (want.equals(got)) {
      return true;
    }
    if (!flags.contains(Flag.DONT_ACCEPT_TRUE_FOR_1)
        && ((want.equals("1\n") && got.equals("True\n"))
            || (want.equals("0\n") && got.equals("False\n")))) {
      return true;
    }
    if (!flags.contains(Flag.DONT_ACCEPT_BLANKLINE)) {
      want =
          OutputLines.mapLines(
              want, line -> line.stripTrailing().equals(OutputLines.BLANK_LINE) ? "" : line);
      got = OutputLines.mapLines(got, line -> line.isBlank() ? "" : line);
    }
    if (flags.contains(Flag.NORMALIZE_WHITESPACE)) {
      want = WHITE_SPACE.matcher(want).replaceAll(" ").strip();
      got = WHITE_SPACE.matcher(got).replaceAll(" ").strip();
    }
    boolean wildcards = flags.contains(Flag.ELLIPSIS);
    return want.equals(got)
        || (wildcards && Wildcards.matches(want, got))
        || Numbers.matches(want, got, flags);
  }

  private static String toAscii(String text) {
    StringBuilder ascii = new StringBuilder();
    HexFormat hex = HexFormat.of();
    text.codePoints()
        .forEach(
            c -> {
              if (c < 0x80) {
                ascii.append((char) c);
              } else if (c < 0x100) {
                ascii.append("\\x").append(hex.toHexDigits((byte) c));
              } else if (c < 0x10000) {
                ascii.append("\\u").append(hex.toHexDigits((char) c));
              } else {
                ascii.append("\\U").append(hex.toHexDigits(c));
              }
            });
    return ascii.toString();
  }
}
