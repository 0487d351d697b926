package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Include;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The sessions of one document, what was wrong with it, and the files that it pulls in.
 *
 * @param inspected for each section, the blocks that checks look at
 * @param uncheckedListings how many of its listings are no examples
 */
public record Transcript(
    List<Session> sessions,
    List<List<CodeBlock>> inspected,
    List<Mention> mentions,
    List<Problem> problems,
    List<Include> includes,
    Reading reading,
    int uncheckedListings) {
  /**
   * The settings that shape sessions.
   *
   * @param flags in force for every example
   * @param sessionPerBlock whether each block starts afresh
   */
  public record Options(
      Syntaxes syntaxes,
      List<? extends BlockReader> checks,
      Set<Flag> flags,
      boolean sessionPerBlock,
      Listing.Level listings,
      Optional<SphinxScope> sphinx) {}

  public static Transcript of(Reading reading, Options options) {
    List<Problem> problems = new ArrayList<>(reading.problems());
    List<Session> sessions = new ArrayList<>();
    RunOptions base = Markers.forFile(reading, RunOptions.of(options.flags(), options.listings()));
    List<List<CodeBlock>> inspected = new ArrayList<>();
    List<Mention> mentions = new ArrayList<>();
    UnrunPrompts unrunPrompts = new UnrunPrompts();
    int uncheckedListings = 0;
    List<BlockExamples> shared = new ArrayList<>();
    for (Reading.Section section : reading.sections()) {
      SectionParser reader =
          new SectionParser(section.origin(), base, problems, unrunPrompts, options, reading);
      List<BlockExamples> own = reader.read(section);
      mentions.addAll(reader.mentions());
      List<BlockExamples> parsedBlocks = new ArrayList<>(shared);
      parsedBlocks.addAll(own);
      uncheckedListings += reader.uncheckedListings();
      if (!reader.inspected().isEmpty()) {
        inspected.add(reader.inspected());
      }
      options.sphinx().ifPresent(scope -> shared.addAll(scope.shared(own, section.origin())));
      sessions.addAll(SessionPlanner.plan(parsedBlocks, reader.unrun(), section.origin(), options));
    }
    List<Include> includes = new ArrayList<>();
    if (base.skipReason().isEmpty()) {
      reading.shown().forEach(shown -> includes.addAll(Include.in(shown.lines())));
      includes.removeIf(
          include -> unrunPrompts.has(include.line()) || reading.exempt().get(include.line()));
      sessions.forEach(session -> session.examples().forEach(unrunPrompts::enter));
      unrunPrompts.close(reading, options.syntaxes(), problems);
      if (options.listings() != Listing.Level.OFF) {
        problems.addAll(UnreadListings.in(reading, options.syntaxes()));
      }
    }
    return new Transcript(
        sessions, inspected, mentions, problems, includes, reading, uncheckedListings);
  }

  /** The example whose input or output has this line. */
  public Optional<Example> exampleAt(int line) {
    return examples().stream()
        .filter(each -> each.covers(line))
        .min(
            Comparator.<Example>comparingInt(each -> line - each.line())
                .thenComparing(Example::purpose));
  }

  /** Every example once, in the order of its sessions. */
  public List<Example> examples() {
    Set<Example> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return sessions.stream()
        .flatMap(session -> session.examples().stream())
        .filter(seen::add)
        .toList();
  }
}
