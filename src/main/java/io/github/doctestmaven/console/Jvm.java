package io.github.doctestmaven.console;

import io.github.doctestmaven.worker.JavaWorker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * How to start a worker JVM.
 *
 * @param java the executable, which is the toolchain's if the build has one
 * @param classPath the module's classes and test-scope dependencies, resolved on first need
 */
public record Jvm(Supplier<Path> java, List<String> arguments, Supplier<List<Path>> classPath) {
  private static final List<String> DEFAULTS =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData",
          "-XX:+SuppressFatalErrorMessage",
          "-Djava.awt.headless=true",
          "-Dfile.encoding=UTF-8");

  /** The class path entries that exist. */
  public List<String> existingClassPath() {
    return classPath.get().stream().filter(Files::exists).map(Path::toString).toList();
  }

  /**
   * The command for a main class of this plugin. Libraries are listed in a jar's manifest, since a
   * command line is short on Windows; the same jar makes an agent of a class with {@code
   * agentmain}.
   */
  public List<String> command(
      Class<?> main, List<Path> libraries, List<String> options, Workspace workspace)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, main.getName());
    StringJoiner entries = new StringJoiner(" ");
    entries.add(main.getProtectionDomain().getCodeSource().getLocation().toString());
    libraries.forEach(library -> entries.add(library.toUri().toASCIIString()));
    attributes.put(Attributes.Name.CLASS_PATH, entries.toString());
    if (main == JavaWorker.class) {
      attributes.putValue("Launcher-Agent-Class", main.getName());
      attributes.putValue("Can-Redefine-Classes", "true");
      attributes.putValue("Can-Retransform-Classes", "true");
    }
    Path jar = workspace.newDirectory().resolve("worker.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();

    List<String> command = new ArrayList<>(List.of(java.get().toString()));
    command.addAll(DEFAULTS);
    if (arguments.stream().noneMatch(argument -> argument.matches("-XX:\\+Use\\w+GC"))) {
      command.add("-XX:+UseSerialGC");
    }
    command.addAll(options);
    command.addAll(arguments);
    command.addAll(List.of("-jar", jar.toString()));
    return command;
  }
}
