package io.github.doctestmaven.junit;

import io.github.doctestmaven.report.Reports;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestFactory;

/**
 * Gives each test factory a directory for reports that no other one erases. Factories may run in
 * several JVMs, so the first one leaves its name in the directory.
 */
final class ReportPlace {
  private static final String OWNER = ".owner";

  /** By factory, the settings of the runs that it has started in this JVM. */
  private static final Map<String, List<Object>> RUNS = new HashMap<>();

  private final String owner;

  /** Must be made while the factory is on the stack. */
  ReportPlace(Object settings) {
    String factory = callingFactory();
    synchronized (RUNS) {
      List<Object> runs = RUNS.computeIfAbsent(factory, any -> new ArrayList<>());
      if (!runs.contains(settings)) {
        runs.add(settings);
      }
      int number = runs.indexOf(settings) + 1;
      owner = factory.isEmpty() || number == 1 ? factory : factory + "-" + number;
    }
  }

  /** As class.method; empty if the caller is no test factory. */
  private static String callingFactory() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .filter(frame -> isFactory(frame.getDeclaringClass(), frame.getMethodName()))
                    .findFirst())
        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
        .orElse("");
  }

  private static boolean isFactory(Class<?> type, String name) {
    try {
      return Stream.of(type.getDeclaredMethods())
          .anyMatch(
              method ->
                  method.getName().equals(name) && method.isAnnotationPresent(TestFactory.class));
    } catch (LinkageError namesAnAbsentClass) {
      return false;
    }
  }

  /** Takes the directory, or one in it if another factory has taken that. */
  Path claim(Path directory) throws IOException {
    if (owner.isEmpty()) {
      return directory;
    }
    Path file = Files.createDirectories(directory).resolve(OWNER);
    synchronized (RUNS) {
      try (FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
        channel.lock(); // Closing the channel releases it.
        String first =
            new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8);
        if (!first.equals(owner) && stillExists(first)) {
          return directory.resolve(folderName());
        }
        channel.truncate(0).write(StandardCharsets.UTF_8.encode(owner));
      }
    }
    Reports.delete(directory.resolve(folderName()));
    return directory;
  }

  /** A factory that was renamed or removed since an earlier build gives its place up. */
  private static boolean stillExists(String owner) {
    int dot = owner.lastIndexOf('.');
    try {
      return dot > 0
          && isFactory(
              Class.forName(
                  owner.substring(0, dot), false, Thread.currentThread().getContextClassLoader()),
              owner.substring(dot + 1).replaceFirst("-\\d++$", ""));
    } catch (ClassNotFoundException | LinkageError gone) {
      return false;
    }
  }

  /** Kotlin allows any sign in the name of a method. */
  private String folderName() {
    return owner.replaceAll("[^\\w.-]", "_");
  }
}
