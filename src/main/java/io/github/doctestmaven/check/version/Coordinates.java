package io.github.doctestmaven.check.version;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place that gives a module with a version. Snippets are fragments, which no parser of XML or
 * Gradle would take.
 *
 * @param module as {@code group:name}
 * @param end the offset just past the version
 */
record Coordinates(String module, String version, int end) {
  private static final Pattern WITH_COLONS =
      Pattern.compile("(?<![\\w.-])(?=([\\w.-]++:[\\w.-]++):([\\w.+-]++)(?![$*{<\\[]| -> ))");
  private static final Pattern WITH_PERCENTS =
      Pattern.compile("\"([\\w.-]++)\" *+% *+\"([\\w.-]++)\" *+% *+\"([^\"\\s]++)\"");
  private static final Pattern ELEMENT =
      Pattern.compile(
          "<!--(?s:.*?)-->|<(groupId|artifactId|version)>\\s*+([^<>\\s]*+)\\s*+(?:<!--[^<>]*+>\\s*+)?</\\1>|<(/?)([\\w.:-]++)[^<>]*(?<!/)>");
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "\\b(group|name|module|version|classifier|ext|configuration)\\s*+[:=]\\s*+([\"'])([^\"'\\s]*+)\\2(\\s*+,\\s*+)?");

  static List<Coordinates> in(String text) {
    List<Coordinates> all = new ArrayList<>();
    WITH_COLONS
        .matcher(text)
        .results()
        .forEach(each -> all.add(new Coordinates(each.group(1), each.group(2), each.end(2))));
    WITH_PERCENTS
        .matcher(text)
        .results()
        .forEach(
            each ->
                all.add(
                    new Coordinates(
                        each.group(1) + ":" + each.group(2), each.group(3), each.end(3))));
    addElements(text, all);
    addArguments(text, all);
    all.sort(Comparator.comparingInt(Coordinates::end));
    return all;
  }

  /** The parts of one element, or of one list of arguments, in any order. */
  private static final class Parts {
    private static final Set<String> KEYS = Set.of("group", "name", "module", "version");

    private final Map<String, String> values = new HashMap<>();
    private final String element;
    private int end;

    Parts(String element) {
      this.element = element;
    }

    void add(String key, String value, int endOfValue, List<Coordinates> all) {
      if (!KEYS.contains(key)) {
        return;
      }
      if (values.containsKey(key)) {
        values.clear();
      }
      values.put(key, value);
      end = key.equals("version") ? endOfValue : end;
      if (values.containsKey("version") && (values.containsKey("module") || values.size() == 3)) {
        all.add(
            new Coordinates(
                values.getOrDefault("module", values.get("group") + ":" + values.get("name")),
                values.get("version"),
                end));
        values.clear();
      }
    }
  }

  private static void addElements(String text, List<Coordinates> all) {
    Deque<Parts> open = new ArrayDeque<>(List.of(new Parts("")));
    for (Matcher tag = ELEMENT.matcher(text); tag.find(); ) {
      String name = tag.group(4);
      if (tag.group(1) != null) {
        open.getFirst()
            .add(
                tag.group(1).replace("groupId", "group").replace("artifactId", "name"),
                tag.group(2),
                tag.end(2),
                all);
      } else if (name != null && tag.group(3).isEmpty()) {
        open.push(new Parts(name));
      } else if (open.stream().anyMatch(each -> each.element.equals(name))) {
        while (!open.pop().element.equals(name)) {
          // Its end tag is left out.
        }
      }
    }
  }

  private static void addArguments(String text, List<Coordinates> all) {
    Parts parts = new Parts("");
    int last = -1;
    for (Matcher argument = ARGUMENT.matcher(text);
        argument.find();
        last = argument.group(4) == null ? -1 : argument.end()) {
      parts = argument.start() == last ? parts : new Parts("");
      parts.add(argument.group(1), argument.group(3), argument.end(3), all);
    }
  }
}
