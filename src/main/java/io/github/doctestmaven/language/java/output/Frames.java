package io.github.doctestmaven.language.java.output;

import io.github.doctestmaven.compare.OutputLines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/**
 * The frames of Java's stack traces, which are never compared. A line that only looks like one is
 * output like any other.
 */
final class Frames {
  private static final Pattern FRAME =
      Pattern.compile(
          "\\|?\\s++(?:at (?:\\S++ ?)?(?:\\(.*\\))?|at \\S+?\\(.*\\).*|\\.\\.\\.(?: \\d++ [a-z ]++)?)\\s*+"
              + "|at \\S+?\\(.*\\)\\s*+");

  /**
   * Every real trace shows a snippet or the JDK at its bottom, or shares it with the one before.
   */
  private static final Pattern BOTTOM =
      Pattern.compile("REPL\\.|\\bjava\\.base/|^\\|.*\\(#\\w++:\\d++\\)$|^\\|\\s++\\.\\.\\.$");

  private static final Pattern SHARED = Pattern.compile("\\s++\\.\\.\\. \\d++ .*");

  /** A trace starts with the name of a class. */
  private static final Pattern HEADER =
      Pattern.compile("(?:^|[.$ ])\\p{Lu}\\w*+(?::|\\s*+$| thrown|\\.\\.\\.)");

  private Frames() {}

  static boolean resembles(String line) {
    return (line.contains("at ") || line.contains("...")) && FRAME.matcher(line).matches();
  }

  /** What a session showed, without the frames of its real traces. */
  static List<String> removedFrom(List<String> shown) {
    List<String> kept = new ArrayList<>();
    for (int from = 0, to; from < shown.size(); from = Math.max(to, from + 1)) {
      to = from;
      while (to < shown.size() && resembles(shown.get(to))) {
        to++;
      }
      List<String> run = shown.subList(from, Math.max(to, from + 1));
      boolean real =
          to > from
              && (run.stream().anyMatch(line -> BOTTOM.matcher(line).find())
                  || (kept.size() < from && SHARED.matcher(shown.get(to - 1)).matches()));
      if (!real) {
        kept.addAll(run);
      }
    }
    return kept;
  }

  /** What a document records, without the lines that resemble frames and are not among some. */
  static List<String> removedFrom(List<String> recorded, List<String> printed) {
    Set<String> kept = new HashSet<>();
    printed.forEach(line -> kept.add(line.stripTrailing()));
    List<String> rest = new ArrayList<>();
    boolean inTrace = false;
    for (String line : recorded) {
      if (!inTrace || !resembles(line) || kept.contains(line.stripTrailing())) {
        rest.add(line);
      }
      inTrace |= HEADER.matcher(line).find();
    }
    return rest;
  }

  /** Compares two texts, less their frames if the actual one has a real trace. */
  static boolean matchWithout(String recorded, String actual, BiPredicate<String, String> same) {
    List<String> shown = OutputLines.lines(actual);
    List<String> printed = removedFrom(shown);
    return printed.size() < shown.size()
        && same.test(
            OutputLines.join(removedFrom(OutputLines.lines(recorded), printed)),
            OutputLines.join(printed));
  }
}
