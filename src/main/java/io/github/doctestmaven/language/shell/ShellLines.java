package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.text.Line;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the lines of a page that a reader may take for commands, whether they are run or not. */
record ShellLines(Commands commands) {
  static final Set<String> LABELS_OF_SHELLS =
      Set.of(
          "console",
          "shell",
          "sh",
          "bash",
          "zsh",
          "ksh",
          "fish",
          "shell-session",
          "sh-session",
          "shell-script",
          "shellsession",
          "terminal",
          "cmd",
          "bat",
          "powershell");

  private static final Pattern PROMPTED =
      Pattern.compile(
          "\\s*+(?:\\(\\S+\\) ?)?(?:"
              // "$ ", "% ", "me@box:~/shop$ " and "[me@box shop]$ ", but not "50% ".
              + "(?:\\[[^\\]]{1,80}+\\] ?|[^\\s$%#\u276f]{0,80}+(?: [~/]\\S*+)? ?)(?:[$\u276f]|(?<!\\d)%)[ \u00a0]"
              // That of root, which differs from a comment only by what stands around it.
              + "|(?:\\w++@[^\\s#]++|\\[\\w++@[^\\]]++\\]|[/~]\\S*+ )# |# (?=cd \\S++$|export \\w++=)"
              // Bare signs, and a dollar sign whose space was left out.
              + "|[>\u03bb] |\\$(?=[a-z][\\w.-]*+(?: [\\w-]|$))"
              // Those of Oh My Zsh and of Windows.
              + "|\u279c(?:  \\S++(?: git:\\S++)?(?: \u2717)?)? |(?:PS|(?:PS )?[A-Z]:\\\\[^>]*+)> ?"
              + ")(.*)");

  private static final Set<String> BUILT_IN =
      Set.of(
          ".", "alias", "cd", "declare", "eval", "exec", "export", "popd", "pushd", "read", "set",
          "source", "umask", "unset");

  /** These are known to be programs on a machine that lacks them. */
  private static final Set<String> WELL_KNOWN =
      Set.of("git", "curl", "wget", "unzip", "sudo", "docker", "make");

  static Optional<String> afterPrompt(String line) {
    Matcher prompted = PROMPTED.matcher(line);
    return prompted.matches() ? Optional.of(prompted.group(1)) : Optional.empty();
  }

  /**
   * In a block with prompts, only those lines; in one with a shell's label, all; in any other,
   * those that start with a program.
   */
  List<Line> commandsIn(Block block) {
    List<Line> prompted =
        block.lines().stream()
            .flatMap(line -> afterPrompt(line.text()).map(line::withText).stream())
            .toList();
    if (block.label().matches("java|python|py|pycon|ya?ml|toml|properties|ini|dockerfile")) {
      return List.of();
    }
    boolean isOfShell = LABELS_OF_SHELLS.contains(block.label());
    return Stream.concat(
            block.lines().stream()
                .takeWhile(line -> afterPrompt(line.text()).isEmpty())
                .filter(line -> isOfShell || startsWithProgram(line.text())),
            prompted.stream().filter(line -> isOfShell || startsWithProgram(line.text())))
        .toList();
  }

  boolean startsWithListedProgram(String typed) {
    return CommandText.of(typed).commands().stream()
        .limit(1)
        .anyMatch(words -> commands.starting(words).isPresent());
  }

  /** Whether the shell would find a program by its first word, or it sets a variable. */
  boolean startsWithProgram(String line) {
    List<List<CommandText.Word>> all = CommandText.of(line).commands();
    if (all.isEmpty() || line.matches(".*[;{}]\\s*+")) {
      return false;
    }
    CommandText.Word first = all.get(0).get(0);
    return commands.starting(all.get(0)).isPresent()
        || first.text().matches("[A-Z_][A-Z\\d_]*+=.*|\\./.+")
        || BUILT_IN.contains(first.text())
        || WELL_KNOWN.contains(first.text())
        || isOnThePath(first.text());
  }

  private static boolean isOnThePath(String word) {
    return word.matches("[a-z][\\w.+-]*+")
        && Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, word).isFile());
  }
}
