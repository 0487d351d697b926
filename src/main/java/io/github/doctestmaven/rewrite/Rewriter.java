package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Transcript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the corrections that read back as they were meant, and refuses the others. */
public final class Rewriter {
  /** Each attempt parses the whole document, so the search for culprits is bounded. */
  private static final int MAX_ATTEMPTS = 200;

  /** The document with all that could be corrected, and why the rest could not. */
  public record Rewritten(Document document, List<Correction> made, List<Problem> refusals) {}

  private final Document original;
  private final List<Example> examples;
  private final String code;
  private final PromptFinder promptFinder;
  private final Function<Document, Transcript> parser;
  private final IdentityHashMap<Correction, Edit> edits = new IdentityHashMap<>();
  private final List<Correction> made = new ArrayList<>();
  private final List<Problem> refusals = new ArrayList<>();
  private Document result;
  private int attempts;

  private Rewriter(
      Document original,
      Transcript before,
      Function<Document, Transcript> parser,
      PromptFinder promptFinder) {
    this.original = original;
    this.examples = recordedIn(before);
    this.code = before.code();
    this.promptFinder = promptFinder;
    this.parser = parser;
    this.result = original;
  }

  /** The parser may throw {@link UnreadableException}. */
  public static Rewritten rewrite(
      Document document,
      Transcript parsed,
      List<Correction> corrections,
      Function<Document, Transcript> parser,
      PromptFinder promptFinder) {
    Rewriter rewriter = new Rewriter(document, parsed, parser, promptFinder);
    boolean roundTrips = document.roundTrips();
    List<Correction> writable = new ArrayList<>();
    for (Correction correction : corrections) {
      if (!roundTrips) {
        rewriter.refuse(
            correction,
            "saving in "
                + document.charset()
                + " would change other bytes; convert the file to UTF-8");
      } else if (rewriter.prepare(correction)) {
        writable.add(correction);
      }
    }
    writable.sort(Comparator.comparingInt(correction -> rewriter.edits.get(correction).start()));
    rewriter.attempt(writable);
    return new Rewritten(rewriter.result, rewriter.made, rewriter.refusals);
  }

  private boolean prepare(Correction correction) {
    Optional<Edit> edit = Edit.of(correction, original.text());
    Optional<String> objection =
        correction.added().stream()
            .flatMap(
                correction.example().recorded().spelling().objection().andThen(Optional::stream))
            .findFirst();
    Optional<String> indirection = indirection(correction);
    Optional<String> doubt =
        indirection.or(() -> RemovedLines.whatIsInDoubt(correction, promptFinder));
    if (doubt.isPresent()) {
      refuse(correction, doubt.get());
    } else if (objection.isPresent()) {
      refuse(correction, "the output " + objection.get());
    } else if (edit.isEmpty()) {
      refuse(
          correction,
          correction.example().recorded().after().isEmpty() && correction.extent() == 0
              ? "there is no output block to rewrite; add one with any text in it"
              : "its output is computed, shares a line, or has a callout or a character reference; edit it by hand");
    } else if (!original.charset().newEncoder().canEncode(edit.get().text())) {
      refuse(
          correction,
          "the output has a character that "
              + original.charset()
              + " lacks; convert the file to UTF-8");
    } else if (edit.get().text().indexOf(0) >= 0) {
      refuse(
          correction, "the output holds a NUL, which would make the file binary; print its repr");
    } else if (correction.example().recorded().after().isEmpty() && correction.lines().isEmpty()) {
      refuse(
          correction,
          "nothing is printed any more; print the value, or delete the output block or comment");
    } else if (RemovedLines.repeatsWhatFollows(
        correction, original.text(), edit.get().end(), promptFinder)) {
      refuse(
          correction,
          "the text after it may be the rest of its output; write <BLANKLINE> for the blank line before that");
    } else if (!readsAsOutput(correction)) {
      refuse(
          correction,
          "a line of the output would be read as a prompt; print it differently, or edit it by hand");
    } else {
      edits.put(correction, edit.get());
    }
    return edits.containsKey(correction);
  }

  private static Optional<String> indirection(Correction correction) {
    Example example = correction.example();
    Recorded recorded = example.recorded();
    if (recorded.spelling().has(Spelling.Trait.INLINE)
        && recorded.spelling().has(Spelling.Trait.ALL_OUTPUT)) {
      return Optional.empty(); // One word is replaced, and only if it stands in the source.
    }
    int first =
        recorded.after().isPresent() || recorded.lines().isEmpty()
            ? example.line()
            : recorded.lines().get(0).number();
    int last =
        correction.extent() > 0
            ? recorded.lines().get(correction.extent() - 1).number()
            : recorded.after().map(Line::number).orElse(first);
    return IntStream.rangeClosed(first, last)
        .mapToObj(recorded.spelling().indirect()::get)
        .filter(Objects::nonNull)
        .map(what -> what + ", so its source is not what readers are shown; edit it by hand")
        .findFirst();
  }

  /** The commonest culprit is found without parsing. */
  private static boolean readsAsOutput(Correction correction) {
    return correction.example().syntax().isScript()
        || correction.added().stream().noneMatch(line -> line.stripLeading().startsWith(">>> "));
  }

  /** Tries corrections together, and halves them to find those that do not read back. */
  private void attempt(List<Correction> corrections) {
    if (corrections.isEmpty()) {
      return;
    }
    List<Correction> all = Stream.concat(made.stream(), corrections.stream()).toList();
    Optional<Document> edited = ++attempts > MAX_ATTEMPTS ? Optional.empty() : edit(all);
    if (edited.isPresent()) {
      result = edited.get();
      made.addAll(corrections);
    } else if (attempts > MAX_ATTEMPTS) {
      corrections.forEach(
          each ->
              refuse(
                  each,
                  "too many outputs of this file do not read back; mend those, and run again"));
    } else if (corrections.size() == 1) {
      refuse(
          corrections.get(0),
          "the output would not read back as written. The block cannot hold a prompt (>>> or ...), its own closing"
              + " delimiter or quote, a carriage return, or indentation that would be taken for its margin; print it"
              + " differently, or edit it by hand");
    } else {
      attempt(corrections.subList(0, corrections.size() / 2));
      attempt(corrections.subList(corrections.size() / 2, corrections.size()));
    }
  }

  private Optional<Document> edit(List<Correction> corrections) {
    try {
      String text = Edit.apply(original.text(), corrections.stream().map(edits::get).toList());
      return original
          .withText(text)
          .filter(document -> readsBack(parser.apply(document), corrections));
    } catch (UnreadableException broken) {
      return Optional.empty();
    }
  }

  private boolean readsBack(Transcript after, List<Correction> corrections) {
    List<Example> reread = recordedIn(after);
    if (!after.code().equals(code) || reread.size() != examples.size()) {
      return false;
    }
    IdentityHashMap<Example, Correction> byExample = new IdentityHashMap<>();
    corrections.forEach(correction -> byExample.put(correction.example(), correction));
    for (int i = 0; i < examples.size(); i++) {
      Example old = examples.get(i);
      Example fresh = reread.get(i);
      List<String> meant = texts(old);
      Correction correction = byExample.get(old);
      if (correction != null) {
        meant.subList(0, correction.extent()).clear();
        meant.addAll(0, correction.lines());
      }
      boolean isAsMeant =
          fresh.typed().equals(old.typed()) && trimmed(texts(fresh)).equals(trimmed(meant));
      if (!fresh.syntax().equals(old.syntax())
          || fresh.runs() != old.runs()
          || !(isAsMeant || (correction == null && holdsWordOfAnother(old, corrections)))) {
        return false;
      }
    }
    return true;
  }

  /** As a command that is skipped may hold a version. */
  private static boolean holdsWordOfAnother(Example example, List<Correction> corrections) {
    return corrections.stream()
        .map(Correction::example)
        .anyMatch(
            other ->
                other.recorded().spelling().has(Spelling.Trait.INLINE)
                    && !other.syntax().language().equals(example.syntax().language())
                    && example.covers(other.line()));
  }

  /** A listing that is only read holds the comments that are rewritten. */
  private static List<Example> recordedIn(Transcript transcript) {
    return transcript.examples().stream().filter(each -> !each.syntax().isOnlyRead()).toList();
  }

  private static List<String> texts(Example example) {
    return example.recorded().lines().stream()
        .map(Line::text)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<String> trimmed(List<String> lines) {
    lines.replaceAll(String::stripTrailing);
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  private void refuse(Correction correction, String why) {
    refusals.add(refusal(correction.example(), why));
  }

  public static Problem refusal(Example example, String why) {
    return Problem.error(example.line(), "not rewritten: " + why);
  }
}
