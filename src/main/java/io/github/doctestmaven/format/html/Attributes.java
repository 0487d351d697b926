package io.github.doctestmaven.format.html;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The attributes of a tag, as HTML and Javadoc write them. */
public final class Attributes {
  /** One attribute. Its name is the first group, and its value one of the others. */
  public static final String ONE =
      "([\\w-]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"'`=<>]+?)(?=:?\\s*+$|[\\s>])))?";

  private static final Pattern ATTRIBUTE = Pattern.compile(ONE);

  private Attributes() {}

  /** One with no value has the empty one. */
  public static Map<String, String> in(String text) {
    Map<String, String> attributes = new HashMap<>();
    ATTRIBUTE
        .matcher(text)
        .results()
        .forEach(
            each ->
                attributes.put(
                    each.group(1).toLowerCase(Locale.ROOT),
                    Stream.of(2, 3, 4)
                        .map(each::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")));
    return attributes;
  }
}
