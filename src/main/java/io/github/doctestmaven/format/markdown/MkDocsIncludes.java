package io.github.doctestmaven.format.markdown;

import io.github.doctestmaven.format.Include;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the includes of MkDocs, which count on any line of a page. */
final class MkDocsIncludes {
  private static final Pattern ONE =
      Pattern.compile("[\\s>]*+-++8<-++ ++([\"'])([^\"']++)\\1\\s*+");

  private MkDocsIncludes() {}

  static void read(List<Line> lines, ReadingBuilder builder) {
    List<Line> listed = null;
    for (Line line : builder.readsMentions() ? lines : List.<Line>of()) {
      String text = line.text();
      Matcher one = ONE.matcher(text);
      if (Include.SCISSORS.matcher(text).matches()) {
        Stream.ofNullable(listed).flatMap(List::stream).forEach(each -> add(each, builder));
        listed = listed == null ? new ArrayList<>() : null;
      } else if (listed != null && !line.isBlank()) {
        listed.add(line.slice(line.indentation().length(), text.stripTrailing().length()));
      } else if (one.matches()) {
        add(line.slice(one.start(2), one.end(2)), builder);
      }
    }
  }

  /**
   * After a colon come a section's name, or the numbers of lines. A semicolon turns an entry off.
   */
  private static void add(Line entry, ReadingBuilder builder) {
    String[] parts = entry.text().split(":", 2);
    if (!entry.text().startsWith(";") && !entry.text().contains("://") && !parts[0].isEmpty()) {
      List<String> anchors =
          parts.length > 1 && parts[1].matches("\\p{L}[\\w-]*+")
              ? List.of("[start:" + parts[1] + "]")
              : List.of();
      builder.add(
          new Mention(
              Mention.Kind.INCLUDE_FROM_BASE,
              entry.slice(0, parts[0].length()),
              parts[0],
              anchors,
              Optional.of("the build resolves it, by a variable")
                  .filter(any -> parts[0].contains("{"))));
    }
  }
}
