package io.github.doctestmaven.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.check.Filters;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Listing;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/** Reads the values of parameters. An invalid one is answered with the valid ones. */
final class Values {
  private Values() {}

  /** Without blank items; an item may itself be a comma-separated list. */
  static List<String> list(List<String> items) {
    List<String> values = new ArrayList<>();
    for (String item : items == null ? List.<String>of() : items) {
      for (String value : text(item).split(",", -1)) {
        if (!value.isBlank()) {
          values.add(value.strip());
        }
      }
    }
    return values;
  }

  static String text(String value) {
    return value == null ? "" : value.strip();
  }

  /** Whether the value is the second of the two that the parameter takes. */
  static boolean isSecond(String parameter, String value, String first, String second)
      throws MojoFailureException {
    if (!text(value).equalsIgnoreCase(first) && !text(value).equalsIgnoreCase(second)) {
      throw invalid(parameter, value, "use " + first + " or " + second);
    }
    return text(value).equalsIgnoreCase(second);
  }

  static Listing.Level level(String value) throws MojoFailureException {
    return Stream.of(Listing.Level.values())
        .filter(level -> level.name().equalsIgnoreCase(text(value)))
        .findFirst()
        .orElseThrow(
            () -> invalid("listings", value, "use off, api, auto, results, compile or run"));
  }

  static Set<Flag> flags(List<String> options) throws MojoFailureException {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (String option : list(options)) {
      for (String name : option.split("\\s+", -1)) {
        try {
          flags.add(Flag.named(name.startsWith("+") ? name.substring(1) : name));
        } catch (IllegalArgumentException e) {
          throw invalid("options", option, e.getMessage());
        }
      }
    }
    return flags;
  }

  static Filters filters(List<String> configured, String property) throws MojoFailureException {
    List<String> given =
        configured == null || configured.isEmpty()
            ? Stream.ofNullable(property).toList()
            : configured;
    try {
      return new Filters(given.stream().filter(each -> !text(each).isEmpty()).toList());
    } catch (PatternSyntaxException e) {
      throw invalid(
          "filters",
          e.getPattern(),
          e.getDescription()
              + " at character "
              + (e.getIndex() + 1)
              + "; write a regular expression of Java");
    }
  }

  static Charset charset(String name) throws MojoFailureException {
    try {
      return text(name).isEmpty() ? UTF_8 : Charset.forName(text(name));
    } catch (IllegalArgumentException e) {
      throw invalid("encoding", name, "use a name such as UTF-8 or windows-1252");
    }
  }

  static Map<String, String> environment(Map<String, String> configured, String property)
      throws MojoFailureException {
    Map<String, String> variables = new HashMap<>();
    if (configured != null) {
      configured.forEach((name, value) -> variables.put(name, value == null ? "" : value));
    }
    for (String pair :
        text(property).isEmpty() ? new String[0] : text(property).split(",(?=\\s*\\w+=)", -1)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw invalid("environment", pair, "write NAME=value, with commas between variables");
      }
      variables.put(pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
    return variables;
  }

  /** An item may hold several arguments, as Surefire's {@code argLine} does. */
  static List<String> arguments(List<String> items) {
    List<String> arguments = new ArrayList<>();
    for (String item : items == null ? List.<String>of() : items) {
      for (String part : text(item).isEmpty() ? new String[0] : text(item).split("\\s+(?=-)", -1)) {
        arguments.addAll(
            part.matches("--[\\w-]+\\s.*") ? List.of(part.split("\\s+", 2)) : List.of(part));
      }
    }
    return arguments;
  }

  /**
   * Maven strips the POM's indentation from the first line of a value, and leaves it on the rest.
   */
  static String pythonSource(String value) {
    String[] parts = text(value).replace("\r\n", "\n").split("\n", 2);
    if (parts.length == 1) {
      return parts[0];
    }
    String rest = parts[1].stripIndent();
    boolean allInOneBlock =
        parts[0].matches("[^#]*:\\s*(?:#.*)?") && !rest.matches("(?s)\\n*[ \t].*");
    return parts[0] + "\n" + (allInOneBlock ? parts[1] : rest);
  }

  static MojoFailureException invalid(String parameter, Object value, String wayOut) {
    return new MojoFailureException(
        Visible.line("The parameter '" + parameter + "' cannot be '" + value + "': " + wayOut));
  }
}
