package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Entities;
import io.github.doctestmaven.text.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the links within a page lead. They go by the words of a heading or a label, so a new name
 * in one of those can take a link's target away.
 *
 * @param counts how many lead to each target, by its place among the page's labels and headings
 */
record InnerLinks(Map<Integer, Long> counts) {
  private static final Pattern LABEL = Pattern.compile("^[\\s>]*+\\[([^\\[\\]]++)\\]:");
  private static final Pattern TO_LABEL = Pattern.compile("\\[([^\\[\\]]++)\\]");

  /** As Markdown, HTML, AsciiDoc and reST write one. A page may name its own file. */
  private static final Pattern TO_HEADING =
      Pattern.compile(
          "(?:\\]\\(|\\]: *+|href=[\"']|link:|xref:)(?:[\\w./-]*+#|(?<=xref:))((?:[\\p{L}\\d_-]|%\\p{XDigit}{2})++)"
              + "|<<([^<>,]++)|`([^`<>]++)`_|\\b([\\p{L}\\d]++)_\\b");

  /** The target of a link in a heading, and a list of attributes that gives it no id. */
  private static final Pattern UNSEEN =
      Pattern.compile("\\]\\([^()]*+\\)|\\]\\[[^\\]]*+\\]|\\{[^{}#]*+\\}");

  static InnerLinks of(Reading reading) {
    List<String> lines =
        reading.shown().stream().flatMap(each -> each.lines().stream()).map(Line::text).toList();
    Map<String, Integer> places = new HashMap<>();
    List<String> labels = found(LABEL, lines).toList();
    for (int place = 0; place < labels.size(); place++) {
      places.putIfAbsent(labels.get(place), place);
    }
    Map<String, Integer> repeats = new HashMap<>();
    int place = labels.size();
    for (Reading.Heading heading : reading.headings()) {
      String anchor = anchorOf(Entities.decodeAll(UNSEEN.matcher(heading.title()).replaceAll("")));
      // The second of two equal headings has a 1 after its anchor.
      int earlier = repeats.merge(anchor, 1, Integer::sum) - 1;
      places.putIfAbsent(earlier == 0 ? anchor : anchor + earlier, place++);
    }
    Stream<String> anchors =
        found(TO_HEADING, lines).map(Mention::withoutEscapes).map(InnerLinks::anchorOf);
    return new InnerLinks(
        Stream.concat(found(TO_LABEL, lines), anchors)
            .filter(places::containsKey)
            .collect(Collectors.groupingBy(places::get, Collectors.counting())));
  }

  boolean areKeptIn(InnerLinks after) {
    return counts.entrySet().stream()
        .allMatch(each -> after.counts.getOrDefault(each.getKey(), 0L) >= each.getValue());
  }

  /** The group that takes part in each match, in lower case. */
  private static Stream<String> found(Pattern pattern, List<String> lines) {
    return lines.stream()
        .flatMap(line -> pattern.matcher(line).results())
        .flatMap(match -> IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group))
        .filter(Objects::nonNull)
        .map(text -> text.toLowerCase(Locale.ROOT));
  }

  /** Site generators agree on the letters and digits of an anchor, and on nothing else. */
  private static String anchorOf(String text) {
    return "#" + text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }
}
