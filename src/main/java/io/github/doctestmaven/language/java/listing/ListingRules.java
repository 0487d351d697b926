package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.compare.Comparison;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.OutputLines;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.java.code.StatedValue;
import io.github.doctestmaven.language.java.code.ValueText;
import io.github.doctestmaven.language.java.output.JavaDrift;
import io.github.doctestmaven.language.java.output.JavaRules;
import io.github.doctestmaven.language.java.output.OlderWording;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ResultComments;
import io.github.doctestmaven.language.listing.StatedException;
import io.github.doctestmaven.transcript.Flag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How the result of a listing is stated. */
public record ListingRules(Claim claim) implements Rules {
  private static final String UNCAUGHT = "Exception in thread \"main\" ";
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|(?<![\\w.])\\d++(?:\\.\\d++)?[LlFfDd]\\b");
  private static final Pattern COUNTS =
      Pattern.compile("[\\w.\\[\\]]++(?:\\+\\+|--);?\\s*+(?:$|//)");
  private static final Pattern COMMENT = Pattern.compile("^[^\"]*?\"?\\s(?:/\\*|//)");
  private static final Pattern EXCEPTION =
      Pattern.compile(
          "(?:throws )?(?:an? )?((?:[\\w$]++\\.)*[\\w$]++)(?:[.!]|: ?(.*)|\\((\".*\")?\\))?\n");

  @Override
  public boolean accepts(String recorded, Outcome outcome, Set<Flag> flags) {
    if (claim == Claim.OUTPUT && outcome.thrown().isPresent() && recorded.contains(UNCAUGHT)) {
      return new JavaRules().accepts(recorded.replace(UNCAUGHT, ""), outcome, flags);
    }
    if (outcome.thrown().isPresent() || claim == Claim.THROWS) {
      return outcome.thrown().isPresent()
          && unrecordedException(recorded, outcome).isEmpty()
          && hasMessage(recorded, outcome, flags);
    }
    return switch (claim) {
      case VALUE, PRINTS ->
          !recorded.isBlank()
              && ((claim == Claim.VALUE && outcome.value().isPresent())
                  ? isValue(recorded, outcome.value().get(), outcome, flags)
                  : isPrinted(recorded, outcome, flags));
      case OUTPUT, OUTPUT_SO_FAR -> new JavaRules().accepts(recorded, outcome, flags);
      default -> true;
    };
  }

  private static boolean isValue(
      String recorded, Outcome.Value value, Outcome outcome, Set<Flag> flags) {
    String stated = recorded.strip();
    Optional<Boolean> verdict =
        value.stated().equals(stated) ? value.isAsStated() : Optional.empty();
    if (verdict.orElse(false)
        || stated.equals(respelled(stated, value))
        || Comparison.matches(recorded, value.asSource(), flags)) {
      return true;
    }
    // The text of a value cannot stand in for a literal: 1 is not "1".
    return verdict.isEmpty()
        && !StatedValue.parse(stated).filter(StatedValue::isLiteral).isPresent()
        && Stream.of(value.asShown(), value.asText(), unquoted(value.asSource()))
            .map(text -> JavaDrift.respelled(text, recorded, outcome))
            .anyMatch(
                text ->
                    Comparison.matches(recorded, text, flags)
                        || Comparison.matches(unquoted(recorded), text, flags));
  }

  /** A comment cannot show the space around a line, and authors often put it in quotes. */
  private static boolean isPrinted(String recorded, Outcome outcome, Set<Flag> flags) {
    String printed =
        OutputLines.mapLines(
            JavaDrift.respelled(outcome.output(), recorded, outcome), String::strip);
    String withEarlier = OutputLines.mapLines(outcome.outputWithErrors(), String::strip);
    return Comparison.matches(recorded, printed, flags)
        || (!withEarlier.isEmpty() && Comparison.matches(recorded, withEarlier, flags))
        || (printed.isEmpty() && recorded.equals("nothing\n"))
        || ResultComments.isOnOneLine(recorded, printed)
        || JavaResults.withoutNote(recorded.strip()).equals(printed.strip())
        || isSetOff(recorded.strip(), printed.strip())
        || (isQuoted(recorded) && Comparison.matches(unquoted(recorded), outcome.output(), flags));
  }

  /** In single quotes or backquotes, or before a note in words. */
  private static boolean isSetOff(String stated, String printed) {
    return !printed.isEmpty()
        && (stated.equals("'" + printed + "'")
            || stated.equals("`" + printed + "`")
            || stated.matches(Pattern.quote(printed) + " \\(\\p{Ll}++(?: \\p{L}++)++\\)"));
  }

  private static boolean isQuoted(String recorded) {
    return recorded.startsWith("\"") && LITERAL.matcher(recorded.strip()).matches();
  }

  private static String unquoted(String text) {
    return LITERAL
        .matcher(text)
        .replaceAll(
            literal ->
                Matcher.quoteReplacement(
                    StatedValue.parse(literal.group())
                        .map(StatedValue::literalText)
                        .orElse(literal.group())));
  }

  private static boolean hasMessage(String recorded, Outcome outcome, Set<Flag> flags) {
    Optional<String> stated = StatedException.messageIn(recorded, EXCEPTION, flags);
    if (stated.isEmpty()) {
      return true;
    }
    String actual =
        StatedException.messageOf(
            OlderWording.asRecorded(outcome.thrown().orElseThrow().summary(), recorded));
    return Stream.of(stated.get(), isQuoted(stated.get()) ? unquoted(stated.get()) : stated.get())
        .anyMatch(text -> Comparison.matches(text + "\n", actual, flags));
  }

  /** The outcome's faults are the names of the exception's class and of those that it extends. */
  @Override
  public Optional<String> unrecordedException(String recorded, Outcome outcome) {
    if (claim == Claim.OUTPUT && recorded.contains(UNCAUGHT)) {
      return new JavaRules().unrecordedException(recorded.replace(UNCAUGHT, ""), outcome);
    }
    Matcher stated = EXCEPTION.matcher(recorded);
    boolean named =
        (claim == Claim.VALUE || claim == Claim.THROWS)
            && stated.matches()
            && outcome.faults().stream()
                .anyMatch(
                    name ->
                        ("." + name.replace('$', '.'))
                            .endsWith("." + stated.group(1).replace('$', '.')));
    boolean anyWillDo =
        claim == Claim.THROWS && JavaResults.ANY_EXCEPTION.matcher(recorded.strip()).matches();
    return named || anyWillDo ? Optional.empty() : outcome.thrown().map(Outcome.Thrown::type);
  }

  @Override
  public String describeMismatch(Outcome outcome) {
    return claim == Claim.THROWS && outcome.thrown().isEmpty()
        ? "it throws no exception"
        : Rules.super.describeMismatch(outcome);
  }

  @Override
  public List<String> transcribe(Outcome outcome, List<String> recorded) {
    String old = recorded.isEmpty() ? "" : recorded.get(0);
    if (outcome.thrown().isPresent()) {
      return StatedException.transcribe(
          outcome.thrown().get(),
          StatedException.in(old + "\n", EXCEPTION),
          unrecordedException(old + "\n", outcome).isEmpty(),
          message ->
              old.matches("[^:]*\\(\".*")
                  ? "(" + ValueText.asSource(message.strip()) + ")"
                  : ": " + message);
    }
    if (claim == Claim.VALUE && outcome.value().isPresent()) {
      return OutputLines.lines(respelled(old, outcome.value().get()) + "\n");
    }
    List<String> printed = OutputLines.lines(claim == Claim.THROWS ? "" : outcome.output());
    if (claim == Claim.VALUE || claim == Claim.PRINTS) {
      printed.replaceAll(line -> isQuoted(old) ? ValueText.asSource(line) : line.strip());
    }
    return printed;
  }

  @Override
  public Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    if (claim.isOutput()) {
      return ResultComments.inBlock(correction);
    }
    String old = correction.example().recorded().text().strip();
    String fresh = String.join("\n", correction.lines());
    boolean isValue = claim == Claim.VALUE && outcome.value().isPresent();
    // Authors show the variable after it, which is not its value.
    boolean counts = !old.isEmpty() && COUNTS.matcher(correction.example().typed()).lookingAt();
    return counts
            || COMMENT.matcher(old).find()
            || (fresh.equals("null")
                && correction.example().recorded().spelling().has(Spelling.Trait.BARE))
        ? Optional.of(ResultComments.SAYS_MORE)
        : ResultComments.inComment(correction, outcome, isValue);
  }

  /** A value in the manner of what was stated before. */
  private static String respelled(String old, Outcome.Value value) {
    Optional<StatedValue> stated = StatedValue.parse(old);
    if (old.matches("\\w++\\[\\d++\\] \\{.*")) {
      return value.asShown();
    }
    if (old.matches("[A-Z]\\w*+\\.[A-Z_\\d]++")
        && value.qualified().startsWith(old.substring(0, old.indexOf('.') + 1))) {
      return value.qualified();
    }
    if (old.matches("-?[\\d.]++[LFDlfd]")
        && value.asSource().matches(old.matches(".*[Ll]") ? "-?\\d++" : "-?\\d++\\.\\d++")) {
      return value.asSource() + old.charAt(old.length() - 1);
    }
    String text = value.asText();
    boolean wasPlain = !old.isEmpty() && stated.isEmpty() && !old.contains("\"");
    boolean staysPlain =
        !text.isBlank()
            && text.equals(text.strip())
            && !text.contains("\n")
            && !text.contains("@")
            && !text.contains(" //")
            && StatedValue.parse(text).isEmpty();
    return wasPlain && staysPlain ? text : value.asSource();
  }
}
