package io.github.doctestmaven.cli;

import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The command line's options: one for each {@link Parameter} of a goal, and what Maven would know
 * itself.
 */
final class Options {
  static final String CLASSES = "--classes";
  static final String CLASS_PATH = "--class-path";

  private Options() {}

  /** Options are slow to make, so only a goal that is named gets its own. */
  static CommandLine commandLine(List<String> arguments) {
    CommandSpec top =
        CommandSpec.create()
            .name("java -jar doctest.jar")
            .version(
                "doctest-maven-plugin "
                    + Objects.requireNonNullElse(
                        Options.class.getPackage().getImplementationVersion(), "(not packaged)"));
    addHelp(top);
    top.usageMessage()
        .description("Checks the examples in a project's documents.")
        .synopsisSubcommandLabel("GOAL [--NAME=VALUE...] [PATH...]")
        .commandListHeading("Goals:%n")
        .footer(
            "For the options of a goal, put --help after it. The exit status is 0, 1 if examples fail, or 2 for a wrong call.");
    for (Goal goal : Goal.values()) {
      top.addSubcommand(goal.id, arguments.contains(goal.id) ? of(goal) : unnamed(goal));
    }
    if (arguments.isEmpty()
        || arguments.contains("help")
        || Stream.of(Goal.values()).noneMatch(goal -> goal.id.equals(arguments.get(0)))) {
      top.addSubcommand("help", new CommandLine(new CommandLine.HelpCommand()));
    }
    return new CommandLine(top).setExpandAtFiles(false);
  }

  /** The library's own are made by reflection, which is slow. */
  private static void addHelp(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .description("Show this help message and exit.")
            .build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print version information and exit.")
            .build());
  }

  private static CommandSpec unnamed(Goal goal) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage().description(goal.help);
    return spec;
  }

  private static CommandSpec of(Goal goal) {
    CommandSpec spec = unnamed(goal);
    addHelp(spec);
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(28)
        .width(100);
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("PATH")
            .arity(goal == Goal.RECORD ? "0..1" : "0..*")
            .type(String[].class)
            .description(
                goal == Goal.RECORD
                    ? "The script."
                    : "A document or a folder of them, in place of includes.")
            .build());
    spec.addOption(
        option(
                CLASSES,
                "PATHS",
                "The project's own folders or jars. If unset, target/classes or build/classes/java/main.")
            .build());
    spec.addOption(
        option(CLASS_PATH, "PATHS", "What they need. DIR/* stands for the jars in a folder.")
            .build());
    for (Parameter parameter : Parameter.of(goal)) {
      String help =
          parameter.help
              + (parameter.fallback.isEmpty() || parameter.fallback.equals("false")
                  ? ""
                  : " Default: " + parameter.fallback + ".");
      OptionSpec.Builder option = option("--" + parameter, "VALUE", help);
      spec.addOption(
          (parameter.kind == Parameter.Kind.FLAG
                  ? option
                      .paramLabel("false")
                      .type(boolean[].class)
                      .auxiliaryTypes(boolean.class)
                      .arity("0..1")
                      .fallbackValue("true")
                  : option)
              .build());
    }
    return spec;
  }

  private static OptionSpec.Builder option(String name, String label, String help) {
    return OptionSpec.builder(name).paramLabel(label).type(String[].class).description(help);
  }
}
