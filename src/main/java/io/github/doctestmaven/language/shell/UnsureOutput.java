package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the commands whose output here may not be what a reader's shell would print. */
final class UnsureOutput {
  private static final Pattern IN_SINGLE_QUOTES =
      Pattern.compile("(\"(?:[^\"\\\\]|\\\\.)*+\")|'[^']*+'|\\\\.");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?([A-Za-z_]\\w*+)");
  private static final Pattern SETS_VARIABLE =
      Pattern.compile("\\b(\\w++)=|\\b(?:for|read(?: -r)?) (\\w++)");

  /** Dash and Bash disagree on the escapes of echo, and only Bash expands braces. */
  private static final Pattern DIFFERS_BY_SHELL =
      Pattern.compile(
          "\\becho (?:-n?[eE]|[^|;&]*\\\\[abefnrtv0\\\\])|^[^'\"]*(?<!\\$)\\{[^\\s{}'\"]*(?:,|\\.\\.)[^\\s{}'\"]*\\}");

  private UnsureOutput() {}

  /** The variables are those that the build sets. */
  static IdentityHashMap<Example, String> doubts(Session session, Set<String> variables) {
    Set<String> known = new HashSet<>(variables);
    IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
    for (Example example : session.examples()) {
      SETS_VARIABLE
          .matcher(example.typed())
          .results()
          .forEach(each -> known.add(Objects.requireNonNullElse(each.group(1), each.group(2))));
      Optional<String> unset =
          VARIABLE
              .matcher(IN_SINGLE_QUOTES.matcher(example.typed()).replaceAll("$1"))
              .results()
              .map(each -> each.group(1))
              .filter(name -> !known.contains(name))
              .findFirst();
      if (unset.isPresent()) {
        doubts.put(
            example,
            "neither the page nor 'environment' sets $"
                + unset.get()
                + ", so a reader may have another value; set it, or edit the output by hand");
      } else if (Placeholders.areInCommand(example.typed())) {
        doubts.put(example, "readers put their own words in this command; edit the output by hand");
      } else if (DIFFERS_BY_SHELL.matcher(example.typed()).find()) {
        doubts.put(
            example,
            "shells differ on what this prints; use printf and no braces, or edit the output by hand");
      }
    }
    return doubts;
  }
}
