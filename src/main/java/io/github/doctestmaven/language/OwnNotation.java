package io.github.doctestmaven.language;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.transcript.Example;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells a result that its author has described from one that is spelled as a program would show it.
 */
public final class OwnNotation {
  private static final Pattern ENCLOSED =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\([^()]*+\\)|\\[[^\\[\\]]*+\\]|\\{[^{}]*+\\}");
  private static final Pattern PROSE = Pattern.compile("[,;]| = |\\s\\p{Ll}{2,}+(?!\\S*[\\d=])");

  private static final String DECIMAL = "-?\\d{1,20}+\\.\\d{1,20}+";
  private static final Pattern TYPE = Pattern.compile("(\\[?[A-Z]\\w*[a-z]\\w*+)\\]?");
  private static final Pattern ANY_OF_A_KIND =
      Pattern.compile(
          "-?\\d++\\.\\.\\d++|[A-Z][\\w.]*+<.*>|(?:boolean|bool|int|long|float|double|str|String)(?:\\[\\])*+");
  private static final Pattern STORES =
      Pattern.compile("\\.(?:put|set|replace|getAndSet)\\((?:[^()]*,)?([^(),]++)\\)");

  private OwnNotation() {}

  /** Why a result that differs from a value may still be true of it. */
  public static Optional<String> doubt(Example example, Outcome outcome) {
    String stated = example.recorded().text().strip();
    if (example.recorded().spelling().has(Spelling.Trait.BARE)) {
      boolean isStored =
          STORES
              .matcher(example.typed())
              .results()
              .anyMatch(call -> call.group(1).strip().equals(stated));
      if (isStored || outcome.output().strip().endsWith(" " + stated)) {
        return Optional.of(
            "the comment shows "
                + (isStored
                    ? "what is stored, not what the call gives"
                    : "only the end of what is printed"));
      }
    }
    String printed = outcome.output().strip();
    if (outcome.value().isEmpty()
        && example.recorded().spelling().has(Spelling.Trait.INLINE)
        && stated.matches("(?:the|an?|its|their) \\p{Ll}[\\p{L}' ]*+")
        && !printed.isEmpty()
        && !printed.contains(" ")) {
      return Optional.of("what is printed is put in words; state the output alone");
    }
    return outcome.value().flatMap(value -> doubt(stated, value));
  }

  private static Optional<String> doubt(String stated, Outcome.Value value) {
    if (describes(stated, value.asText())) {
      return Optional.of(
          "the result is a type, a range, a choice or a rounded number; state the value itself");
    }
    if (stated.equals(value.asText()) && value.asSource().matches("(?s)[\"'].*")) {
      return Optional.of("the result shows the text of a string; write it as " + value.asSource());
    }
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
    if (stated.matches("(?s)\\w*Hash.*") && items(stated).equals(items(value.asText()))) {
      return Optional.of("the order of a hashed collection is not defined");
    }
    return Optional.empty();
  }

  private static boolean describes(String stated, String text) {
    if (stated.matches(DECIMAL) && text.matches(DECIMAL)) {
      BigDecimal rounded = new BigDecimal(stated);
      return text.length() > stated.length()
          && Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
              .anyMatch(
                  mode ->
                      new BigDecimal(text).setScale(rounded.scale(), mode).compareTo(rounded) == 0);
    }
    Matcher type = TYPE.matcher(stated);
    return ANY_OF_A_KIND.matcher(stated).matches()
        || (stated.matches("\\w++(?: ?[/|] ?\\w++)++")
            && List.of(stated.split(" ?[/|] ?")).contains(text))
        || (type.matches()
            && (text.equals("null")
                || text.matches("(?s)" + Pattern.quote(type.group(1)) + "[(\\[{@].*")));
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
