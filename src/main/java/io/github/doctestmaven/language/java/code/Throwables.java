package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.process.wire.Message;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Describes an exception of a Java session, without the names that jshell makes up. */
public final class Throwables {
  /** Stands for the type of an exception, where the code does not compile. */
  public static final String COMPILE_ERROR = "compile error";

  private static final Pattern WRAPPER =
      Pattern.compile(
          "REPL\\.\\$JShell\\$\\w++\\$|(?<![\\w.])(?:\\w++\\.)*+\\$Listing\\d++[.$]?|\\$Level\\d++[.$]?");
  private static final Pattern SHELL_WRAPPER =
      Pattern.compile("(?:REPL\\.)?\\$JShell\\$\\d++[A-Z]*+[$.]?");
  private static final Pattern REPORT = Pattern.compile("(?m)^(?:\\|  )?Exception (.*)");
  private static final int MAX_FRAMES = 20;

  private Throwables() {}

  public static void describe(Throwable thrown, Message result) {
    StringBuilder trace = new StringBuilder();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable each = thrown; each != null && seen.add(each); each = each.getCause()) {
      trace
          .append(seen.size() == 1 ? "" : "Caused by: ")
          .append(unwrapped(each.toString()))
          .append('\n');
      Arrays.stream(each.getStackTrace())
          .takeWhile(
              frame ->
                  !frame.getClassName().startsWith("REPL.")
                      && !frame.getClassName().contains("$Listing")
                      && !frame.getClassName().endsWith(".runner.SourceLauncher"))
          .limit(MAX_FRAMES)
          .forEach(frame -> trace.append("\tat ").append(frame).append('\n'));
    }
    result
        .put("type", unwrapped(thrown.getClass().getName()))
        .put("summary", unwrapped(thrown.toString()) + "\n")
        .put("traceback", trace.toString());
  }

  /** Adds the names of its class and of those that it extends, any of which a listing may state. */
  public static void describeWithTypes(Throwable thrown, Message result) {
    describe(thrown, result);
    for (Class<?> type = thrown.getClass(); type != Object.class; type = type.getSuperclass()) {
      result.put("fault", unwrapped(type.getName()));
    }
  }

  /** Describes the exception that jshell reports from its second JVM; false if it reports none. */
  public static boolean describeReported(String feedback, Message result) {
    Matcher report = REPORT.matcher(feedback);
    if (!report.find()) {
      return false;
    }
    String summary = unwrapped(report.group(1)) + "\n";
    result
        .put("type", summary.split("[:\n]", 2)[0])
        .put("summary", summary)
        .put("traceback", summary);
    return true;
  }

  /** jshell takes the names of its own classes out of the values that it shows. */
  public static String asShellShows(String value) {
    return !value.contains("$") ? value : SHELL_WRAPPER.matcher(value).replaceAll("");
  }

  /** Without the classes that were made up around a session's own. */
  public static String unwrapped(String text) {
    return !text.contains("$") ? text : WRAPPER.matcher(text).replaceAll("");
  }

  /** A compile error as a document shows it. */
  public static String withoutGeneratedCode(String message) {
    return unwrapped(
        message
            .lines()
            .filter(
                line -> !line.matches("\\s*+location:(?:.*\\$(?:Listing|Level)\\d++| class)\\s*+"))
            .collect(Collectors.joining("\n")));
  }
}
