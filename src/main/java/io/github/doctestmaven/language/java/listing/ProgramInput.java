package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the results that depend on what a reader gives to a program, and the plugin does not. */
public final class ProgramInput {
  private static final Pattern STANDARD_INPUT =
      Pattern.compile("\\bSystem\\.(?:in\\b|console\\()|\\bIO\\.readln\\(");

  /** The parameter of main, and then its name once more. */
  private static final Pattern ARGUMENTS =
      Pattern.compile("(?s)\\bmain\\s*+\\((?:final )?String\\W++(\\w++)\\W.*?\\b\\1\\b");

  private ProgramInput() {}

  static boolean readsStandardInput(String code) {
    return !code.contains("System.setIn") && STANDARD_INPUT.matcher(JavaText.blankOut(code)).find();
  }

  /** Why each such example is in doubt. Those inside a program follow it in their session. */
  public static IdentityHashMap<Example, String> doubts(Session session) {
    IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
    Example program = null;
    for (Example example : session.examples()) {
      if (!(example.syntax() instanceof ListingSyntax)) {
        continue;
      }
      if (example.syntax().code() == Syntax.Code.OWN) {
        program = example;
      }
      if (program != null) {
        inputOf(program, example)
            .ifPresent(
                what ->
                    doubts.put(example, "the program reads " + what + "; edit its result by hand"));
      }
    }
    return doubts;
  }

  private static Optional<String> inputOf(Example program, Example result) {
    String code = program.typed();
    if (readsStandardInput(code)) {
      return Optional.of("standard input, which is empty here");
    }
    if (!code.contains("main")) {
      return Optional.empty();
    }
    Matcher use = ARGUMENTS.matcher(JavaText.blankOut(code));
    if (!use.find()) {
      return Optional.empty();
    }
    boolean isInMainBeforeUse =
        !result.equals(program)
            && result.line() >= lineAt(use.start(), program)
            && result.line() < lineAt(use.end(), program);
    return isInMainBeforeUse
        ? Optional.empty()
        : Optional.of("its arguments, and is given none here");
  }

  private static long lineAt(int offset, Example program) {
    return program.line() + program.typed().chars().limit(offset).filter(c -> c == '\n').count();
  }
}
