package io.github.doctestmaven.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Finds where the text of a {@link Line} stands in its file, through margins, escapes and tags. */
public record SourcePlaces(String source) {
  /** Aligning is quadratic, and a longer line with escapes is no ordinary code. */
  private static final int MAX_ALIGNED = 2000;

  /** Offsets in the source. */
  public record Range(int start, int end) {}

  /** Empty where some of those columns are computed, or have a tag among them. */
  public Optional<Range> of(Line line, int start, int end) {
    if (line.end() == Line.UNMAPPED) {
      return Optional.empty();
    }
    int fromEnd = line.text().length() - start;
    boolean endsPlainly = source.startsWith(line.text().substring(start), line.end() - fromEnd);
    if (endsPlainly
        && (start == end
            || line.text().charAt(start) != ';'
            || !endsEntity(line.end() - fromEnd))) {
      return Optional.of(new Range(line.end() - fromEnd, line.end() - fromEnd + end - start));
    }
    return aligned(line, start, end, true).or(() -> aligned(line, start, end, false));
  }

  private boolean endsEntity(int semicolon) {
    int ampersand = source.lastIndexOf('&', semicolon);
    return ampersand >= 0
        && Entities.REFERENCE.matcher(source).region(ampersand, semicolon + 1).matches();
  }

  /** In its line of the file, counted in characters from 1. */
  public int columnOf(Line line, int start, int end) {
    return of(line, start, end)
            .map(range -> source.codePointCount(startOfLine(range.start()), range.start()))
            .orElse(line.margin().length() + start)
        + 1;
  }

  private int startOfLine(int offset) {
    int start = offset;
    while (start > 0 && Lines.lineBreakAt(source, start - 1).isEmpty()) {
      start--;
    }
    return start;
  }

  /**
   * Lays the line's characters beside those of the source, where an entity may count as the one
   * that it stands for.
   */
  private Optional<Range> aligned(Line line, int start, int end, boolean decodes) {
    List<String> written = new ArrayList<>();
    List<Integer> offsets = new ArrayList<>();
    Matcher entity = Entities.REFERENCE.matcher(source);
    for (int at = startOfLine(line.end()); at < line.end() && written.size() < MAX_ALIGNED; ) {
      boolean isEntity = decodes && entity.region(at, line.end()).lookingAt();
      offsets.add(at);
      written.add(isEntity ? Entities.decode(entity.group()) : source.substring(at, at + 1));
      at = isEntity ? entity.end() : at + 1;
    }
    offsets.add(line.end());
    int shift = 0;
    for (Alignment.Hunk hunk :
        Alignment.of(
            line.text().chars().mapToObj(Character::toString).toList(), written, String::equals)) {
      if (hunk.to() <= start) {
        shift = hunk.newTo() - hunk.to();
      } else if (hunk.from() < end) {
        return Optional.empty();
      }
    }
    return written.size() < MAX_ALIGNED
        ? Optional.of(new Range(offsets.get(start + shift), offsets.get(end + shift)))
        : Optional.empty();
  }
}
