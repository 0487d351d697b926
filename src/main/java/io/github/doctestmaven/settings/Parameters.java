package io.github.doctestmaven.settings;

import io.github.doctestmaven.compare.Filters;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Listing;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The values that a run was given. Reading an invalid one throws {@link GoalFailure}. */
public record Parameters(Map<Parameter, List<String>> given) {
  public static final Parameters NONE = new Parameters(Map.of());

  /** In the place of any earlier value. */
  public Parameters with(Parameter parameter, List<String> items) {
    Map<Parameter, List<String>> all = new HashMap<>(given);
    all.put(parameter, items.stream().filter(item -> item != null && !item.isBlank()).toList());
    all.values().removeIf(List::isEmpty);
    return new Parameters(all);
  }

  /** As a property or an option spells it. */
  public Parameters with(Parameter parameter, String text) {
    return with(parameter, parameter.kind.split(text));
  }

  public boolean has(Parameter parameter) {
    return given.containsKey(parameter);
  }

  public String text(Parameter parameter) {
    return given.getOrDefault(parameter, List.of(parameter.fallback)).get(0).strip();
  }

  public boolean is(Parameter parameter) {
    return !text(parameter).isEmpty() && oneOf(parameter, "true", "false").equals("true");
  }

  /** An item may itself be a comma-separated list. */
  List<String> list(Parameter parameter) {
    return given.getOrDefault(parameter, List.of(parameter.fallback)).stream()
        .flatMap(item -> Stream.of(item.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  String oneOf(Parameter parameter, String... words) {
    String all = String.join(", ", words).replaceFirst(", (\\w++)$", " or $1");
    return Stream.of(words)
        .filter(text(parameter)::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> parameter.invalid(text(parameter), "use " + all));
  }

  double number(Parameter parameter, double least, String wayOut) {
    String text = text(parameter);
    if (!text.matches("\\d*\\.?\\d+(?:[eE]-?\\d+)?")
        || Double.parseDouble(text) < least
        || Double.parseDouble(text) > 1e8) {
      throw parameter.invalid(text, wayOut);
    }
    return Double.parseDouble(text);
  }

  public Listing.Level level() {
    String[] names =
        Stream.of(Listing.Level.values())
            .map(level -> level.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new);
    return Listing.Level.valueOf(oneOf(Parameter.LISTINGS, names).toUpperCase(Locale.ROOT));
  }

  Set<Flag> flags() {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (String option : list(Parameter.OPTIONS)) {
      try {
        Stream.of(option.split("\\s+"))
            .forEach(name -> flags.add(Flag.named(name.replaceFirst("^\\+", ""))));
      } catch (IllegalArgumentException e) {
        throw Parameter.OPTIONS.invalid(option, e.getMessage());
      }
    }
    return flags;
  }

  Filters filters() {
    try {
      return new Filters(given.getOrDefault(Parameter.FILTERS, List.of()));
    } catch (PatternSyntaxException e) {
      throw Parameter.FILTERS.invalid(
          e.getPattern(),
          e.getDescription()
              + " at character "
              + (e.getIndex() + 1)
              + "; write a regular expression of Java");
    }
  }

  Charset encoding(String fallback) {
    String name = has(Parameter.ENCODING) ? text(Parameter.ENCODING) : fallback;
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Parameter.ENCODING.invalid(name, "use a name such as UTF-8 or windows-1252");
    }
  }

  Map<String, String> environment() {
    Map<String, String> variables = new HashMap<>();
    for (String pair : given.getOrDefault(Parameter.ENVIRONMENT, List.of())) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw Parameter.ENVIRONMENT.invalid(
            pair, "write NAME=value, with commas between variables");
      }
      variables.put(pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
    return variables;
  }

  /** An item may hold several arguments, as Surefire's {@code argLine} does. */
  List<String> jvmArguments() {
    return given.getOrDefault(Parameter.JVM_ARGS, List.of()).stream()
        .flatMap(item -> Stream.of(item.strip().split("\\s+(?=-)")))
        .flatMap(
            part ->
                part.matches("--[\\w-]+\\s.*") ? Stream.of(part.split("\\s+", 2)) : Stream.of(part))
        .toList();
  }
}
