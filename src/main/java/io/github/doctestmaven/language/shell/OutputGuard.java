package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.compare.Correction;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Refuses to write output that may be false, or over lines that may be no output. */
record OutputGuard(ShellSyntax.Form form, Commands commands) {
  /**
   * What authors write between commands, for the keys that end typed input, and as a remark in
   * parentheses.
   */
  private static final Pattern BETWEEN_COMMANDS =
      Pattern.compile(
          "(?i)\\W*+(?:or|and|then|else|alternatively|otherwise|e\\.g\\.|i\\.e\\.)(?:\\W.*)?|.*(?:\\^[CDZ]|ctrl[-+ ][cdz])\\W*+"
              + "|\\(\\p{L}++(?:[ ,'-]++\\p{L}++)++\\.?\\)");

  private static final Pattern ERROR =
      Pattern.compile("(?im)^(?:\\S++: )?\\[?(?:error|fatal)[:\\]]|^Exception in thread");

  Optional<String> whyNotToWrite(Correction correction, Outcome outcome) {
    return whyNotMeant(correction, outcome)
        .or(() -> whatWouldBeLost(correction))
        .or(() -> whyNotReadBack(correction, outcome));
  }

  private Optional<String> whyNotMeant(Correction correction, Outcome outcome) {
    if (form == ShellSyntax.Form.BEFORE_BLOCK) {
      return Optional.of(
          "the next block may show its output; if so, mark that block output-of and this one +IGNORE_OUTPUT, and if not, type any line under the command");
    }
    if (correction.added().stream().anyMatch(ShellRules::isOfTheShell)) {
      return Optional.of(
          "the output holds a message of the shell, which other shells word otherwise; mend the command, or install its program");
    }
    if (outcome.thrown().isEmpty()
        && correction.added().stream()
            .anyMatch(line -> line.endsWith(": No such file or directory"))) {
      return Optional.of(
          "the command lacks a file that a reader may have; add the file, or edit the output by hand");
    }
    if (outcome.thrown().isEmpty()
        && showsError(correction.example().recorded().text(correction.extent()))
        && !showsError(outcome.output())) {
      return Optional.of(
          "the page shows an error, and the command succeeds; if the error is not meant, delete it");
    }
    return Optional.empty();
  }

  private Optional<String> whatWouldBeLost(Correction correction) {
    List<String> lines = correction.lines();
    List<Line> recorded = correction.example().recorded().lines();
    if (correction.extent() < recorded.size()
        && isComment(recorded.get(correction.extent()).text())
        && (lines.stream().anyMatch(OutputGuard::isComment)
            || mayStateOutput(recorded, correction.extent()))) {
      return Optional.of(
          "line "
              + recorded.get(correction.extent()).number()
              + " may be old output or a comment; delete it, or put a blank line before it");
    }
    for (Line old : recorded.subList(0, correction.extent())) {
      if (Placeholders.standsForMore(old.text().strip(), lines)) {
        return Optional.of(
            "line "
                + old.number()
                + " may stand for output that is left out; write it as ... and set +ELLIPSIS, or delete it");
      }
    }
    for (int index = 0;
        form != ShellSyntax.Form.IN_MARKER && index < correction.extent();
        index++) {
      if (mayBeNoOutput(recorded.get(index).text(), standsApart(recorded, index), lines)) {
        return Optional.of(
            "line "
                + recorded.get(index).number()
                + " counts as output but may be a command or prose; give it a prompt, move it out of the block, or delete it");
      }
    }
    return Optional.empty();
  }

  private Optional<String> whyNotReadBack(Correction correction, Outcome outcome) {
    List<String> lines = correction.lines();
    if (correction.added().stream()
        .flatMapToInt(String::chars)
        .anyMatch(c -> Character.isISOControl(c) && c != '\t')) {
      return Optional.of("the output holds a control character; have the program print plain text");
    }
    if (outcome.thrown().isEmpty() && ShellRules.STATUS.matcher(ShellRules.last(lines)).matches()) {
      return Optional.of(
          "the last line of the output would be read as an exit status; edit it by hand");
    }
    boolean hasPrompt =
        form != ShellSyntax.Form.IN_MARKER
            && !lines.isEmpty()
            && (CommandParser.startsWith(lines.get(0), '>')
                || lines.stream().anyMatch(line -> CommandParser.startsWith(line, '$')));
    if (hasPrompt) {
      return Optional.of(
          "a line of the output would be read as a prompt; show it in a block of its own, with the marker output-of");
    }
    return Optional.empty();
  }

  private static boolean showsError(String output) {
    return ERROR.matcher(output).find();
  }

  /** A comment straight under a command is its output if it says so, or leads in to nothing. */
  private static boolean mayStateOutput(List<Line> recorded, int comment) {
    return comment == 0
        && (recorded.get(0).text().matches("(?i)\\s*+#\\s*+(?:[-=]*+>|output|prints).*")
            || (recorded.size() > 1 && recorded.get(1).isBlank()));
  }

  /** It follows a blank line, and heads no indented section, as one of a help text does. */
  private static boolean standsApart(List<Line> lines, int index) {
    boolean headsSection =
        index + 1 < lines.size()
            && !lines.get(index + 1).isBlank()
            && lines.get(index + 1).indent() > lines.get(index).indent();
    return index > 0 && lines.get(index - 1).isBlank() && !headsSection;
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#");
  }

  /**
   * A line that starts as one of the new ones does is output, as "cart 1.0" is before "cart 2.0".
   */
  private boolean mayBeNoOutput(String written, boolean standsApart, List<String> fresh) {
    String old = written.strip();
    String first = old.split("\\s++", 2)[0];
    if (fresh.stream().anyMatch(line -> line.strip().split("\\s++", 2)[0].equals(first))) {
      return false;
    }
    boolean isCommand =
        ShellLines.afterPrompt(old).isPresent()
            || old.matches("\\w++> \\S.*|\\./\\S++")
            || (new ShellLines(commands).startsWithProgram(old)
                && (old.contains(" ")
                    || old.matches("ls|pwd|make")
                    || commands.whyNotToRun(old).isEmpty()));
    // Where the command prints no blank line, the author may have typed it, before a caption.
    boolean mayBeCaption =
        standsApart && !old.isEmpty() && fresh.stream().noneMatch(String::isBlank);
    // A reference of commands puts an indented sentence under each.
    boolean mayBeDescription =
        written.matches("\\s++\\p{Lu}.* .*\\.\\s*+")
            && fresh.stream().noneMatch(line -> line.matches("\\s++\\S.*"));
    return isCommand || mayBeCaption || mayBeDescription || BETWEEN_COMMANDS.matcher(old).matches();
  }
}
