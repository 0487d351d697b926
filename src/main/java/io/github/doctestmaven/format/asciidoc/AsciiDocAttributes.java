package io.github.doctestmaven.format.asciidoc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The attributes that an AsciiDoc document has set so far, and the conditionals that test them. */
final class AsciiDocAttributes {
  static final Pattern REFERENCE = Pattern.compile("(\\\\)?\\{(\\w[\\w-]*+)\\}");
  static final Pattern CONDITIONAL =
      Pattern.compile("(ifn?def|ifeval|endif)::([^\\s\\[]*+)\\[(.*)\\]\\s*+");

  private static final Pattern ENTRY = Pattern.compile(":(!?)(\\w[^:!]*+)(!?):(?:[ \\t]++(.*))?");
  private static final Map<String, String> BUILT_IN =
      Map.ofEntries(
          Map.entry("empty", ""),
          Map.entry("blank", ""),
          Map.entry("sp", " "),
          Map.entry("vbar", "|"),
          Map.entry("plus", "+"),
          Map.entry("lt", "<"),
          Map.entry("gt", ">"),
          Map.entry("amp", "&"),
          Map.entry("startsb", "["),
          Map.entry("endsb", "]"),
          Map.entry("caret", "^"),
          Map.entry("asterisk", "*"),
          Map.entry("tilde", "~"),
          Map.entry("backslash", "\\"),
          Map.entry("backtick", "`"),
          Map.entry("quot", "\""),
          Map.entry("apos", "'"));
  private static final int MAX_VALUE = 4096;

  private final Map<String, String> values = new HashMap<>(BUILT_IN);
  private final Deque<Boolean> branches = new ArrayDeque<>();

  /** Reads an entry or a conditional between blocks, and says whether the line is one. */
  boolean read(String text) {
    Matcher conditional = CONDITIONAL.matcher(text);
    Matcher entry = ENTRY.matcher(text);
    if (conditional.matches()) {
      if (conditional.group(1).equals("endif")) {
        branches.poll();
      } else if (opensBranch(conditional)) {
        branches.push(isInForce() && holds(conditional));
      } else if (holds(conditional) && conditional.group(3).startsWith(":")) {
        read(conditional.group(3));
      }
      return true;
    }
    if (entry.matches() && isInForce()) {
      String name = entry.group(2).toLowerCase(Locale.ROOT);
      String value = substituted(entry.group(4) == null ? "" : entry.group(4));
      if (entry.group(1).isEmpty() && entry.group(3).isEmpty() && value.length() <= MAX_VALUE) {
        values.put(name, value);
      } else {
        values.remove(name);
      }
    }
    return entry.matches();
  }

  boolean isInForce() {
    return branches.isEmpty() || branches.peek();
  }

  static boolean opensBranch(Matcher conditional) {
    return conditional.group(1).equals("ifeval")
        || (conditional.group(1).startsWith("if") && conditional.group(3).isEmpty());
  }

  /** An expression is not evaluated, and counts as true. */
  boolean holds(Matcher conditional) {
    String names = conditional.group(2).toLowerCase(Locale.ROOT);
    Stream<String> each = Stream.of(names.split("[,+]", -1));
    boolean defined =
        names.contains("+")
            ? each.allMatch(values::containsKey)
            : each.anyMatch(values::containsKey);
    return conditional.group(1).equals("ifeval") || defined == conditional.group(1).equals("ifdef");
  }

  String get(String name) {
    return values.getOrDefault(name, "");
  }

  /** A reference to an attribute that is not set stays as it is. */
  String substituted(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            reference ->
                Matcher.quoteReplacement(
                    reference.group(1) != null
                        ? reference.group().substring(1)
                        : values.getOrDefault(
                            reference.group(2).toLowerCase(Locale.ROOT), reference.group())));
  }
}
