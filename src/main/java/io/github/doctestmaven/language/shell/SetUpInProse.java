package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.MarkedBlock;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the steps that a sentence tells readers to take before the commands below it. */
final class SetUpInProse {
  private static final String CODE = "(?:``?|<code>|\\{@code )";
  private static final String TO_END_OF_CODE = "[^`<}]++";

  /** A way to word a step, and the command that has its effect. */
  private record Wording(Pattern pattern, String command) {
    Wording(String pattern, String command) {
      this(Pattern.compile(pattern), command);
    }
  }

  private static final Wording RUN =
      new Wording(
          "(?i)\\b(?:run|running|ran|type|execute|after|first),? "
              + CODE
              + "("
              + TO_END_OF_CODE
              + ")",
          "%s");

  /** With two arguments it is more than the name of a command, whatever the sentence says. */
  private static final Wording WHOLE_COMMAND =
      new Wording(CODE + "([\\w./-]++(?: [^\\s`<}]++){2,}+)[`<}]", "%s");

  private static final List<Wording> OTHERS =
      List.of(
          new Wording(
              CODE + "((?:(?:cd|export|source) |[A-Z][A-Z\\d_]++=)" + TO_END_OF_CODE + ")", "%s"),
          new Wording(
              "(?i)\\b(?:in|into|inside|from|to) (?:the )?"
                  + CODE
                  + "("
                  + TO_END_OF_CODE
                  + ")\\S*+ (?:sub)?(?:directory|folder)",
              "cd %s"),
          new Wording(
              "(?:\\b[Ss]et(?:ting)? (?:the )?(?:environment )?(?:variable )?|\\b[Ww]ith (?=\\S++ set\\b))"
                  + CODE
                  + "\\$?([A-Z][A-Z\\d_]++)[`<}]",
              "export %s"),
          new Wording(
              "(?i)\\bin (?:another|a (?:second|separate|new|different)) (terminal|shell|console)",
              "open %s"),
          new Wording("(?i)^\\W*+(assum(?:e|ing)|suppose|continuing)\\b", "%s"),
          new Wording("(?i)\\b(continues from|(?:the same way|do the same))\\b", "repeat"),
          new Wording("(?i)^include::(\\S*(?:set-?up|prepar|prereq)\\S*)\\[", "source %s"),
          // What readers write into their own build and classes is not seen by the project's
          // programs.
          new Wording(
              "(?i)\\b(?:create|save|edit|put|add)\\b[^`<{.]{0,60}+"
                  + CODE
                  + "(?![^`<}]*?(?:pom\\.xml|\\.(?:gradle|kts|sbt|java|versions\\.toml)\\b))([\\w~./-]*\\.[a-z]++)[`<}]",
              "edit %s"));

  /** A program may read these. Those of a reader's own build do not count. */
  private static final Pattern DATA_FILE =
      Pattern.compile(
          "(?<![\\w.-])(?!pom\\.xml|settings\\.xml|gradle\\.properties|libs\\.versions\\.toml)"
              + "(?:[\\w.-]+\\.(?:properties|ya?ml|json|toml|ini|conf|cfg|csv|tsv|txt|xml)|\\.env|\\.\\w+rc)\\b");

  private static final Pattern SETTINGS = Pattern.compile("(?i)\\b(?:config|settings\\b)");

  /** A caption, a blank line and the line that labels a block may stand above it. */
  private static final int CAPTION_LINES = 3;

  private SetUpInProse() {}

  /**
   * The line, above a block or in a comment at its top, that names the file which the block shows.
   */
  static Optional<Line> captionOfFile(MarkedBlock marked) {
    Block block = marked.block();
    Stream<Line> above =
        IntStream.rangeClosed(block.line() - CAPTION_LINES, block.line())
            .mapToObj(marked.reading()::lineAt)
            .flatMap(Optional::stream);
    Stream<Line> comment =
        block.lines().stream()
            .limit(1)
            .filter(line -> line.text().matches("\\s*+(?:#|//|;|<!--).*"));
    boolean holdsSettings = block.label().matches("properties|ya?ml|json|toml|ini");
    return Stream.concat(above, comment)
        .filter(
            line ->
                DATA_FILE.matcher(line.text()).find()
                    || (holdsSettings && SETTINGS.matcher(line.text()).find()))
        .findFirst();
  }

  /** The command that stands for the first step in a line. */
  static Optional<String> commandIn(String prose, ShellLines shell) {
    return OTHERS.stream()
        .flatMap(wording -> commandIn(prose, wording).stream())
        .findFirst()
        .or(() -> commandIn(prose, RUN).filter(shell::startsWithProgram))
        .or(() -> commandIn(prose, WHOLE_COMMAND).filter(shell::startsWithListedProgram));
  }

  private static Optional<String> commandIn(String prose, Wording wording) {
    Matcher step = wording.pattern().matcher(prose);
    return step.find() ? Optional.of(wording.command().formatted(step.group(1))) : Optional.empty();
  }
}
