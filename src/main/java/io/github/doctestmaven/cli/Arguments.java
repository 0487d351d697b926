package io.github.doctestmaven.cli;

import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What a command line gives to its goal.
 *
 * @param options the values of each that is given, by its name with the dashes
 */
record Arguments(Goal goal, Map<String, List<String>> options, List<String> paths) {

  static Arguments of(ParseResult parsed) {
    Map<String, List<String>> options = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      options.put(option.longestName(), option.stringValues());
    }
    return new Arguments(
        Goal.named(parsed.commandSpec().name()),
        options,
        parsed.commandSpec().positionalParameters().get(0).stringValues());
  }

  /**
   * Reads a call of nothing but a goal, {@code --name=value} and paths. All others are picocli's,
   * whose classes are too old for the JVM to archive, and take a tenth of a short run to load.
   */
  static Optional<Arguments> ifPlain(List<String> words) {
    for (Goal goal : Goal.values()) {
      if (goal != Goal.RECORD && words.indexOf(goal.id) == 0) {
        Arguments arguments = new Arguments(goal, new HashMap<>(), new ArrayList<>());
        for (String word : words.subList(1, words.size())) {
          if (!arguments.take(word)) {
            return Optional.empty();
          }
        }
        return Optional.of(arguments);
      }
    }
    return Optional.empty();
  }

  private boolean take(String word) {
    if (!word.startsWith("-")) {
      return paths.add(word);
    }
    String[] parts = word.split("=", 2);
    if (parts.length < 2
        || parts[1].isEmpty()
        || parts[1].startsWith("-")
        || !fits(parts[0], parts[1])) {
      return false;
    }
    options.putIfAbsent(parts[0], new ArrayList<>());
    return options.get(parts[0]).add(parts[1]);
  }

  private boolean fits(String option, String value) {
    for (Parameter parameter : Parameter.of(goal)) {
      if (option.equals("--" + parameter)) {
        return parameter.kind != Parameter.Kind.FLAG
            || value.equals("true")
            || value.equals("false");
      }
    }
    return option.equals(Options.CLASSES) || option.equals(Options.CLASS_PATH);
  }

  List<String> valuesOf(String option) {
    return options.getOrDefault(option, List.of());
  }
}
