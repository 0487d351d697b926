package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Transcript;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Says whether an edited document reads as it did before, but for the changes that were meant. */
record ReadBack(Transcript before, List<Inspection> inspectedBefore) {
  boolean holds(
      Transcript after,
      List<Inspection> inspectedAfter,
      List<Correction> corrections,
      List<Fix> fixes) {
    return after.reading().code().equals(before.reading().code())
        && hasExamples(after.examples(), corrections, fixes)
        && inspectedAfter.stream().map(Inspection::stated).toList().equals(wordsWith(fixes));
  }

  private List<String> wordsWith(List<Fix> fixes) {
    List<String> words = new ArrayList<>();
    for (Inspection inspection : inspectedBefore) {
      words.add(
          inspection.findings().stream()
              .flatMap(finding -> finding.fix().stream())
              .filter(fixes::contains)
              .map(Fix::replacement)
              .findFirst()
              .orElse(inspection.stated()));
    }
    return words;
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
          correction == null && fixes.stream().anyMatch(fix -> old.covers(fix.word().number()));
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
