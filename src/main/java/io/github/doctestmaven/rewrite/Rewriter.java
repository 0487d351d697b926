package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Transcript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the changes to one document that read back as they were meant, and refuses the others. */
public final class Rewriter {
  /** Each attempt parses the whole document, so the search for culprits is bounded. */
  private static final int MAX_ATTEMPTS = 200;

  /**
   * The document with all that could be changed, and why the rest could not.
   *
   * @param lines those of the examples that were changed
   */
  public record Rewritten(Document document, List<Integer> lines, List<Problem> refusals) {}

  /** Some edits, and either the correction or the fix that they make. */
  private record Change(
      int line, List<Edit> edits, Optional<Correction> correction, Optional<Fix> fix) {}

  private final Document original;
  private final Function<Document, Transcript> parser;
  private final PromptFinder promptFinder;
  private final ReadBack readBack;
  private final List<Change> proposed = new ArrayList<>();
  private final NavigableMap<Integer, Edit> ofFixes = new TreeMap<>();
  private final List<Change> made = new ArrayList<>();
  private final List<Problem> refusals = new ArrayList<>();
  private Document result;
  private int attempts;

  /**
   * Changes nothing yet.
   *
   * @param parser may throw {@link UnreadableException}
   */
  public Rewriter(
      Document original,
      Transcript parsed,
      Function<Document, Transcript> parser,
      PromptFinder promptFinder) {
    this.original = original;
    this.parser = parser;
    this.promptFinder = promptFinder;
    this.readBack = new ReadBack(parsed);
    this.result = original;
  }

  public void propose(Correction correction) {
    int line = correction.example().line();
    Optional<Edit> edit = Edit.of(correction, original.text());
    whyNotToMake(correction, edit)
        .ifPresentOrElse(
            why -> refuse(line, why),
            () ->
                proposed.add(
                    new Change(
                        line,
                        List.of(edit.orElseThrow()),
                        Optional.of(correction),
                        Optional.empty())));
  }

  /** One that meets an earlier fix is dropped. It will be offered again if it is still needed. */
  public void propose(int line, Fix fix) {
    Optional<List<Edit>> edits = Edit.of(fix, original.text());
    if (edits.isEmpty()) {
      refuse(line, "the word is computed, or has markup in it; edit it by hand");
    } else if (edits.get().stream().noneMatch(this::meetsAFix)) {
      edits.get().forEach(edit -> ofFixes.put(edit.start(), edit));
      proposed.add(new Change(line, edits.get(), Optional.empty(), Optional.of(fix)));
    }
  }

  private boolean meetsAFix(Edit edit) {
    Map.Entry<Integer, Edit> before = ofFixes.floorEntry(edit.end());
    return before != null && before.getValue().meets(edit);
  }

  public Rewritten rewrite() {
    if (proposed.isEmpty() || original.roundTrips()) {
      proposed.sort(Comparator.comparingInt(change -> change.edits().get(0).start()));
      attempt(proposed);
    } else {
      refuseAll(
          proposed,
          "saving in "
              + original.charset()
              + " would change other bytes; convert the file to UTF-8");
    }
    return new Rewritten(result, made.stream().map(Change::line).toList(), refusals);
  }

  private Optional<String> whyNotToMake(Correction correction, Optional<Edit> edit) {
    Recorded recorded = correction.example().recorded();
    Optional<String> doubt =
        indirection(correction).or(() -> RemovedLines.whatIsInDoubt(correction, promptFinder));
    if (doubt.isPresent()) {
      return doubt;
    }
    for (String line : correction.added()) {
      Optional<String> objection = recorded.spelling().objection().apply(line);
      if (objection.isPresent()) {
        return Optional.of("the output " + objection.get());
      }
    }
    if (edit.isEmpty()) {
      return Optional.of(
          recorded.after().isEmpty() && correction.extent() == 0
              ? "there is no output block to rewrite; add one with any text in it"
              : "its output is computed, shares a line, or has a callout or a character reference; edit it by hand");
    }
    if (!original.charset().newEncoder().canEncode(edit.get().text())) {
      return Optional.of(
          "the output has a character that "
              + original.charset()
              + " lacks; convert the file to UTF-8");
    }
    if (edit.get().text().indexOf(0) >= 0) {
      return Optional.of(
          "the output holds a NUL, which would make the file binary; print its repr");
    }
    if (recorded.after().isEmpty() && correction.lines().isEmpty()) {
      return Optional.of(
          "nothing is printed any more; print the value, or delete the output block or comment");
    }
    if (RemovedLines.repeatsWhatFollows(
        correction, original.text(), edit.get().end(), promptFinder)) {
      return Optional.of(
          "the text after it may be the rest of its output; write <BLANKLINE> for the blank line before that");
    }
    if (!readsAsOutput(correction)) {
      return Optional.of(
          "a line of the output would be read as a prompt; print it differently, or edit it by hand");
    }
    return Optional.empty();
  }

  private static Optional<String> indirection(Correction correction) {
    Example example = correction.example();
    Recorded recorded = example.recorded();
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

  /** Tries changes together, and halves them to find those that do not read back. */
  private void attempt(List<Change> changes) {
    if (changes.isEmpty()) {
      return;
    }
    if (++attempts > MAX_ATTEMPTS) {
      refuseAll(
          changes, "too many outputs of this file do not read back; mend those, and run again");
      return;
    }
    Optional<Document> edited = edit(Stream.concat(made.stream(), changes.stream()).toList());
    if (edited.isPresent()) {
      result = edited.get();
      made.addAll(changes);
    } else if (changes.size() == 1 && changes.get(0).fix().isPresent()) {
      refuseAll(
          changes,
          "the repair would not read back as written, or would break a link within the page; edit it by hand");
    } else if (changes.size() == 1) {
      refuseAll(
          changes,
          "the output would not read back as written. The block cannot hold a prompt (>>> or ...), its own closing"
              + " delimiter or quote, a carriage return, or indentation that would be taken for its margin; print it"
              + " differently, or edit it by hand");
    } else {
      attempt(changes.subList(0, changes.size() / 2));
      attempt(changes.subList(changes.size() / 2, changes.size()));
    }
  }

  private Optional<Document> edit(List<Change> changes) {
    try {
      String text =
          Edit.apply(
              original.text(),
              changes.stream()
                  .flatMap(change -> change.edits().stream())
                  .sorted(Comparator.comparingInt(Edit::start))
                  .toList());
      return original.withText(text).filter(document -> readsBack(document, changes));
    } catch (UnreadableException broken) {
      return Optional.empty();
    }
  }

  private boolean readsBack(Document edited, List<Change> changes) {
    return readBack.holds(
        parser.apply(edited),
        changes.stream().flatMap(change -> change.correction().stream()).toList(),
        changes.stream().flatMap(change -> change.fix().stream()).toList());
  }

  private void refuseAll(List<Change> changes, String why) {
    changes.forEach(change -> refuse(change.line(), why));
  }

  private void refuse(int line, String why) {
    refusals.add(refusal(line, why));
  }

  public static Problem refusal(int line, String why) {
    return Problem.error(line, "not rewritten: " + why);
  }
}
