package io.github.doctestmaven.language;

import io.github.doctestmaven.check.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells a result that its author has described from one that is spelled as a program would show it.
 */
public final class OwnNotation {
  private static final Pattern ENCLOSED =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\([^()]*+\\)|\\[[^\\[\\]]*+\\]|\\{[^{}]*+\\}");
  private static final Pattern PROSE = Pattern.compile("[,;]| = |\\s\\p{Ll}{2,}+(?!\\S*[\\d=])");

  private OwnNotation() {}

  /** Why a result that differs from a value may still be true of it. */
  public static Optional<String> doubt(String stated, Outcome.Value value) {
    List<String> shown = List.of(value.asSource(), value.asText());
    if (hasWords(stated) && shown.stream().noneMatch(OwnNotation::hasWords)) {
      return Optional.of("the result is put in words; state the value alone");
    }
    if (stated.matches("(?s)[({].*")
        && shown.stream().noneMatch(text -> text.startsWith(stated.substring(0, 1)))) {
      return Optional.of(
          "the result is in a notation that the value does not have; write it as "
              + value.asSource().lines().findFirst().orElse(""));
    }
    return Optional.of("the order of a hashed collection is not defined")
        .filter(
            any -> stated.matches("(?s)\\w*Hash.*") && items(stated).equals(items(value.asText())));
  }

  private static boolean hasWords(String text) {
    String outside = text;
    for (int depth = 0; depth < 5; depth++) {
      outside = ENCLOSED.matcher(outside).replaceAll("_");
    }
    return PROSE.matcher(outside).find();
  }

  private static List<String> items(String text) {
    return Stream.of(text.split("[\\s,()\\[\\]{}\"']++"))
        .map(item -> item.replaceFirst("(?<=\\d)L$", ""))
        .sorted()
        .toList();
  }
}
