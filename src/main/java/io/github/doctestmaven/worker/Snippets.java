package io.github.doctestmaven.worker;

import java.util.ArrayList;
import java.util.List;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis;

/** Splits a script into the inputs that someone would type, by jshell's own analysis. */
final class Snippets {
  private final SourceCodeAnalysis analysis;
  private final List<String> lines;

  private Snippets(SourceCodeAnalysis analysis, List<String> lines) {
    this.analysis = analysis;
    this.lines = lines;
  }

  static Message split(String source, boolean preview) {
    JShell.Builder builder = JShell.builder().executionEngine(LocalExecutionProvider.NAME);
    if (preview) {
      builder.compilerOptions(
          "--enable-preview", "--source", Integer.toString(Runtime.version().feature()));
    }
    try (JShell shell = builder.build()) {
      List<String> lines =
          source
              .lines()
              .map(line -> line.replaceFirst("^(?:jshell> |\\s*\\.\\.\\.>? )", ""))
              .toList();
      return new Snippets(shell.sourceCodeAnalysis(), lines).answer();
    }
  }

  private Message answer() {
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
                ? JavaText.joinContinued(typed + "\n" + next.strip())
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
    return !typed.isBlank() && JavaText.goesOn(lines.get(next));
  }

  private boolean isComplete(String typed) {
    return pieces(typed).stream().allMatch(piece -> piece.completeness().isComplete());
  }

  private boolean isErroneous(String typed) {
    return pieces(typed).stream()
        .flatMap(piece -> analysis.sourceToSnippets(piece.source()).stream())
        .anyMatch(snippet -> snippet.kind() == Snippet.Kind.ERRONEOUS);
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
