package io.github.doctestmaven.language.java;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Coverage;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The {@link ApiCheck} at work. */
final class ApiRun implements Check.Run {

  /** Blocks that share their names, and the compiler's work on those that are not skipped. */
  private record Chain(List<CodeBlock> blocks, Optional<CompileQueue.Job> job) {}

  private final ApiCheck check;
  private final ApiWorkerClient compiler;
  private final Map<Page, List<Chain>> expected =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Set<String> usedMethods = ConcurrentHashMap.newKeySet();
  private volatile boolean hasJudged;

  ApiRun(ApiCheck check, ApiWorkerClient compiler) {
    this.check = check;
    this.compiler = compiler;
  }

  @Override
  public void expect(Page page) {
    expected.put(page, start(page, false));
  }

  private List<Chain> start(Page page, boolean isUrgent) {
    List<Chain> chains = new ArrayList<>();
    ApiChanges changes = check.settings().changes();
    List<String> declared =
        changes.isEmpty()
            ? List.of()
            : BlockTokens.declaredOn(page).names().stream().filter(changes::hasWord).toList();
    for (List<CodeBlock> section : page.sections()) {
      List<CodeBlock> chain = new ArrayList<>();
      for (CodeBlock block : section.stream().filter(check::looksAt).toList()) {
        if (block.startsAfresh() && !chain.isEmpty()) {
          chains.add(start(chain, declared, isUrgent));
          chain = new ArrayList<>();
        }
        if (isHeld(block) && block.labels().label().isPresent()) {
          // Old code must not give its imports and variables to the listings after it.
          chains.add(start(List.of(block), declared, isUrgent));
        } else {
          chain.add(block);
        }
      }
      chains.add(start(chain, declared, isUrgent));
    }
    return chains;
  }

  private Chain start(List<CodeBlock> written, List<String> declared, boolean isUrgent) {
    List<Optional<String>> lacks = ModuleTypes.lacks(check.settings().leftOut().get(), written);
    List<CodeBlock> blocks = new ArrayList<>();
    for (CodeBlock block : written) {
      blocks.add(lacks.get(blocks.size()).map(block::skipped).orElse(block));
    }
    List<CodeBlock> judged = blocks.stream().filter(each -> each.whySkipped().isEmpty()).toList();
    return new Chain(
        blocks,
        judged.isEmpty()
            ? Optional.empty()
            : Optional.of(compiler.start(judged, check.rules(), declared, isUrgent)));
  }

  /** A marker may ask that a listing be compiled instead. */
  static boolean isHeld(CodeBlock block) {
    return (JavaBlocks.isListing(block) || block.isUnclaimed())
        && block.runOptions().listings().holdsAgainstApi();
  }

  @Override
  public List<Inspection> inspect(Page page) {
    List<Inspection> inspections = new ArrayList<>();
    for (Chain chain :
        Objects.requireNonNullElseGet(expected.remove(page), () -> start(page, true))) {
      Iterator<Message> verdicts = chain.job().map(compiler::verdicts).orElse(List.of()).iterator();
      for (CodeBlock block : chain.blocks()) {
        Message verdict = new Message("none");
        if (block.whySkipped().isEmpty()) {
          verdict = verdicts.hasNext() ? verdicts.next() : new Message("crashed");
        }
        usedMethods.addAll(verdict.all("uses"));
        if (isHeld(block) && !(block.isUnclaimed() && verdict.is("none"))) {
          inspections.add(new ListingVerdict(block, verdict).inspection());
        }
      }
      if (chain.job().isPresent()) {
        hasJudged = true;
      }
    }
    return inspections;
  }

  @Override
  public Optional<Coverage> coverage() {
    Set<String> all = new TreeSet<>(hasJudged ? compiler.publicMethods() : List.of());
    SortedMap<String, List<String>> unused = new TreeMap<>();
    for (String method : all) {
      if (!usedMethods.contains(method)) {
        String[] parts = method.split("#", 2);
        unused.computeIfAbsent(parts[0], any -> new ArrayList<>()).add(parts[1]);
      }
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(new Coverage(all.size(), unused));
  }
}
