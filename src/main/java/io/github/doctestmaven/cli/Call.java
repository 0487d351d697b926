package io.github.doctestmaven.cli;

import io.github.doctestmaven.settings.Build;
import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.Parameter;
import io.github.doctestmaven.settings.Parameters;
import io.github.doctestmaven.settings.PlainBuild;
import io.github.doctestmaven.settings.Poms;
import io.github.doctestmaven.settings.Registry;
import io.github.doctestmaven.settings.ShellWords;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One parsed command line, in the directory where it was typed. */
record Call(Arguments arguments, Path directory) {
  Goal goal() {
    return arguments.goal();
  }

  /** An option that is given again adds to a list, and replaces any other value. */
  Parameters parameters() {
    Parameters all = Parameters.NONE;
    for (Parameter parameter : Parameter.of(goal())) {
      List<String> items =
          arguments.valuesOf("--" + parameter).stream()
              .flatMap(text -> parameter.kind.split(text).stream())
              .toList();
      all =
          all.with(
              parameter,
              parameter.kind.isList() || items.isEmpty()
                  ? items
                  : items.subList(items.size() - 1, items.size()));
    }
    return arguments.paths().isEmpty()
        ? all
        : goal() == Goal.RECORD
            ? all.with(Parameter.SCRIPT, existing(arguments.paths().get(0)).toString())
            : withPaths(all);
  }

  /**
   * A path outside the base directory is refused later. To move that would change what examples
   * see.
   */
  private Parameters withPaths(Parameters given) {
    Path base = directory.resolve(given.text(Parameter.BASE_DIRECTORY)).normalize();
    List<Path> paths =
        arguments.paths().stream()
            .map(
                name ->
                    Files.exists(base.resolve(name))
                        ? base.resolve(name).normalize()
                        : existing(name))
            .toList();
    List<String> patterns = new ArrayList<>();
    for (Path path : paths) {
      // A comma would part two patterns.
      String name =
          (path.startsWith(base) ? base.relativize(path) : path).toString().replace(',', '?');
      patterns.addAll(
          Files.isDirectory(path)
              ? Registry.extensions().stream()
                  .map(extension -> (name.isEmpty() ? "" : name + "/") + "**/*." + extension)
                  .toList()
              : List.of(name));
    }
    return given.with(Parameter.INCLUDES, patterns);
  }

  private Path existing(String name) {
    if (!Files.exists(directory.resolve(name))) {
      throw GoalFailure.ofWrongCall("There is no file or folder " + name);
    }
    return directory.resolve(name).normalize();
  }

  Build build() {
    PlainBuild build =
        new PlainBuild(
            directory,
            new Poms(),
            entriesOf(Options.CLASSES),
            entriesOf(Options.CLASS_PATH),
            false,
            this::command);
    if (arguments.options().containsKey(Options.CLASSES) && build.hasNoClasses()) {
      throw GoalFailure.ofWrongCall(
          "There is no class in "
              + String.join(", ", arguments.valuesOf(Options.CLASSES))
              + "; build them first, or write DIR/* for the jars in a folder");
    }
    return build;
  }

  /** A class path often names folders that are not there, but the project's own must be. */
  private List<Path> entriesOf(String option) {
    List<Path> entries = new ArrayList<>();
    for (String name :
        arguments.valuesOf(option).stream()
            .flatMap(text -> Stream.of(text.split("[," + File.pathSeparator + "]")))
            .toList()) {
      if (name.endsWith("*")) {
        Stream.ofNullable(
                existing(name.substring(0, name.length() - 1))
                    .toFile()
                    .listFiles((folder, file) -> file.endsWith(".jar")))
            .flatMap(Stream::of)
            .sorted()
            .forEach(jar -> entries.add(jar.toPath()));
      } else {
        entries.add(option.equals(Options.CLASSES) ? existing(name) : directory.resolve(name));
      }
    }
    return entries;
  }

  private String command(Goal other, List<String> places) {
    List<String> words =
        new ArrayList<>(List.of("java", "-jar", System.getProperty("java.class.path"), other.id));
    Stream<String> parameters =
        Parameter.of(other).stream()
            .filter(each -> places.isEmpty() || (each != Parameter.ONLY && each != Parameter.SHARD))
            .map(each -> "--" + each);
    // Variables may hold secrets, which a log must not.
    Stream.concat(Stream.of(Options.CLASSES, Options.CLASS_PATH), parameters)
        .forEach(
            option ->
                arguments
                    .valuesOf(option)
                    .forEach(
                        value ->
                            words.add(
                                option + "=" + (option.equals("--environment") ? "..." : value))));
    words.addAll(places.isEmpty() ? List.of() : List.of("--only=" + String.join(",", places)));
    words.addAll(arguments.paths());
    return ShellWords.join(words);
  }
}
