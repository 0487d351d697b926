package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The ways to write Python. */
public enum PythonSyntax implements Syntax {
  CONSOLE(">>>", "..."),
  /** Statements without prompts, run as a module is. */
  SCRIPT("", "");

  private static final Pattern EXIT = Pattern.compile("(?:exit|quit)\\(\\s*+\\)\\s*+(?:#.*)?");

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Signs signs;

  PythonSyntax(String prompt, String continuation) {
    signs = new Signs(Python.NAME, "#", "pycon", prompt, continuation);
  }

  @Override
  public Signs signs() {
    return signs;
  }

  @Override
  public boolean claims(String label) {
    return label.startsWith("py");
  }

  @Override
  public boolean isExit(String typed) {
    return typed.contains("it(") && EXIT.matcher(typed.strip()).matches();
  }

  @Override
  public boolean isExitIfSilent(String typed) {
    return this == CONSOLE && (typed.equals("exit") || typed.equals("quit"));
  }

  @Override
  public String directive(Flag flag) {
    return this == SCRIPT ? ":options: +" + flag : Syntax.super.directive(flag);
  }

  @Override
  public List<Example> examplesOf(Listing listing) {
    if (this != CONSOLE) {
      return List.of();
    }
    return recognizes(listing.block())
        ? IPythonParser.examples(listing)
        : new PythonListingParser(listing).examples();
  }

  @Override
  public boolean recognizes(Block listing) {
    return (mayBeChangedBy(listing.label())
            || Set.of("text", "console", "none").contains(listing.label()))
        && IPythonParser.recognizes(listing);
  }

  /** reST's literal blocks and many fences have no label, and are Python all the same. */
  @Override
  public boolean mayBeChangedBy(String label) {
    return label.isEmpty() || label.equals("default") || claims(label) || label.startsWith("ipy");
  }
}
