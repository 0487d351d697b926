package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.process.wire.Message;
import java.io.File;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a command line such as {@code jshell -v PRINTING} asks of the tool. */
public final class Launch {
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");
  private static final Set<String> SCRIPTS = Set.of("DEFAULT", "PRINTING", "JAVASE", "TOOLING");
  private static final Set<String> WITH_VALUE =
      Set.of(
          "--add-exports",
          "--add-modules",
          "--class-path",
          "-c",
          "-cp",
          "-classpath",
          "--execution",
          "--feedback",
          "--module-path",
          "--startup",
          "-C",
          "-J",
          "-R");

  private final List<String> options = new ArrayList<>();
  private final List<String> classPath = new ArrayList<>();
  private final List<String> startup = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private boolean defaultStartup = true;
  private String feedback = "";

  /** The text is what follows the tool's name. */
  Launch(String arguments) {
    Iterator<String> words =
        WORD.matcher(arguments)
            .results()
            .map(word -> word.group().replaceAll("[\"']", ""))
            .iterator();
    while (words.hasNext()) {
      String word = words.next();
      String[] pair = word.startsWith("--") ? word.split("=", 2) : new String[] {word};
      boolean takesNext = pair.length == 1 && WITH_VALUE.contains(word) && words.hasNext();
      read(pair[0], takesNext ? words.next() : pair.length > 1 ? pair[1] : "");
    }
  }

  private void read(String name, String value) {
    switch (name) {
      case "-v", "-q", "-s" -> feedback = name.substring(1).replace('q', 'c');
      case "--feedback" -> feedback = value;
      case "--no-startup" -> defaultStartup = false;
      case "--enable-preview" -> options.add(name);
      case "--add-modules", "--add-exports", "--module-path" ->
          options.addAll(List.of(name, value));
      case "--class-path", "-c", "-cp", "-classpath" ->
          Stream.of(value.split(File.pathSeparator, -1))
              .forEach(entry -> addFile(entry, classPath));
      case "--startup" -> defaultStartup &= !addFile(value, startup);
      default -> {
        if (name.startsWith("-R") || name.startsWith("-C")) {
          options.add(name + value);
        } else if (name.startsWith("-")) {
          ignored.add((name + " " + value).strip());
        } else {
          addFile(name, files);
        }
      }
    }
  }

  private boolean addFile(String name, List<String> to) {
    boolean exists = SCRIPTS.contains(name) || new File(name).exists();
    (exists ? to : ignored).add(name);
    return exists;
  }

  /** The feedback mode; empty if none is named. */
  String feedback() {
    return feedback;
  }

  /** The options that the worker does not know, and the files that do not exist. */
  List<String> ignored() {
    return ignored;
  }

  /** The tool's arguments, with those that the build's settings add. */
  List<String> arguments(Message settings, ModulePath paths) {
    List<String> arguments = new ArrayList<>(List.of("--execution", LocalExecutionProvider.NAME));
    List<String> path = Stream.concat(paths.classPath().stream(), classPath.stream()).toList();
    if (!path.isEmpty()) {
      arguments.addAll(List.of("--class-path", String.join(File.pathSeparator, path)));
    }
    arguments.addAll(paths.options());
    arguments.addAll(options);
    if (settings.has("preview") && !options.contains("--enable-preview")) {
      arguments.add("--enable-preview");
    }
    List<String> scripts = new ArrayList<>(startup);
    scripts.addAll(settings.all("startup"));
    if (defaultStartup && !scripts.isEmpty()) {
      scripts.add(0, "DEFAULT");
    } else if (!defaultStartup && scripts.isEmpty()) {
      arguments.add("--no-startup");
    }
    scripts.forEach(script -> arguments.addAll(List.of("--startup", script)));
    arguments.addAll(files);
    return arguments;
  }
}
