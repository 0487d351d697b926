package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.check.TextEdit;
import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Alignment;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.SourcePlaces;
import io.github.doctestmaven.transcript.Recorded;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Replaces the characters of a document from {@code start} to {@code end}. */
record Edit(int start, int end, String text) {

  /** A physical line: what it says, what follows that on the line, and its line break. */
  private record Row(String body, String tail, String lineBreak) {}

  /** The edit that makes a correction; none if the output is not written as whole lines. */
  static Optional<Edit> of(Correction correction, String source) {
    Recorded recorded = correction.example().recorded();
    List<Line> old = recorded.lines().subList(0, correction.extent());
    if (recorded.spelling().has(Spelling.Trait.INLINE)) {
      return inline(old, correction.lines(), recorded.spelling(), source);
    }
    List<Line> mapped = new ArrayList<>(recorded.after().stream().toList());
    mapped.addAll(old);
    if (mapped.isEmpty() || mapped.stream().anyMatch(line -> line.end() == Line.UNMAPPED)) {
      return Optional.empty();
    }
    int start = mapped.get(0).end();
    while (recorded.after().isEmpty()
        && start > 0
        && Lines.lineBreakAt(source, start - 1).isEmpty()) {
      start--;
    }
    List<Row> rows = new ArrayList<>();
    int end = start;
    for (Line line : mapped) {
      if (line.end() < end || Lines.endOfLine(source, end) < line.end()) {
        return Optional.empty(); // An escape ends the line before it, or unseen lines lie between.
      }
      int lineEnd = Lines.endOfLine(source, line.end());
      String lineBreak = Lines.lineBreakAt(source, lineEnd);
      rows.add(
          new Row(
              source.substring(end, line.end()), source.substring(line.end(), lineEnd), lineBreak));
      end = lineEnd + lineBreak.length();
    }
    String usual =
        rows.get(0).lineBreak().isEmpty() ? usualLineBreak(source) : rows.get(0).lineBreak();
    List<Row> fresh = new ArrayList<>(rows.subList(0, rows.size() - old.size()));
    if (!replace(rows.subList(fresh.size(), rows.size()), correction, fresh)) {
      return Optional.empty();
    }
    return Optional.of(
        new Edit(start, end, join(fresh, rows.get(rows.size() - 1), usual, recorded.spelling())));
  }

  /** The edits that make a fix; none unless all that it replaces stands in the source. */
  static Optional<List<Edit>> of(Fix fix, String source) {
    List<Edit> edits = new ArrayList<>();
    for (TextEdit edit : fix.edits()) {
      Span where = edit.where();
      new SourcePlaces(source)
          .of(where.line(), where.start(), where.end())
          .ifPresent(
              range ->
                  edits.add(
                      new Edit(
                          range.start(),
                          range.end(),
                          edit.spelling().escape().apply(edit.replacement()))));
    }
    return Optional.of(edits).filter(all -> all.size() == fix.edits().size());
  }

  /** Two that only touch count too, since each was judged with the other's text beside it. */
  boolean meets(Edit other) {
    return start <= other.end && other.start <= end;
  }

  /** None unless each text stands in the source just where its line says, and has one successor. */
  private static Optional<Edit> inline(
      List<Line> old, List<String> fresh, Spelling spelling, String source) {
    if (old.isEmpty() || old.size() != fresh.size()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < old.size(); i++) {
      Line line = old.get(i);
      Optional<Edit> place =
          Stream.of(spelling.escape().apply(line.text()), line.text())
              .flatMap(text -> placeOf(text, line, spelling, source).stream())
              .findFirst();
      if (place.isEmpty()) {
        return Optional.empty();
      }
      String text = (line.text().isEmpty() ? " " : "") + spelling.escape().apply(fresh.get(i));
      edits.add(new Edit(place.get().start(), place.get().end(), text));
    }
    int start = edits.get(0).start();
    int end = edits.get(edits.size() - 1).end();
    edits.replaceAll(edit -> new Edit(edit.start() - start, edit.end() - start, edit.text()));
    return Optional.of(new Edit(start, end, apply(source.substring(start, end), edits)));
  }

  /**
   * Escapes in the rest of its line put a word further left than its line says. Reading back shows
   * whether it is the one.
   */
  private static Optional<Edit> placeOf(String text, Line line, Spelling spelling, String source) {
    int start = source.lastIndexOf(text, line.end() - text.length());
    boolean isThere =
        start + text.length() == line.end()
            || (spelling.has(Spelling.Trait.ALL_OUTPUT)
                && Lines.endOfLine(source, Math.max(0, start)) >= line.end());
    if (line.end() != Line.UNMAPPED && start >= 0 && isThere) {
      return Optional.of(new Edit(start, start + text.length(), text));
    }
    return Optional.empty();
  }

  /** Adds the corrected rows; false if a row that goes has a callout that would go with it. */
  private static boolean replace(List<Row> old, Correction correction, List<Row> rows) {
    Recorded recorded = correction.example().recorded();
    List<String> texts = recorded.lines().subList(0, old.size()).stream().map(Line::text).toList();
    int done = 0;
    for (Alignment.Hunk hunk : Alignment.of(texts, correction.lines(), String::equals)) {
      rows.addAll(old.subList(done, hunk.from()));
      done = hunk.from();
      for (String line : correction.lines().subList(hunk.newFrom(), hunk.newTo())) {
        String body =
            line.isEmpty()
                ? recorded.margin().stripTrailing()
                : recorded.margin() + recorded.spelling().escape().apply(line);
        Row replaced = done < hunk.to() ? old.get(done++) : new Row("", "", "");
        rows.add(new Row(body, replaced.tail(), replaced.lineBreak()));
      }
      if (recorded.spelling().has(Spelling.Trait.CALLOUTS)
          && old.subList(done, hunk.to()).stream().anyMatch(row -> !row.tail().isEmpty())) {
        return false;
      }
      done = hunk.to();
    }
    rows.addAll(old.subList(done, old.size()));
    return true;
  }

  /** A closing delimiter, or the lack of a final line break, stays with whichever row is last. */
  private static String join(
      List<Row> rows, Row oldLast, String usualLineBreak, Spelling spelling) {
    boolean closes = !spelling.has(Spelling.Trait.CALLOUTS) && !oldLast.tail().isEmpty();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean last = i == rows.size() - 1;
      text.append(row.body());
      if (last && closes) {
        appendClosing(text, oldLast.tail());
      } else if (!closes || !row.tail().equals(oldLast.tail())) {
        text.append(row.tail());
      }
      if (last && (closes || oldLast.lineBreak().isEmpty())) {
        text.append(oldLast.lineBreak());
      } else {
        text.append(row.lineBreak().isEmpty() ? usualLineBreak : row.lineBreak());
      }
    }
    return text.toString();
  }

  /** Output that ends in a docstring's own quote would run into the closing quotes. */
  private static void appendClosing(StringBuilder text, String closing) {
    boolean quotes = closing.startsWith("\"\"\"") || closing.startsWith("'''");
    if (quotes && !text.isEmpty() && text.charAt(text.length() - 1) == closing.charAt(0)) {
      text.append(' '); // Trailing space is not compared, and serves in a raw string too.
    }
    text.append(closing);
  }

  private static String usualLineBreak(String source) {
    String first = Lines.lineBreakAt(source, Lines.endOfLine(source, 0));
    return first.isEmpty() ? "\n" : first;
  }

  /** The edits must be in order and apart. */
  static String apply(String source, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      edited.append(source, done, edit.start()).append(edit.text());
      done = edit.end();
    }
    return edited.append(source, done, source.length()).toString();
  }
}
