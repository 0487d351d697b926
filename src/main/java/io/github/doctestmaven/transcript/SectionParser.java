package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Include;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Walks the parts of a section, and gives each block's examples the options that precede them. */
final class SectionParser {

  private final Origin origin;
  private final List<Problem> problems;
  private final UnrunPrompts unrunPrompts;
  private final Syntaxes syntaxes;
  private final Optional<SphinxScope> sphinx;
  private final Reading reading;
  private final List<BlockExamples> parsedBlocks = new ArrayList<>();
  private final List<Block> unrun = new ArrayList<>();
  private final List<CodeBlock> inspected = new ArrayList<>();
  private final List<? extends BlockReader> checks;
  private final boolean sessionPerBlock;
  private final List<Part> forNextBlock = new ArrayList<>();
  private final List<Part.Skip> forNextExample = new ArrayList<>();
  private final List<Part.Skip> untilResumed = new ArrayList<>();
  private final Map<String, CodeAndOutput> awaitingOutput = new HashMap<>();
  private final IdentityHashMap<BlockExamples, CodeAndOutput> code = new IdentityHashMap<>();
  private MarkedMentions mentions;
  private RunOptions base;
  private boolean resets;
  private int lineOfOutput;

  private int uncheckedListings;

  SectionParser(
      Origin origin,
      RunOptions base,
      List<Problem> problems,
      UnrunPrompts unrunPrompts,
      Transcript.Options options,
      Reading reading) {
    this.syntaxes = options.syntaxes();
    this.sphinx = options.sphinx();
    this.checks = options.checks();
    this.sessionPerBlock = options.sessionPerBlock();
    this.reading = reading;
    this.unrunPrompts = unrunPrompts;
    this.origin = origin;
    this.base = base;
    this.problems = problems;
  }

  List<BlockExamples> read(Reading.Section section) {
    List<Part> parts = section.parts();
    mentions = new MarkedMentions(section.mentions(), reading);
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      mentions.takeBefore(part.line(), whileSkipping(base), forNextBlock);
      if (part instanceof Block block) {
        Part next = index + 1 < parts.size() ? parts.get(index + 1) : null;
        readBlock(block, next instanceof Block other ? Optional.of(other) : Optional.empty());
      } else if (part instanceof Part.Marker marker) {
        readMarker(marker);
      } else if (part instanceof Part.Skip skip) {
        switch (skip.reach()) {
          case NEXT_EXAMPLE -> forNextExample.add(skip);
          case NEXT_BLOCK -> forNextBlock.add(skip);
          case UNTIL_RESUMED -> untilResumed.add(skip);
          case RESUME -> untilResumed.clear();
          case REST -> base = base.with(skip);
        }
      }
    }
    mentions.takeBefore(Integer.MAX_VALUE, whileSkipping(base), forNextBlock);
    warnOfIdleMarkers("no block follows it");
    List<BlockExamples> paired = new ArrayList<>();
    for (BlockExamples parsed : parsedBlocks) {
      paired.addAll(
          code.containsKey(parsed) ? code.get(parsed).parsedBlocks(problems) : List.of(parsed));
    }
    return paired;
  }

  private void readMarker(Part.Marker marker) {
    List<String> words = Markers.words(marker.words());
    if (words.isEmpty()) {
      problems.add(Problem.error(marker.line(), "this marker has no words; add one, such as skip"));
    }
    for (String word : words) {
      try {
        Markers.apply(base, word, marker.line(), syntaxes.languages());
      } catch (IllegalArgumentException e) {
        problems.add(Problem.error(marker.line(), e.getMessage()));
        // It may have been meant to keep the block from running.
        String reason = "the marker on line " + marker.line() + " is not understood";
        forNextBlock.add(
            new Part.Skip(marker.line(), Part.Reach.NEXT_BLOCK, reason, Optional.empty()));
        return;
      }
      resets |= word.equals("reset");
      if (!word.equals("reset") && !word.equals("skip-file")) {
        forNextBlock.add(new Part.Marker(marker.line(), word));
      }
    }
  }

  private RunOptions ownOptions(RunOptions from) {
    RunOptions runOptions = from;
    for (Part part : forNextBlock) {
      runOptions =
          part instanceof Part.Marker marker
              ? Markers.apply(runOptions, marker.words(), marker.line(), syntaxes.languages())
              : runOptions.with((Part.Skip) part);
    }
    return runOptions;
  }

  private RunOptions whileSkipping(RunOptions from) {
    RunOptions runOptions = from;
    for (Part.Skip skip : untilResumed) {
      runOptions = runOptions.with(skip);
    }
    return runOptions;
  }

  List<Mention> mentions() {
    return mentions.all();
  }

  private void readBlock(Block block, Optional<Block> next) {

    unrunPrompts.notice(block);
    if (block.role() == Block.Role.OUTPUT) {
      unrunPrompts.enterWhole(block);
      readOutput(block);
      forNextBlock.clear();
      return;
    }
    RunOptions runOptions = whileSkipping(ownOptions(base));
    if (!block.lines().isEmpty()) {
      mentions.takeBefore(block.lines().get(block.lines().size() - 1).number() + 1, runOptions);
    }
    Optional<Line> outputOf = outputOf();
    List<Example> examples =
        new ArrayList<>(outputOf.isPresent() ? List.of() : examplesOf(block, runOptions));
    sphinx.ifPresent(scope -> examples.replaceAll(each -> scope.applyTo(each, block, origin)));
    // Sybil counts a block of plain code as an example.
    boolean skipped =
        !runOptions.skipReason().isEmpty() || (examples.isEmpty() && !forNextExample.isEmpty());
    account(block, examples, skipped);
    int unprompted =
        examples.isEmpty() ? block.lines().size() : countBefore(block, examples.get(0));

    boolean hasPrompts = !examples.isEmpty();
    MarkedBlock marked =
        new MarkedBlock(
            block, runOptions, lineOfMarker("run"), outputOf, examples, next, reading, problems);
    List<Example> byOwnGrammar =
        block.line() == lineOfOutput ? List.of() : syntaxes.transcriptIn(marked);
    boolean isTaken = !hasPrompts && !byOwnGrammar.isEmpty();
    boolean isOutput = block.line() == lineOfOutput || isTaken;
    boolean isListing = !hasPrompts && runOptions.listings().runs();
    if (isListing && block.role() == Block.Role.DELIMITED && !isOutput) {
      Optional<Block> output = next.filter(other -> Listing.isOutputOf(block, other, reading));
      examples.addAll(syntaxes.examplesOf(listing(block, output, runOptions)));
      lineOfOutput = output.map(Block::line).orElse(0);
      forNextExample.forEach(
          skip -> examples.replaceAll(example -> example.with(example.runOptions().with(skip))));
    }
    boolean mayBeListing = !hasPrompts && !isOutput && block.role() == Block.Role.DELIMITED;
    Set<String> listingIn = mayBeListing ? syntaxes.languagesOf(block, origin) : Set.of();
    boolean runsWhole =
        isListing && examples.stream().anyMatch(each -> each.syntax().runsItsCode());
    if (isTaken) {
      unprompted = countBefore(block, byOwnGrammar.get(0));
    }
    if (unprompted > 0 && !skipped && !runsWhole && syntaxes.mayBeChangedBy(block.label())) {
      unrun.add(block.withLines(block.lines().subList(0, unprompted)));
    }
    if (runsWhole && !skipped) {
      unrun.addAll(Listing.gapsIn(block, examples.get(0).syntax()));
    }
    examples.addAll(0, byOwnGrammar);
    boolean isInspected = offerToChecks(block, runOptions, mayBeListing, listingIn, examples);
    if (!listingIn.isEmpty()
        && !isInspected
        && examples.stream().noneMatch(each -> each.purpose() == Example.Purpose.TEST)) {
      uncheckedListings++;
    }
    if (examples.isEmpty()) {
      if (resets && isInspected && !listingIn.isEmpty()) {
        parsedBlocks.add(new BlockExamples(block, List.of(), listingIn));
        resets = false;
      }
      forNextExample.clear();
      if (isInspected || (skipped && (isListing || isWorthSkipping(block)))) {
        forNextBlock.clear();
      }
      warnOfIdleMarkers("the block after it holds no transcript");
      return;
    }
    for (Part.Skip skip : forNextExample) {
      int first = examples.size() > 1 && examples.get(0).purpose() != Example.Purpose.TEST ? 1 : 0;
      examples.set(first, examples.get(first).with(examples.get(first).runOptions().with(skip)));
    }
    BlockExamples parsed =
        new BlockExamples(block, examples, resets ? languagesOf(examples) : Set.of());
    parsedBlocks.add(parsed);
    for (String group : groupsOf(block)) {
      if (block.role() == Block.Role.CODE) {
        awaitingOutput.put(
            group, code.computeIfAbsent(parsed, own -> new CodeAndOutput(own, groupsOf(block))));
      } else {
        awaitingOutput.computeIfPresent(group, (name, last) -> last.isPaired(name) ? null : last);
      }
    }
    forNextExample.clear();
    forNextBlock.clear();
    resets = false;
  }

  /** Says whether any check looks at the block. */
  private boolean offerToChecks(
      Block block,
      RunOptions marked,
      boolean mayBeListing,
      Set<String> listingIn,
      List<Example> examples) {
    if (checks.isEmpty()) {
      return false;
    }
    RunOptions runOptions = marked;
    if (mayBeListing) {
      for (Part.Skip skip : forNextExample) {
        runOptions = runOptions.with(skip);
      }
    }
    boolean followsHidden =
        !inspected.isEmpty()
            && inspected.get(inspected.size() - 1).block().role() == Block.Role.HIDDEN;
    CodeBlock offered =
        new CodeBlock(
            block,
            runOptions.skippedByFlags().skippedByGuards(),
            listingIn,
            mayBeListing && listingIn.isEmpty() && block.label().isEmpty(),
            examples,
            resets || (sessionPerBlock && !followsHidden),
            origin,
            reading);
    if (checks.stream().noneMatch(check -> check.looksAt(offered))) {
      return false;
    }
    inspected.add(offered);
    return true;
  }

  private static Set<String> languagesOf(List<Example> examples) {
    return examples.stream().map(each -> each.syntax().language()).collect(Collectors.toSet());
  }

  /** The blocks that checks look at. */
  List<CodeBlock> inspected() {
    return inspected;
  }

  private Optional<Integer> lineOfMarker(String word) {
    return forNextBlock.stream()
        .filter(part -> part instanceof Part.Marker marker && marker.words().equals(word))
        .map(Part::line)
        .findFirst();
  }

  private Optional<Line> outputOf() {
    Optional<Line> last = Optional.empty();
    for (Part part : forNextBlock) {
      if (part instanceof Part.Marker marker) {
        Optional<String> command = Markers.commandIn(marker.words());
        if (command.isPresent()) {
          last = Optional.of(new Line(marker.line(), command.get(), "", Line.UNMAPPED));
        }
      }
    }
    return last;
  }

  private Listing listing(Block block, Optional<Block> output, RunOptions runOptions) {
    return new Listing(block, output, runOptions, reading, origin, inspected);
  }

  int uncheckedListings() {
    return uncheckedListings;
  }

  /** The code without prompts that no marker skips, in order. */
  List<Block> unrun() {
    return unrun;
  }

  private static int countBefore(Block block, Example first) {
    int count = 0;
    while (count < block.lines().size() && block.lines().get(count).number() < first.line()) {
      count++;
    }
    return count;
  }

  /** Whether a block with no example would cause a warning or a refusal. */
  private boolean isWorthSkipping(Block block) {
    String text = Lines.join(block.lines());
    return syntaxes.mayBeChangedBy(block.label())
        || syntaxes.mayBeIn(text)
        || checks.stream().anyMatch(check -> check.mayApplyTo(text))
        || block.lines().stream()
            .anyMatch(
                line ->
                    reading.promptFinder().in(line.text()).isPresent()
                        || Include.targetOf(line.text()).isPresent());
  }

  private void account(Block block, List<Example> examples, boolean skipped) {
    boolean isScript = !examples.isEmpty() && examples.get(0).syntax().isScript();
    if (skipped || (isScript && !block.lines().isEmpty())) {
      unrunPrompts.enterWhole(block);
    } else if (syntaxes.isMarkup(block.label())) {
      block.lines().forEach(line -> unrunPrompts.enterDirective(line.number()));
    } else if (!isScript && !examples.isEmpty() && block.line() < block.lines().get(0).number()) {
      unrunPrompts.enterDirective(block.line());
    }
  }

  private List<Example> examplesOf(Block block, RunOptions runOptions) {
    return switch (block.role()) {
      case PROSE, DELIMITED, HIDDEN ->
          new ExampleParser(block, syntaxes, origin, runOptions, problems).parse();
      case CODE -> List.of(script(block, Example.Purpose.TEST, runOptions));
      case CLEANUP -> List.of(script(block, Example.Purpose.CLEANUP, runOptions));
      default -> List.of(script(block, Example.Purpose.SETUP, runOptions));
    };
  }

  private Example script(Block block, Example.Purpose purpose, RunOptions runOptions) {
    Line first = new Line(block.line(), "", "", Line.UNMAPPED);
    Recorded nothing = Recorded.nothing(block.spelling());
    String code = Lines.join(block.lines());
    return InlineFlags.apply(
        new Example(first, syntaxes.script(block.label()), purpose, code, nothing, runOptions, ""));
  }

  private void readOutput(Block block) {
    List<String> groups = groupsOf(block).stream().filter(awaitingOutput::containsKey).toList();
    groups.forEach(group -> awaitingOutput.get(group).pair(group, block, this::ownOptions));
    if (groups.isEmpty()) {
      problems.add(
          Problem.error(
              block.line(),
              "this output follows no code; put a testcode block of its group before it"));
    }
  }

  private static Set<String> groupsOf(Block block) {
    return block.groups().isEmpty()
        ? Set.of(SessionPlanner.DEFAULT_GROUP)
        : new LinkedHashSet<>(block.groups());
  }

  private void warnOfIdleMarkers(String why) {
    if (forNextBlock.isEmpty()) {
      return;
    }
    forNextBlock.stream()
        .filter(Part.Marker.class::isInstance)
        .map(Part::line)
        .filter(line -> !mentions.haveUsed(line))
        .distinct()
        .forEach(line -> problems.add(Problem.warning(line, "this marker has no effect: " + why)));
    forNextBlock.clear();
  }
}
