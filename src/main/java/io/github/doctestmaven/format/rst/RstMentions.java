package io.github.doctestmaven.format.rst;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the inline literals and the links of reStructuredText, a line at a time. */
final class RstMentions {
  private static final Pattern INLINE =
      Pattern.compile(
          "(?<![\\w`\\\\])(?:``(\\S|\\S.{0,300}?\\S)``|:(?:code|literal|java:\\w++):`([^`<]++)`)(?![\\w`])|<([^\\s<>]++)>`_|^\\s*+\\.\\. _[^:]++: ++(\\S++)\\s*+$");

  private static final Pattern BORDER = Pattern.compile("\\s*+=++(?: ++=++)++\\s*+");

  private final ReadingBuilder builder;
  private boolean isInSimpleTable;

  RstMentions(ReadingBuilder builder) {
    this.builder = builder;
  }

  /**
   * Lines must come in order. A simple table goes on past blank lines, to a border that one
   * follows.
   */
  void read(List<Line> lines, int index, boolean isTitle) {
    if (!builder.readsMentions()) {
      return;
    }
    Line line = lines.get(index);
    if (BORDER.matcher(line.text()).matches()) {
      isInSimpleTable = index + 1 < lines.size() && !lines.get(index + 1).isBlank();
    }
    boolean isInGrid = line.text().matches("\\s*+\\|.*[|+]\\s*+");
    Mention.Width width =
        isInSimpleTable || isInGrid
            ? Mention.Width.FIXED
            : isTitle ? Mention.Width.NO_WIDER : Mention.Width.FREE;
    mentionsOn(line).forEach(mention -> builder.add(mention.with(width)));
  }

  private static List<Mention> mentionsOn(Line line) {
    List<Mention> all = new ArrayList<>();
    int done = 0;
    for (Matcher found = INLINE.matcher(line.text()); found.find(); done = found.end()) {
      all.addAll(Mention.bareLinksIn(line.slice(done, found.start())));
      int group = 1;
      while (found.group(group) == null) {
        group++;
      }
      all.add(
          Mention.of(
              group <= 2 ? Mention.Kind.CODE : Mention.Kind.LINK,
              line.slice(found.start(group), found.end(group))));
    }
    all.addAll(Mention.bareLinksIn(line.slice(done, line.text().length())));
    return all;
  }
}
