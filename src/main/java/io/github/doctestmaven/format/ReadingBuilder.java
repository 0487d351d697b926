package io.github.doctestmaven.format;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects what readers find. */
public final class ReadingBuilder {
  public static final int MAX_DEPTH = 100;

  private static final Pattern MENTION =
      Pattern.compile("(?i)^\\W*+(?:doc.?tests?|invisible|macro|include)");

  private final List<Reading.Section> sections = new ArrayList<>();
  private final List<Reading.Heading> headings = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Reading.Shown> shown = new ArrayList<>();
  private final BitSet exempt = new BitSet();
  private final BitSet doctestBlocks = new BitSet();
  private final boolean literalBlocks;
  private final boolean readsListings;
  private final boolean readsMentions;
  private final List<Mention> mentions = new ArrayList<>();
  private final Predicate<String> mayHoldOthers;
  private List<Part> parts = new ArrayList<>();
  private int depth;
  private boolean forSphinx;
  private Optional<String> labelThatRuns = Optional.empty();

  private final PromptFinder promptFinder;
  private final Format.Inspector inspector;

  ReadingBuilder(
      PromptFinder promptFinder,
      boolean literalBlocks,
      boolean readsListings,
      boolean readsMentions,
      Predicate<String> mayHoldOthers,
      Format.Inspector inspector) {
    this.mayHoldOthers = mayHoldOthers;
    this.inspector = inspector;
    this.readsListings = readsListings;
    this.readsMentions = readsMentions;
    this.promptFinder = promptFinder;
    this.literalBlocks = literalBlocks;
  }

  public Prompts prompts() {
    return promptFinder.prompts();
  }

  public PromptFinder promptFinder() {
    return promptFinder;
  }

  public boolean readsListings() {
    return readsListings;
  }

  /** Whether a text that has no prompt, and is no listing, is to be read all the same. */
  public boolean wants(String text) {
    for (int index = parts.size() - 1;
        index >= 0 && !(parts.get(index) instanceof Block);
        index--) {
      if (parts.get(index) instanceof Part.Marker marker
          && marker.words().contains(Part.Marker.OUTPUT_OF)) {
        return true;
      }
    }
    return mayHoldOthers.test(text);
  }

  /** Readers look for none unless a check wants them. */
  public boolean readsMentions() {
    return readsMentions;
  }

  public void add(Mention mention) {
    mentions.add(mention);
  }

  public boolean runsLiteralBlocks() {
    return literalBlocks;
  }

  public void noteSphinx() {
    forSphinx = true;
  }

  /** Sphinx runs the block that starts on this line, if the document is one of Sphinx's. */
  public void noteDoctestBlock(int line) {
    doctestBlocks.set(line);
  }

  /** The Sybil parser that runs invisible code blocks runs the visible ones too. */
  public void noteInvisibleCode(String label) {
    labelThatRuns = Optional.of(label);
  }

  public void noteHeading(Line title, int level) {
    headings.add(new Reading.Heading(title.number(), level, title.text()));
  }

  public void add(Part part) {
    parts.add(part);
  }

  public void skip(int line, Part.Reach reach, String reason) {
    add(new Part.Skip(line, reach, reason, Optional.empty()));
  }

  public void skipIf(Part.Reach reach, Guard guard) {
    add(new Part.Skip(guard.line(), reach, guard.reason(), Optional.of(guard)));
  }

  /** Runs a reader and gives back its parts, for the caller to add as it sees fit. */
  public List<Part> divert(Runnable reader) {
    List<Part> outer = parts;
    List<Part> inner = new ArrayList<>();
    parts = inner;
    reader.run();
    parts = outer;
    return inner;
  }

  /** Runs a reader on the content of a container. */
  public void nested(int line, Runnable reader) {
    if (++depth > MAX_DEPTH) {
      throw tooDeep(line);
    }
    reader.run();
    depth--;
  }

  public static UnreadableException tooDeep(int line) {
    return new UnreadableException(
        line,
        "blocks are nested more than " + MAX_DEPTH + " deep; flatten them or exclude the file");
  }

  public void warn(int line, String message) {
    problems.add(Problem.warning(line, message));
  }

  public void error(int line, String message) {
    problems.add(Problem.error(line, message));
  }

  /** Hands text to the unrunPrompts, with what to say of a prompt in it that is not run. */
  public void show(List<Line> lines, String advice) {
    shown.add(new Reading.Shown(lines, advice));
  }

  /** Notes a comment that is closed. One that starts like an order may be a marker gone wrong. */
  public void noteComment(List<Line> lines, Line opening) {
    if (Stream.concat(Stream.of(opening), lines.stream().limit(1))
        .noneMatch(line -> MENTION.matcher(line.text()).find())) {
      lines.forEach(line -> exempt(line.number()));
    }
  }

  public void exempt(int line) {
    exempt.set(line);
  }

  /** Closes a section. What its surroundings demand is added to its blocks' spellings. */
  public void endSection(Origin origin, UnaryOperator<Spelling> around) {
    List<Part> escaped = new ArrayList<>(parts.size());
    for (Part part : parts) {
      if (readsListings && part instanceof Block block && isRunBySybil(block)) {
        escaped.add(new Part.Marker(block.line(), "run"));
      }
      escaped.add(part instanceof Block block ? finished(block, around) : part);
    }
    sections.add(
        new Reading.Section(
            escaped,
            mentions.stream().sorted(Comparator.comparingInt(Mention::line)).toList(),
            origin));
    mentions.clear();
    parts = new ArrayList<>();
  }

  private boolean isRunBySybil(Block block) {
    return block.role() == Block.Role.DELIMITED
        && labelThatRuns.filter(block.label()::equals).isPresent()
        && block.lines().stream().anyMatch(line -> !line.isBlank())
        && prompts().first(block.lines()) < 0;
  }

  private Block finished(Block block, UnaryOperator<Spelling> around) {
    boolean isCode = !readsListings && isRunBySybil(block);
    List<Line> lines = isCode ? Lines.dedent(block.lines()) : block.lines();
    Block.Role role = isCode ? Block.Role.HIDDEN_CODE : block.role();
    Spelling spelling = around.apply(block.spelling());
    if (role == Block.Role.PROSE) {
      spelling = spelling.with(Spelling.Trait.OPEN_ENDED);
    }
    if (forSphinx && doctestBlocks.get(block.line())) {
      spelling = spelling.with(Spelling.Trait.SPHINX);
    }
    return new Block(
        block.line(), lines, block.label(), role, spelling, block.groups(), block.wholeFile());
  }

  /** Reads a text that is one section, and all of which people see. */
  public Reading readPage(
      String text, BiConsumer<List<Line>, ReadingBuilder> reader, UnaryOperator<Spelling> around) {
    List<Line> lines = Lines.of(text);
    reader.accept(lines, this);
    show(lines, "it does not start a line of a code block; move it into one to have it checked");
    endSection(Origin.PAGE, around);
    return finish("");
  }

  public Reading finish(String code) {
    return new Reading(
        sections,
        headings,
        problems,
        forSphinx ? Set.of("+IGNORE_MAIN_MODULE") : Set.of(),
        code,
        shown,
        exempt,
        promptFinder,
        inspector);
  }
}
