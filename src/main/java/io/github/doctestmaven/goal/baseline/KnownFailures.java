package io.github.doctestmaven.goal.baseline;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.goal.baseline.Baseline.Entry;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.text.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One run's part of a baseline, which other modules, executions and shards may share. */
public final class KnownFailures {
  private final Path path;
  private final String scope;
  private final Settings settings;
  private final Map<String, List<Entry>> byFile = new TreeMap<>();
  private final List<Entry> found = new ArrayList<>();
  private final List<String> newlyAccepted = new ArrayList<>();
  private final List<Entry> replaced = new ArrayList<>();

  /** Throws {@code UnreadableException} if the file is damaged. */
  public KnownFailures(Path path, String scope, Settings settings) {
    this.path = path;
    this.scope = scope;
    this.settings = settings;
    for (Entry entry : new Baseline(path).entries()) {
      if (entry.scope().equals(Baseline.escaped(scope))) {
        byFile.computeIfAbsent(entry.file(), any -> new ArrayList<>()).add(entry);
      }
    }
  }

  /** With its known failures as skips, and a warning for each entry that it no longer needs. */
  public DocumentResult excuse(DocumentResult document) {
    List<Entry> left = byFile.isEmpty() ? null : byFile.remove(Baseline.escaped(document.file()));
    if (left == null) {
      return document;
    }
    List<Result> results = new ArrayList<>();
    List<Problem> problems = new ArrayList<>(document.problems());
    for (Result result : document.results()) {
      Optional<Entry> entry =
          result.status().failsBuild() ? take(left, document, result) : Optional.empty();
      results.add(
          entry.isPresent() ? result.asKnownFailure(path.getFileName().toString()) : result);
      if (entry.isPresent() && !entry.get().equals(Entry.of(document.file(), result, scope))) {
        problems.add(stale(result.line(), "the recorded output was edited and is still wrong"));
      }
    }
    // One that is skipped here may still fail elsewhere, and so may those of a file in error.
    document.results().stream()
        .filter(each -> each.status() == Status.SKIPPED)
        .forEach(
            each -> {
              take(left, document, each);
              left.removeIf(entry -> isOnALineOf(each, entry));
            });
    for (Result result : document.results()) {
      if (result.status() == Status.PASSED
          && settings.only().isWhole(document.file())
          && take(left, document, result).isPresent()) {
        problems.add(stale(result.line(), "this example passes"));
      }
    }
    if (settings.only().isWhole(document.file()) && problems.stream().noneMatch(Problem::isError)) {
      left.forEach(
          entry -> problems.add(stale(1, "no example '" + entry.input() + "' fails here")));
    }
    return DocumentResult.inLineOrder(document.file(), results, problems)
        .withListings(document.uncheckedListings(), document.calls());
  }

  /**
   * A check's entry has one line of a listing, and the listing may since have been skipped as a
   * whole.
   */
  private static boolean isOnALineOf(Result skipped, Entry entry) {
    return skipped.syntax().isEmpty()
        && !skipped.isKnownFailure()
        && skipped
            .source()
            .lines()
            .anyMatch(line -> Baseline.escaped(line.strip()).equals(entry.input()));
  }

  private Problem stale(int line, String why) {
    return Problem.warning(
        line,
        why
            + ", but is in the baseline; delete its line in "
            + path.getFileName()
            + ", or run the goal baseline");
  }

  /** Removes an example's entry. Where inputs are alike, what they record must be the same too. */
  private Optional<Entry> take(List<Entry> entries, DocumentResult document, Result result) {
    Entry own = Entry.of(document.file(), result, scope);
    Optional<Entry> entry =
        entries.contains(own)
            ? Optional.of(own)
            : entries.stream()
                .filter(
                    each ->
                        each.input().equals(own.input()) && isOnlyOneOfItsInput(result, document))
                .findFirst();
    entry.ifPresent(entries::remove);
    return entry;
  }

  private boolean isOnlyOneOfItsInput(Result result, DocumentResult document) {
    return settings.only().isWhole(document.file())
        && document.results().stream()
                .filter(each -> each.source().strip().equals(result.source().strip()))
                .count()
            == 1;
  }

  /** Whether a failure of a document has an entry. Several threads may ask at once. */
  public boolean has(String file, Result failure, boolean isOnlyOneOfItsInput) {
    Entry own = Entry.of(file, failure, scope);
    return byFile.getOrDefault(own.file(), List.of()).stream()
        .anyMatch(
            each -> each.equals(own) || (isOnlyOneOfItsInput && each.input().equals(own.input())));
  }

  /** A warning for each document that has entries and is gone. */
  public List<DocumentResult> gone() {
    return byFile.keySet().stream()
        .filter(this::isGone)
        .map(
            file -> new DocumentResult(file, List.of(), List.of(stale(1, "this document is gone"))))
        .toList();
  }

  private boolean isGone(String file) {
    return !settings.only().narrows()
        && !file.contains("\\")
        && !new File(settings.baseDirectory().toFile(), file).exists();
  }

  /** Notes today's failures of a document, in the place of its entries. */
  public void accept(DocumentResult document) {
    List<Entry> old = byFile.getOrDefault(Baseline.escaped(document.file()), new ArrayList<>());
    for (Result result : document.results()) {
      if (result.status().failsBuild()) {
        found.add(Entry.of(document.file(), result, scope));
      }
      Optional<Entry> entry = take(old, document, result);
      if (result.status().failsBuild() && entry.isEmpty()) {
        newlyAccepted.add(
            document.file()
                + ":"
                + result.line()
                + ": "
                + result.message().lines().findFirst().orElse(""));
      }
      if (result.status() != Status.SKIPPED) {
        entry.ifPresent(replaced::add);
      }
    }
    if (settings.only().isWhole(document.file())
        && document.problems().stream().noneMatch(Problem::isError)) {
      replaced.addAll(old);
    }
  }

  /** The accepted failures that had no entry, each with its place. */
  public List<String> newlyAccepted() {
    return newlyAccepted;
  }

  /**
   * Writes what was accepted, and gives how many failures that is.
   *
   * @param lock that of the whole build, since modules that are built side by side may share the
   *     file
   */
  public int save(Object lock) throws IOException {
    byFile.keySet().stream()
        .filter(this::isGone)
        .forEach(file -> replaced.addAll(byFile.get(file)));
    synchronized (lock) {
      Baseline baseline = new Baseline(path);
      List<Entry> entries = new ArrayList<>(baseline.entries());
      replaced.forEach(entries::remove);
      entries.addAll(found);
      if (!baseline.replaceWith(entries)) {
        throw new FileSystemException(path.toString(), null, "it was edited during the run");
      }
    }
    return found.size();
  }
}
