package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.code.Throwables;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What jshell said in answer to one input. */
record Feedback(String text) {

  private static final Pattern FAULT =
      Pattern.compile(
          "(?m)^(?:\\|  )?(?:Error:|Exception |attempted to |Invalid command|No such )");
  private static final Pattern REPORTED =
      Pattern.compile(
          "(?m)^(\\|  )?(?:Exception ([\\w.$]++)|Error:$|attempted to |Invalid command|File '.*' for '/open' is not found)");
  private static final Pattern UNRESOLVED =
      Pattern.compile("(?:needs|,|and) (?:method|class|variable|package) ([\\w$]++)");
  private static final Pattern SCRATCH_VALUE = Pattern.compile("(\\$\\d++) ==> ");

  boolean isFault() {
    return FAULT.matcher(text).find();
  }

  /** The types of the exceptions and errors. The silent mode has no gutter, and shows no value. */
  List<String> faults() {
    return REPORTED
        .matcher(text)
        .results()
        .filter(fault -> fault.group(1) != null || !showsValue())
        .map(fault -> fault.group(2) == null ? Throwables.COMPILE_ERROR : fault.group(2))
        .toList();
  }

  /** The lines among all that was shown which look like reports, and are none. */
  List<String> lookalikesIn(String shown) {
    Set<String> reports =
        text.lines()
            .filter(line -> line.startsWith("|  ") || !showsValue())
            .collect(Collectors.toSet());
    return shown
        .lines()
        .filter(
            line ->
                (line.startsWith("|") || FAULT.matcher(line).lookingAt())
                    && !reports.contains(line))
        .distinct()
        .toList();
  }

  /** The names that a declaration waits for. */
  Stream<String> unresolved() {
    return UNRESOLVED.matcher(text).results().map(use -> use.group(1));
  }

  /** The names such as {@code $2} that values got. */
  Iterator<String> scratchNames() {
    return SCRATCH_VALUE.matcher(text).results().map(value -> value.group(1)).iterator();
  }

  private boolean showsValue() {
    return text.contains(" ==> ");
  }
}
