package io.github.doctestmaven.format.html;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.text.Entities;
import io.github.doctestmaven.text.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the code elements and the links of HTML, where they stand on one line. */
public final class HtmlMentions {
  private static final Pattern CODE_OR_LINK =
      Pattern.compile(
          "(?i)<(code|tt)(?:\\s[^<>]*+)?>([^<]++)</\\1>|(?<![\\w-])href\\s*+=\\s*+[\"']([^\"'<>]++)[\"']");

  private HtmlMentions() {}

  /** Takes those that start before a column. */
  public static void read(Line line, int before, ReadingBuilder builder) {
    if (line.text().indexOf('<') < 0 && line.text().indexOf('=') < 0) {
      return; // Quicker than the pattern.
    }
    Matcher found = CODE_OR_LINK.matcher(line.text());
    while (found.find() && found.start() < before) {
      int group = found.group(2) != null ? 2 : 3;
      Line written = line.slice(found.start(group), found.end(group));
      String shown = Entities.decodeAll(written.text());
      builder.add(
          Mention.of(group == 2 ? Mention.Kind.CODE : Mention.Kind.LINK, written.withText(shown)));
    }
  }
}
