package io.github.doctestmaven.format.rst;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.text.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the inline literals and the links of reStructuredText, a line at a time. */
final class RstMentions {
  private static final Pattern INLINE =
      Pattern.compile(
          "(?<![\\w`\\\\])(?:``(\\S|\\S.{0,300}?\\S)``|:(?:code|literal|java:\\w++):`([^`<]++)`)(?![\\w`])|<([^\\s<>]++)>`_|^\\s*+\\.\\. _[^:]++: ++(\\S++)\\s*+$");

  private RstMentions() {}

  static void read(Line line, ReadingBuilder builder) {
    if (!builder.readsMentions()) {
      return;
    }
    int done = 0;
    for (Matcher found = INLINE.matcher(line.text()); found.find(); done = found.end()) {
      Mention.bareLinksIn(line.slice(done, found.start())).forEach(builder::add);
      int group = 1;
      while (found.group(group) == null) {
        group++;
      }
      builder.add(
          Mention.of(
              group <= 2 ? Mention.Kind.CODE : Mention.Kind.LINK,
              line.slice(found.start(group), found.end(group))));
    }
    Mention.bareLinksIn(line.slice(done, line.text().length())).forEach(builder::add);
  }
}
