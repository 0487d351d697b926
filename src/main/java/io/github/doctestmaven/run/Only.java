package io.github.doctestmaven.run;

import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import io.github.doctestmaven.transcript.Transcript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Narrows a run to some documents, or to some examples in them.
 *
 * @param patterns of documents that run whole
 * @param lines by document, those of the examples that are wanted
 */
public record Only(List<String> patterns, Map<String, Set<Integer>> lines) {
  public static final Only ALL = of(List.of());

  private static final String PLACE = ".+:\\d{1,9}";

  /** Each is a pattern, or a place such as {@code docs/a.md:12}. */
  public static Only of(List<String> given) {
    Map<String, Set<Integer>> lines = new HashMap<>();
    for (String place : given.stream().filter(each -> each.matches(PLACE)).toList()) {
      int colon = place.lastIndexOf(':');
      lines
          .computeIfAbsent(
              place.substring(0, colon).replaceFirst("^\\./", ""), any -> new HashSet<>())
          .add(Integer.valueOf(place.substring(colon + 1)));
    }
    return new Only(given.stream().filter(each -> !each.matches(PLACE)).toList(), lines);
  }

  public boolean narrows() {
    return !patterns.isEmpty() || !lines.isEmpty();
  }

  public List<SourceFile> among(List<SourceFile> files, Formats formats) {
    Selection whole = new Selection(patterns, List.of(), formats);
    return files.stream()
        .filter(
            file ->
                !narrows()
                    || lines.containsKey(file.name())
                    || (!patterns.isEmpty() && whole.selects(file.name())))
        .toList();
  }

  /** Whether every example of a document that runs is reported. */
  public boolean isWhole(String file) {
    return !lines.containsKey(file);
  }

  /** Whether what a check finds on any of some lines is reported. */
  public boolean names(String file, int firstLine, int lastLine) {
    return isWhole(file)
        || lines.get(file).stream().anyMatch(line -> line >= firstLine && line <= lastLine);
  }

  /** Which examples of a document are reported. A line with none is a problem. */
  Predicate<Example> wantedIn(String file, Transcript transcript, List<Problem> problems) {
    if (isWhole(file)) {
      return any -> true;
    }
    Set<Integer> firsts = new HashSet<>();

    problems.removeIf(problem -> !problem.shared() && !lines.get(file).contains(problem.line()));
    for (int line : lines.get(file)) {
      Optional<Example> there = transcript.exampleAt(line);
      there.ifPresent(example -> firsts.add(example.line()));
      if (there.isEmpty()
          && transcript.inspected().stream()
              .flatMap(List::stream)
              .noneMatch(block -> block.hasLine(line))) {
        problems.add(Problem.error(line, "'only' names this line, and no example is on it"));
      }
    }
    return example -> firsts.contains(example.line());
  }

  /** Each session as far as its last wanted example, and then its clean-up. */
  static List<Session> upTo(Predicate<Example> isWanted, List<Session> sessions) {
    List<Session> cut = new ArrayList<>();
    for (Session session : sessions) {
      List<Example> examples = session.examples();
      int end = examples.size();
      while (end > 0 && !isWanted.test(examples.get(end - 1))) {
        end--;
      }
      // What stands inside a statement is part of it, and a statement runs only for a test.
      while (end > 0
          && end < examples.size()
          && (examples.get(end).syntax().code() == Syntax.Code.INNER
              || examples.get(end - 1).purpose() != Example.Purpose.TEST)) {
        end++;
      }
      List<Example> kept = new ArrayList<>(examples.subList(0, end));
      examples.subList(end, examples.size()).stream()
          .filter(each -> each.purpose() == Example.Purpose.CLEANUP)
          .forEach(kept::add);
      if (end > 0) {
        cut.add(session.with(kept));
      }
    }
    return cut;
  }
}
