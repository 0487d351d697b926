package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The syntaxes of all languages, and what the label of a block says about which one it is in. */
public final class Syntaxes {
  private final List<Syntax> all;
  private final List<Syntax> prompted;
  private final List<String> languages;
  private final Set<String> markupLabels;

  /** Where two share a prompt and nothing else decides, the first is meant. */
  public Syntaxes(List<Syntax> all, Set<String> markupLabels) {
    this.all = all;
    this.markupLabels = markupLabels;
    this.prompted = all.stream().filter(syntax -> !syntax.isScript()).toList();
    this.languages = prompted.stream().map(Syntax::language).distinct().toList();
  }

  public List<Syntax> all() {
    return all;
  }

  /** Those with a console of their own prompt, which markers may name. */
  public List<String> languages() {
    return languages;
  }

  public Prompts prompts() {
    return new Prompts(
        prompted.stream().map(Syntax::prompt).distinct().toList(),
        prompted.stream().map(each -> each.signs().continuation()).distinct().toList(),
        languages().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList());
  }

  public boolean isSurelyOperator(List<Line> lines, int index) {
    return all.stream().anyMatch(syntax -> syntax.isSurelyOperator(lines, index));
  }

  /**
   * One for each prompt: that of the label's language, else of the source file's, else the first.
   */
  List<Syntax> inBlock(String label, Origin origin) {
    Map<String, Syntax> byPrompt = new LinkedHashMap<>();
    for (Syntax syntax : prompted) {
      Syntax earlier = byPrompt.get(syntax.prompt());
      boolean wins =
          earlier == null
              || (!earlier.claims(label)
                  && (syntax.claims(label) || syntax.language().equals(origin.language())));
      if (wins) {
        byPrompt.put(syntax.prompt(), syntax);
      }
    }
    return List.copyOf(byPrompt.values());
  }

  public boolean mayBeIn(String text) {
    return all.stream().anyMatch(syntax -> syntax.mayBeIn(text));
  }

  List<Example> transcriptIn(MarkedBlock marked) {
    List<Example> examples = new ArrayList<>();
    if (marked.outputOf().isPresent()
        || !marked.found().isEmpty()
        || all.stream().noneMatch(syntax -> syntax.recognizes(marked.block()))) {
      for (Syntax syntax : all) {
        examples.addAll(syntax.transcriptIn(marked));
      }
    }
    return examples;
  }

  List<Example> examplesOf(Listing listing) {
    return all.stream()
        .filter(syntax -> takes(syntax, listing.block(), listing.origin()))
        .flatMap(syntax -> syntax.examplesOf(listing).stream())
        .toList();
  }

  /** The languages that a block with no prompt is a listing in. */
  Set<String> languagesOf(Block block, Origin origin) {
    Set<String> names = new HashSet<>();
    for (Syntax syntax : all) {
      if (!block.lines().isEmpty() && takes(syntax, block, origin)) {
        names.add(syntax.language());
      }
    }
    return names;
  }

  private static boolean takes(Syntax syntax, Block block, Origin origin) {
    return syntax.recognizes(block)
        || (block.label().isEmpty()
            ? syntax.claimsUnlabelledListings() && syntax.language().equals(origin.language())
            : syntax.claims(block.label()));
  }

  Syntax script(String label) {
    return all.stream()
        .filter(syntax -> syntax.isScript() && syntax.claims(label))
        .findFirst()
        .orElseThrow();
  }

  /** The syntax whose listing a line seems to start. */
  Optional<Syntax> openedBy(String line) {
    return all.stream().filter(syntax -> syntax.opensListing(line)).findFirst();
  }

  Optional<String> warningOutsideBlocks(String line) {
    for (Syntax syntax : all) {
      Optional<String> warning = syntax.warningOutsideBlocks(line);
      if (warning.isPresent()) {
        return warning;
      }
    }
    return Optional.empty();
  }

  boolean mayBeChangedBy(String label) {
    return all.stream().anyMatch(syntax -> syntax.mayBeChangedBy(label));
  }

  /** Whether the block quotes a document. */
  boolean isMarkup(String label) {
    return markupLabels.contains(label);
  }

  /** Whether the block is in a language that has no console, or quotes a document. */
  boolean isForeign(String label) {
    return isMarkup(label)
        || (OtherLanguages.LABELS.contains(label)
            && all.stream().noneMatch(syntax -> syntax.claims(label)));
  }
}
