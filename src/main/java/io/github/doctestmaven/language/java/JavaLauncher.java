package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.api.ApiWorker;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.compiler.CompilerWorker;
import io.github.doctestmaven.language.java.shell.JavaWorker;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Jvm;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Starts the JVMs that run and compile Java sessions. */
record JavaLauncher(JavaSettings settings, ConsoleSettings surroundings, Workspace workspace) {

  /** The compiler's JVM loads only the JDK's classes and the plugin's. */
  private static final List<String> UNVERIFIED =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote");

  /** A worker and its greeting. */
  record Started(Worker worker, Message hello) {}

  Started runner(Optional<Path> directory) {
    List<String> options = settings.enablePreview() ? List.of("--enable-preview") : List.of();
    return start(settings.jvm(), JavaWorker.class, options, directory);
  }

  /** The build's 'jvmArgs' are meant for examples, and may name a small heap or a fixed port. */
  Worker compiler() {
    return startPlain(CompilerWorker.class, List.of()).worker();
  }

  /** What answers for the worker that judges listings. */
  UnaryOperator<Message> judge() {
    try {
      return settings.judgeInPlace().isPresent()
          ? settings.judgeInPlace().get().start(startMessage(ApiWorker.class))
          : new CompilerProcess(this::api, surroundings.timeout());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Worker api() {
    settings.project().get().requireBuilt();
    Started started =
        startPlain(
            ApiWorker.class,
            List.of("-XX:-ExitOnOutOfMemoryError", "-XX:-StackTraceInThrowable", "-Xss16m"));
    if (started.hello().has("unusable")) {
      throw ConsoleException.ofSettings(started.hello().get("unusable"));
    }
    return started.worker();
  }

  String whyClassesAreUnusable(int release) {
    try (ClassIndex index = new ClassIndex(classes())) {
      return index.whyUnusable(release);
    }
  }

  private Started startPlain(Class<?> main, List<String> options) {
    return start(
        new Jvm(settings.jvm().java(), UNVERIFIED, settings.jvm().classPath()),
        main,
        options,
        Optional.empty());
  }

  private Started start(Jvm jvm, Class<?> main, List<String> options, Optional<Path> directory) {
    try {
      ProcessBuilder process = jvm.process(main, true, List.of(), options, surroundings, workspace);
      directory.ifPresent(path -> process.directory(path.toFile()));
      Message start = startMessage(main);
      Worker worker =
          Worker.overSocket(
              process, workspace, surroundings.startTimeout(), surroundings.terminal());
      return new Started(worker, worker.greet(start, false, surroundings.startTimeout()));
    } catch (IOException e) {
      throw ConsoleException.ofSettings(
          "cannot start "
              + jvm.java().get()
              + " for Java transcripts, which need a JDK 17 or later;"
              + " check the toolchain and 'jvmArgs'. "
              + e.getMessage());
    }
  }

  private Message classes() {
    return new Message("start")
        .putAll("path", settings.jvm().existingClassPath())
        .putAll("own", settings.project().get().own().stream().map(Path::toString).toList());
  }

  /**
   * The module's, and the usual one beside each folder of classes that Maven or Gradle has made.
   */
  private List<String> sourceRoots() {
    Stream<Path> usual =
        settings.project().get().own().stream()
            .flatMap(
                classes ->
                    Stream.of("../..", "../../../..")
                        .map(
                            module ->
                                classes.resolve(module).resolve("src/main/java").normalize()));
    return Stream.concat(settings.sourceRoots().stream(), usual)
        .filter(Files::isDirectory)
        .map(Path::toString)
        .distinct()
        .toList();
  }

  private Message startMessage(Class<?> main) throws IOException {
    Message start =
        classes()
            .put("patience", surroundings.timeout().toString())
            .flag("terminal", surroundings.terminal())
            .flag("modules", settings.useModulePath())
            .flag("preview", settings.enablePreview());
    if (main.equals(ApiWorker.class)) {
      start.putAll("sources", sourceRoots());
      settings.changes().all().forEach(change -> start.put("change", change.toMessage()));
    }
    if (!settings.setup().isBlank()) {
      start.put(
          "startup",
          Files.writeString(workspace.newDirectory().resolve("setup.jsh"), settings.setup() + "\n")
              .toString());
    }
    return start;
  }
}
