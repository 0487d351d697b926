package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.TextEdit;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Transcript;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says whether an edited document reads as it did before, but for the changes that were meant. */
record ReadBack(Transcript before) {
  boolean holds(Transcript after, List<Correction> corrections, List<Fix> fixes) {
    if (!after.reading().code().equals(before.reading().code()) || !keepsLinks(after, fixes)) {
      return false;
    }
    Map<Place, List<TextEdit>> edits =
        fixes.stream()
            .flatMap(fix -> fix.edits().stream())
            .collect(Collectors.groupingBy(edit -> Place.of(edit.where().line())));
    if (corrections.isEmpty()) {
      // An include in a block is a line of that block too. It is compared as the include.
      Set<Integer> includes =
          before
              .reading()
              .mentions()
              .filter(
                  each ->
                      each.kind() == Mention.Kind.INCLUDE_FROM_BASE
                          && edits.containsKey(Place.of(each.written())))
              .map(Mention::line)
              .collect(Collectors.toSet());
      return codeIn(after, includes)
          .map(Line::text)
          .toList()
          .equals(codeIn(before, includes).map(line -> edited(line, edits)).toList());
    }
    // Corrections add and remove lines, so those of the fixes have moved.
    Set<String> lines = codeIn(after, Set.of()).map(Line::text).collect(Collectors.toSet());
    return hasExamples(after.examples(), corrections, fixes)
        && codeIn(before, Set.of())
            .filter(line -> edits.containsKey(Place.of(line)))
            .allMatch(line -> lines.contains(edited(line, edits)));
  }

  private boolean keepsLinks(Transcript after, List<Fix> fixes) {
    return fixes.isEmpty()
        || InnerLinks.of(before.reading()).areKeptIn(InnerLinks.of(after.reading()));
  }

  /** Tells a line from all others, with or without its indentation. */
  private record Place(int number, int end) {
    static Place of(Line line) {
      return new Place(line.number(), line.end());
    }
  }

  private static Stream<Line> codeIn(Transcript transcript, Set<Integer> leftOut) {
    return Stream.concat(
        transcript
            .reading()
            .blocks()
            .flatMap(block -> block.lines().stream())
            .filter(line -> !leftOut.contains(line.number())),
        transcript.reading().mentions().map(Mention::written));
  }

  private static String edited(Line line, Map<Place, List<TextEdit>> edits) {
    return TextEdit.applyTo(line.text(), edits.getOrDefault(Place.of(line), List.of()));
  }

  private boolean hasExamples(List<Example> reread, List<Correction> corrections, List<Fix> fixes) {
    List<Example> examples = before.examples();
    if (reread.size() != examples.size()) {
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
      // A command that is skipped may hold a version.
      boolean holdsFixedWord =
          correction == null
              && fixes.stream()
                  .flatMap(fix -> fix.edits().stream())
                  .anyMatch(edit -> old.covers(edit.where().line().number()));
      if (!fresh.syntax().equals(old.syntax())
          || fresh.runs() != old.runs()
          || !(isAsMeant || holdsFixedWord)) {
        return false;
      }
    }
    return true;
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
}
