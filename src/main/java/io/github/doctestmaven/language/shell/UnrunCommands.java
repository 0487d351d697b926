package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the commands that follow one which readers run, the shell does not, and which may have set
 * things up.
 */
final class UnrunCommands {
  private static final Set<String> CHANGES_SHELL =
      Set.of(
          ".", "alias", "cd", "declare", "eval", "exec", "export", "popd", "pushd", "read", "set",
          "source", "umask", "unset");

  private UnrunCommands() {}

  static IdentityHashMap<Example, String> doubts(Session session, Commands commands) {
    IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
    int ofAll =
        session.unrun().stream()
            .filter(block -> ShellSyntax.LABELS.contains(block.label()) && !block.label().isEmpty())
            .flatMap(block -> block.lines().stream())
            .filter(line -> changesShell(CommandText.of(line.text())))
            .mapToInt(Line::number)
            .min()
            .orElse(Integer.MAX_VALUE);
    Map<String, Integer> touched = new HashMap<>();
    for (Example example : session.examples()) {
      CommandText text = CommandText.of(example.typed());
      Set<String> names = namesIn(text, commands);
      int cause =
          names.stream().filter(touched::containsKey).map(touched::get).reduce(ofAll, Math::min);
      if (!example.runs()) {
        names.forEach(name -> touched.putIfAbsent(name, example.line()));
        ofAll =
            text.obstacle().isPresent() || changesShell(text)
                ? Math.min(ofAll, example.line())
                : ofAll;
      } else if (cause < example.line()) {
        doubts.put(
            example,
            "the command on line "
                + cause
                + " is not run, and may have set things up for this one; if it has not, put a "
                + (session.examples().stream().anyMatch(each -> each.line() == cause)
                    ? "reset marker before this block"
                    : "skip marker before the block of that line"));
      }
    }
    return doubts;
  }

  private static boolean changesShell(CommandText text) {
    return text.commands().stream()
        .anyMatch(
            words ->
                CHANGES_SHELL.contains(words.get(0).text())
                    || words.stream().allMatch(CommandText.Word::isAssignment));
  }

  /** The project's own programs, which may keep a state, and whatever may be a file. */
  private static Set<String> namesIn(CommandText text, Commands commands) {
    Set<String> names = new HashSet<>();
    for (List<CommandText.Word> words : text.commands()) {
      commands
          .starting(words)
          .map(Commands.Program::target)
          .filter(target -> !target.isEmpty())
          .ifPresent(target -> names.add("=" + target));
      words.stream()
          .skip(1)
          .filter(word -> !word.text().matches("-[^=]*+"))
          .forEach(word -> names.addAll(List.of(word.text().split("[/='\"]"))));
    }
    names.addAll(text.inputFiles());
    names.removeAll(Set.of("", ".", ".."));
    return names;
  }
}
