package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the commands that follow one which readers run and the shell does not. Their output may be
 * false for a reader.
 */
final class UnrunCommands {
  /** An option of Maven or Gradle, or a goal that only builds. Any other may do anything. */
  private static final String BUILDS =
      "(?:-pl|-P|-f|-T|-x) \\S++|-\\S++"
          + "|[\\w:-]*?(?<![^ :])(?:clean|compile|test|package|verify|install|assemble|build|check|jar|shadowJar"
          + "|installDist|publishToMavenLocal|tasks|dependencies)(?!\\S)";

  /**
   * These only look, or they build and install, which is done before any example runs. A file that
   * cat shows is often one for readers to make.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          ".* --(?:help|version)|git clone .*|(?:curl|wget) .*install.*|(?:sudo )?(?:ba)?sh|(?:sudo )?(?:make(?: install)?|(?:"
              + "echo|false|grep|head|less|ls|man|more|printf|pwd|tail|tree|true|wc|which"
              + "|apt|apt-get|brew|choco|dnf|scoop|sdk|winget|yum"
              + ")(?: .*)?|cat(?: -\\S++)*+|(?:mvn|\\./mvnw|gradle|\\./gradlew)(?: (?:"
              + BUILDS
              + "))*+)",
          Pattern.DOTALL);

  private static final Pattern CLONED =
      Pattern.compile("git clone .*?[/:]([\\w.-]+?)(?:\\.git)?/?(?:\\s*+$| &&)");

  private UnrunCommands() {}

  static IdentityHashMap<Example, String> doubts(Session session, Commands commands) {
    Set<String> clones = clonesIn(session);
    Optional<Line> inBlock =
        session.unrun().stream()
            .flatMap(block -> new ShellLines(commands).commandsIn(block).stream())
            .filter(line -> maySetUp(line.text(), clones))
            .findFirst();
    Optional<Example> skipped =
        session.examples().stream()
            .filter(each -> !each.runs() && maySetUp(each.typed(), clones))
            .findFirst();
    IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
    for (Example example : session.examples()) {
      if (inBlock.isPresent() && inBlock.get().number() < example.line()) {
        doubts.put(
            example,
            reason(inBlock.get().number(), "put a skip marker before the block of that line"));
      } else if (skipped.isPresent() && skipped.get().line() < example.line()) {
        doubts.put(example, reason(skipped.get().line(), "put a reset marker before this block"));
      }
    }
    return doubts;
  }

  /**
   * The folders that the page has readers clone. To enter one is to be where commands run anyway.
   */
  private static Set<String> clonesIn(Session session) {
    return Stream.concat(
            session.unrun().stream().flatMap(block -> block.lines().stream()).map(Line::text),
            session.examples().stream().map(Example::typed))
        .flatMap(text -> CLONED.matcher(text).results())
        .map(clone -> clone.group(1))
        .collect(Collectors.toSet());
  }

  private static String reason(int line, String wayOut) {
    return "the command on line "
        + line
        + " is not run, and may have set things up for this one; if it has not, "
        + wayOut;
  }

  /** Any command may, unless it is plainly harmless, or a synopsis that nobody can run. */
  static boolean maySetUp(String typed, Set<String> clones) {
    CommandText text = CommandText.of(typed);
    if (text.wordOfSynopsis().filter(word -> !word.equals("[")).isPresent()) {
      return false;
    }
    return text.obstacle().isPresent()
        || text.commands().stream()
            .map(
                words ->
                    words.stream().map(CommandText.Word::text).collect(Collectors.joining(" ")))
            .filter(command -> clones.stream().noneMatch(folder -> command.equals("cd " + folder)))
            .anyMatch(HARMLESS.asMatchPredicate().negate());
  }
}
