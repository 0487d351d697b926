package io.github.doctestmaven.check.version;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A place that gives a module. Snippets are fragments, which no parser of XML or Gradle would take.
 *
 * @param version a Maven property or a catalog's reference stands as {@code ${name}}
 */
record Coordinates(Word group, Word name, Optional<Word> version) {
  private static final Pattern WITH_COLONS =
      Pattern.compile(
          "(?<![\\w.-])(?=([\\w.-]++):([\\w.-]++)(?::([\\w.+-]++)(?![$*{<\\[]| -> )|:|[\"']))");
  private static final Pattern WITH_PERCENTS =
      Pattern.compile("\"([\\w.-]++)\" *+% *+\"([\\w.-]++)\" *+% *+\"([^\"\\s]++)\"");
  private static final Pattern ELEMENT =
      Pattern.compile(
          "<!--(?s:.*?)-->|<(groupId|artifactId|version)>\\s*+([^<>\\s]*+)\\s*+(?:<!--[^<>]*+>\\s*+)?</\\1>|<(/?)([\\w.:-]++)[^<>]*(?<!/)>");
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "\\b(group|name|module|version\\.ref|version|classifier|ext|configuration)\\s*+[:=]\\s*+([\"'])([^\"'\\s]*+)\\2(\\s*+,\\s*+)?");

  String module() {
    return group.text() + ":" + name.text();
  }

  /** In the order of their names. */
  static List<Coordinates> in(String text) {
    List<Coordinates> all = new ArrayList<>();
    addElements(text, all);
    addArguments(text, all);
    Set<Word> taken = all.stream().map(Coordinates::name).collect(Collectors.toSet());
    Stream.of(WITH_COLONS, WITH_PERCENTS)
        .flatMap(form -> form.matcher(text).results())
        .filter(each -> !taken.contains(Word.of(each, 2)))
        .forEach(
            each ->
                all.add(
                    new Coordinates(
                        Word.of(each, 1),
                        Word.of(each, 2),
                        each.group(3) == null ? Optional.empty() : Optional.of(Word.of(each, 3)))));
    all.sort(Comparator.comparingInt(each -> each.name().end()));
    return all;
  }

  /** The parts of one element, or of one list of arguments, in any order. */
  private static final class Parts {
    private final Map<String, Word> words = new HashMap<>();
    private final String element;
    private final List<Coordinates> found;

    Parts(String element, List<Coordinates> found) {
      this.element = element;
      this.found = found;
    }

    /** A key that comes again starts the next module. */
    void add(String key, Word word) {
      if (words.containsKey(key)
          || words.keySet().containsAll(List.of("group", "name", "version"))) {
        finish();
      }
      words.put(key, word);
    }

    void finish() {
      if (words.containsKey("group") && words.containsKey("name")) {
        found.add(
            new Coordinates(
                words.get("group"), words.get("name"), Optional.ofNullable(words.get("version"))));
      }
      words.clear();
    }
  }

  private static void addElements(String text, List<Coordinates> all) {
    Deque<Parts> open = new ArrayDeque<>(List.of(new Parts("", all)));
    for (Matcher tag = ELEMENT.matcher(text); tag.find(); ) {
      String name = tag.group(4);
      if (tag.group(1) != null) {
        open.getFirst()
            .add(
                tag.group(1).replace("groupId", "group").replace("artifactId", "name"),
                Word.of(tag, 2));
      } else if (name != null && tag.group(3).isEmpty()) {
        open.push(new Parts(name, all));
      } else if (open.stream().anyMatch(each -> each.element.equals(name))) {
        // The end tags of the elements inside it may be left out.
        Parts closed;
        do {
          closed = open.pop();
          closed.finish();
        } while (!closed.element.equals(name));
      }
    }
    open.forEach(Parts::finish);
  }

  private static void addArguments(String text, List<Coordinates> all) {
    Parts parts = new Parts("", all);
    int next = -1;
    for (Matcher argument = ARGUMENT.matcher(text);
        argument.find();
        next = argument.group(4) == null ? -1 : argument.end()) {
      if (argument.start() != next) {
        parts.finish();
      }
      Word value = Word.of(argument, 3);
      int colon = value.text().indexOf(':');
      if (argument.group(1).equals("module")
          && colon > 0
          && colon == value.text().lastIndexOf(':')) {
        parts.add("group", new Word(value.text().substring(0, colon), argument.start(3) + colon));
        parts.add("name", new Word(value.text().substring(colon + 1), value.end()));
      } else if (argument.group(1).equals("version.ref")) {
        parts.add("version", new Word("${" + value.text() + "}", value.end()));
      } else if (argument.group(1).matches("group|name|version")) {
        parts.add(argument.group(1), value);
      }
    }
    parts.finish();
  }
}
