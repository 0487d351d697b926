package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Guard;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Flag;
import io.github.doctestmaven.transcript.Syntax;
import java.util.regex.Pattern;

/** Turns examples into what the driver is asked, and tidies what it answers. */
final class PythonRequests {
  private static final Pattern WARNING_WITH_SOURCE =
      Pattern.compile("(?m)^(<stdin-\\d++>:\\d++: \\w++: .*+\n)  .*+\n");
  private static final Pattern NUMBERED_INPUT = Pattern.compile("<stdin-\\d++>");
  private static final Pattern BARE_NAME = Pattern.compile("(?<![\\w.])__name__\\b");

  private PythonRequests() {}

  /** The driver takes from the screen only what the user typed in answer to a prompt. */
  static void add(Example example, Message request) {
    String screen = example.recorded().text();
    boolean isScript = example.syntax().isScript();
    Syntax.Code code = example.syntax().code();
    request
        .put("input", code == Syntax.Code.OWN || code == Syntax.Code.INNER ? example.typed() : "")
        .put("mode", isScript ? "exec" : "single")
        .put("screen", example.syntax() instanceof ListingSyntax ? "" : screen)
        .putAll("future", example.runOptions().futures())
        .flag("essential", isScript && example.purpose() == Example.Purpose.SETUP)
        // Sphinx runs examples in no module.
        .flag(
            "no-main",
            SphinxOutput.appliesTo(example)
                && BARE_NAME.matcher(example.typed()).find()
                && !screen.contains("__main__"))
        // The document shows the old console, which refuses await, and several statements at a
        // prompt.
        .flag("refused", screen.contains("SyntaxError"));
    if (example.syntax() instanceof ListingSyntax listing) {
      request
          .put("claim", listing.claim().name())
          .put("stated", screen.strip())
          .put("line", Integer.toString(example.line()))
          .flag("strict", listing.level().isStrict())
          .flag("lenient", listing.isLenient())
          .flag("bare", example.recorded().spelling().has(Spelling.Trait.BARE))
          .flag("step", example.purpose() == Example.Purpose.STEP)
          .flag("inner", code == Syntax.Code.INNER);
    }
    if (example.has(Flag.SHOW_WARNINGS) || example.has(Flag.IGNORE_WARNINGS)) {
      request.put("warnings", example.has(Flag.SHOW_WARNINGS) ? "show" : "ignore");
    }
    for (Guard guard : example.runOptions().guards()) {
      request
          .put("guard", guard.expression())
          .put("guard-line", Integer.toString(guard.line()))
          .put("guard-reason", guard.reason());
    }
  }

  /** Inputs are numbered so that their source can be found; a console calls them all stdin. */
  static String tidy(String text) {
    if (!text.contains("<stdin-")) {
      return text;
    }
    return NUMBERED_INPUT
        .matcher(WARNING_WITH_SOURCE.matcher(text).replaceAll("$1"))
        .replaceAll("<stdin>");
  }
}
