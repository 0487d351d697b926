package io.github.doctestmaven.worker;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;

/** Describes an exception of a Java session, without the names that jshell makes up. */
final class Throwables {
  private static final Pattern WRAPPER = Pattern.compile("REPL\\.\\$JShell\\$\\w++\\$");
  private static final int MAX_FRAMES = 20;

  private Throwables() {}

  static void describe(Throwable thrown, Message result) {
    StringBuilder trace = new StringBuilder();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable each = thrown; each != null && seen.add(each); each = each.getCause()) {
      trace
          .append(seen.size() == 1 ? "" : "Caused by: ")
          .append(unwrapped(each.toString()))
          .append('\n');
      Arrays.stream(each.getStackTrace())
          .takeWhile(frame -> !frame.getClassName().startsWith("REPL."))
          .limit(MAX_FRAMES)
          .forEach(frame -> trace.append("\tat ").append(frame).append('\n'));
    }
    result
        .put("type", unwrapped(thrown.getClass().getName()))
        .put("summary", unwrapped(thrown.toString()) + "\n")
        .put("traceback", trace.toString());
  }

  private static String unwrapped(String text) {
    return WRAPPER.matcher(text).replaceAll("");
  }
}
