package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A block of code with no prompt.
 *
 * @param output the block after it that states all that it prints
 * @param earlier the blocks before it in its section that checks look at
 */
public record Listing(
    Block block,
    Optional<Block> output,
    RunOptions runOptions,
    Reading reading,
    Origin origin,
    List<CodeBlock> earlier) {
  /** How much is asked of listings. */
  public enum Level {
    OFF,
    API,
    AUTO,
    RESULTS,
    COMPILE,
    RUN;

    /** Whether those that state results run. */
    public boolean runs() {
      return this != OFF && this != API;
    }

    public boolean holdsAgainstApi() {
      return this == API || this == AUTO;
    }

    /** Whether those that state no result are compiled too, and a sketch fails. */
    public boolean isStrict() {
      return this == COMPILE || this == RUN;
    }
  }

  /** What authors write for code that they leave out. */
  public static final String GAP = "...";

  private static final Set<String> MAY_BE_OUTPUT =
      Set.of("", "text", "txt", "plaintext", "console", "none");
  private static final Pattern FRAME =
      Pattern.compile(
          "(?i)</?\\w++[^<>]*+>|\\{@(?:code|snippet).*|^\\s*+(?:```|~~~|\\.\\. |\\[|:\\w++:).*|^[\\p{Punct}\\s]*+$");

  /** A closed list, since a line such as "To change the output:" leads in to something else. */
  private static final String FILLER =
      "(?:this|it|its|which|that|the|and|will|would|should|then|code|program|example|snippet|above|below|running|when|run|executed|expected|sample|resulting|standard|console|produces?|gives?|yields?|generates?|results?|in|on|out|following|follows|here|is|be|as|looks?|like|you|we|see|get)";

  private static final Pattern LEAD_IN =
      Pattern.compile(
          "(?i)\\W*+(?:"
              + FILLER
              + ",? ){0,9}(?:outputs?|prints?|printed)(?: (?:to|"
              + FILLER
              + ")){0,6}\\W*+");
  private static final Pattern CLOSES_FENCE = Pattern.compile("\\s*+```++\\s*+");
  private static final Pattern LIST_ITEM = Pattern.compile("[\\s*]*+[<(]?(\\d{1,2})[.)>]\\s");

  /** A comment that starts with dots, says that code is omitted, or names steps and trails off. */
  private static final Pattern STANDS_FOR_CODE =
      Pattern.compile(
          "(?i)[/*#(\\s]++(?:(?:\\. ?\\. ?\\.|\\u2026).*|.{0,60}\\b(?:omitted|elided|left out)\\b.{0,20}"
              + "|(?:add|fill|populate|insert|put|load|set|configure|do)\\b.{0,80}(?:\\.{3}|\\u2026)\\W*+)");

  private static final int MAX_GAP = 12;
  private static final int MAX_LEAD = 4;

  /**
   * Whether a block holds the output of the one before it, by its label or by what leads in to it.
   */
  static boolean isOutputOf(Block listing, Block next, Reading reading) {
    if (next.role() != Block.Role.DELIMITED
        || listing.lines().isEmpty()
        || reading.promptFinder().prompts().first(next.lines()) >= 0) {
      return false;
    }
    int from = listing.lines().get(listing.lines().size() - 1).number() + 1;
    int to = next.lines().isEmpty() ? next.line() : next.lines().get(0).number();
    boolean isShell =
        !next.lines().isEmpty() && next.lines().get(0).text().stripLeading().startsWith("$ ");
    if (next.label().equals("output")
        || isShell
        || !MAY_BE_OUTPUT.contains(next.label())
        || to - from > MAX_GAP) {
      return next.label().equals("output");
    }
    List<String> between =
        IntStream.range(from, to)
            .mapToObj(number -> FRAME.matcher(reading.textOf(number)).replaceAll("").strip())
            .filter(text -> text.chars().anyMatch(Character::isLetter))
            .toList();
    return between.size() == 1 && LEAD_IN.matcher(between.get(0)).matches();
  }

  /** A block of {@link #GAP} for each comment that stands for code, as "... fill the list" does. */
  static List<Block> gapsIn(Block block, Syntax syntax) {
    return block.lines().stream()
        .filter(line -> isGap(line.text().strip(), syntax))
        .map(
            line ->
                Block.of(
                    line.number(),
                    List.of(line.withText(GAP)),
                    block.label(),
                    block.role(),
                    block.spelling()))
        .toList();
  }

  private static boolean isGap(String line, Syntax syntax) {
    return (line.startsWith(syntax.comment()) || line.startsWith("/*"))
        && STANDS_FOR_CODE.matcher(line).matches();
  }

  /** What the output block states. Readers see it as it stands, so a blank line is itself. */
  public Optional<Recorded> statedOutput() {
    return output.map(
        other ->
            Recorded.apart(
                Lines.dedent(Lines.trim(other.lines())),
                other.spelling().with(Spelling.Trait.BLANK_LINES)));
  }

  /** For a language whose own tools cut a listing into statements. */
  public Format.Inspector inspector() {
    return reading.inspector();
  }

  /** The nearest line with words above a block, without markup. */
  static Optional<Line> leadIn(Block block, Reading reading) {
    return IntStream.iterate(
            block.line() - 1, line -> line > Math.max(0, block.line() - MAX_LEAD), line -> line - 1)
        .mapToObj(reading::lineAt)
        .flatMap(Optional::stream)
        .takeWhile(line -> !CLOSES_FENCE.matcher(line.text()).matches())
        .map(line -> line.withText(FRAME.matcher(line.text()).replaceAll("").strip()))
        .filter(line -> !line.isBlank())
        .findFirst();
  }

  /** The numbers of the list that follows it, which its comments may point to. */
  public Set<String> numbersBelow() {
    int end = block.lines().get(block.lines().size() - 1).number();
    Set<String> numbers = new HashSet<>();
    for (int line = end + 1, last = line; line <= last + MAX_LEAD; line++) {
      Matcher item = LIST_ITEM.matcher(reading.textOf(line));
      if (item.lookingAt()) {
        numbers.add(item.group(1));
        last = line;
      }
    }
    return numbers;
  }

  /**
   * As a part of a file, which may need more of that than can be given to it, and so is never held
   * to be whole.
   */
  public Listing asPart() {
    return new Listing(
        block,
        output,
        level().isStrict() ? runOptions.with(Level.RESULTS) : runOptions,
        reading,
        origin,
        earlier);
  }

  public Level level() {
    return runOptions.listings();
  }

  /** One of its examples, with the flags that its own comment sets. */
  public Example example(
      int line, Syntax syntax, Example.Purpose purpose, String code, Recorded recorded) {
    return InlineFlags.apply(
        new Example(
            new Line(line, "", "", Line.UNMAPPED),
            syntax,
            purpose,
            code,
            recorded,
            runOptions,
            ""));
  }
}
