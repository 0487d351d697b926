package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.code.ShellInput;
import io.github.doctestmaven.language.java.javac.Fragment;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis;

/** Splits a script into the inputs that someone would type, by jshell's own analysis. */
final class Snippets {

  private final SourceCodeAnalysis analysis;
  private final List<String> lines;
  private final Javac javac;

  private Snippets(SourceCodeAnalysis analysis, List<String> lines, Javac javac) {
    this.javac = javac;
    this.analysis = analysis;
    this.lines = lines;
  }

  static Message split(String source, boolean preview, Javac javac) throws IOException {
    JShell.Builder builder = JShell.builder().executionEngine(LocalExecutionProvider.NAME);
    if (preview) {
      builder.compilerOptions(
          "--enable-preview", "--source", Integer.toString(Runtime.version().feature()));
    }
    try (JShell shell = builder.build()) {
      List<String> lines =
          source
              .lines()
              .map(line -> line.replaceFirst("^(?:jshell> |\\s*\\.\\.\\.> |\\.\\.\\. )", ""))
              .toList();
      return new Snippets(shell.sourceCodeAnalysis(), lines, javac).answer();
    }
  }

  private Message answer() throws IOException {
    Message answer = new Message("answer");
    for (int start = 0, end; start < lines.size(); start = end) {
      end = start + 1;
      String typed = lines.get(start);
      boolean command = typed.matches("\\s*/[^/*].*");
      while (!command && end < lines.size() && (!isComplete(typed) || goesOn(typed, end))) {
        // jshell would run a complete line at once, so a line such as "else" must join it.
        String next = lines.get(end++);
        typed =
            isComplete(typed)
                ? ShellInput.joinContinued(typed + "\n" + next.strip())
                : typed + "\n" + next;
      }
      String line = Integer.toString(start + 1);
      if (!command && (!isComplete(typed) || isErroneous(typed))) {
        return new Message("answer")
            .put("error", "syntax error in the snippet that starts here")
            .put("line", line);
      }
      if (!typed.isBlank()) {
        answer.put("statement", typed).put("line", line);
      }
    }
    return answer;
  }

  private boolean goesOn(String typed, int next) {
    return ShellInput.isAnnotation(lines.get(next - 1))
        || (!typed.isBlank() && ShellInput.goesOn(lines.get(next)));
  }

  private boolean isComplete(String typed) {
    return pieces(typed).stream().allMatch(piece -> piece.completeness().isComplete());
  }

  /** jshell's analysis resolves names too, so the compiler's parser is asked instead. */
  private boolean isErroneous(String typed) throws IOException {
    List<String> open = pieces(typed).stream().map(piece -> piece.source() + "\n;").toList();
    for (Fragment.Place place : Fragment.Place.values()) {
      List<Fragment> fragments = Fragment.parseAll(open, place, javac);
      open =
          IntStream.range(0, open.size())
              .filter(at -> !fragments.get(at).parses())
              .mapToObj(open::get)
              .toList();
    }
    return !open.isEmpty();
  }

  private List<SourceCodeAnalysis.CompletionInfo> pieces(String typed) {
    List<SourceCodeAnalysis.CompletionInfo> pieces = new ArrayList<>();
    for (String rest = typed; ; ) {
      SourceCodeAnalysis.CompletionInfo piece = analysis.analyzeCompletion(rest);
      if (piece.completeness() == SourceCodeAnalysis.Completeness.EMPTY) {
        return pieces;
      }
      pieces.add(piece);
      if (!piece.completeness().isComplete()) {
        return pieces;
      }
      rest = piece.remaining();
    }
  }
}
