package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.Reading;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives the mentions of a section what its markers say of them, as the section is walked. */
final class MarkedMentions {
  private final Deque<Mention> waiting;
  private final Reading reading;
  private final List<Mention> marked = new ArrayList<>();
  private final Set<Integer> usedMarkers = new HashSet<>();

  MarkedMentions(List<Mention> mentions, Reading reading) {
    this.waiting = new ArrayDeque<>(mentions);
    this.reading = reading;
  }

  /**
   * Takes those in the text before a line.
   *
   * @param around what holds for all of that text
   * @param markers those that wait for the next block. A skip among them covers the paragraph below
   *     it too.
   */
  void takeBefore(int line, RunOptions around, List<Part> markers) {
    if (waiting.isEmpty()) {
      return;
    }
    for (Part marker : markers) {
      if (marker instanceof Part.Skip
          || (marker instanceof Part.Marker words && words.words().equals("skip"))) {
        int count = marked.size();
        takeBefore(
            Math.min(line, endOfParagraphBelow(marker.line(), line)),
            around.skipped("skip marker on line " + marker.line()));
        if (marked.size() > count) {
          usedMarkers.add(marker.line());
        }
      }
    }
    takeBefore(line, around);
  }

  void takeBefore(int line, RunOptions options) {
    while (!waiting.isEmpty() && waiting.peek().line() < line) {
      Mention next = waiting.remove();
      marked.add(options.skipReason().isEmpty() ? next : next.skipped(options.skipReason()));
    }
  }

  /** The first blank line after some text. */
  private int endOfParagraphBelow(int marker, int limit) {
    int last = waiting.isEmpty() ? marker : Math.min(limit, waiting.getLast().line() + 1);
    int line = marker + 1;
    while (line < last && isBlank(line)) {
      line++;
    }
    while (line < last && !isBlank(line)) {
      line++;
    }
    return line;
  }

  private boolean isBlank(int line) {
    return reading.textOf(line).replace('>', ' ').isBlank();
  }

  /** Whether the marker on a line has covered any. */
  boolean haveUsed(int marker) {
    return usedMarkers.contains(marker);
  }

  List<Mention> all() {
    return marked;
  }
}
