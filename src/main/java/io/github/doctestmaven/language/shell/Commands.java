package io.github.doctestmaven.language.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The programs that transcripts may run. */
public record Commands(List<Program> programs) {
  public static final Commands NONE = new Commands(List.of());

  /**
   * One item of the list.
   *
   * @param name the words that a command starts with
   * @param target a main class or a file; empty where the shell is to find the name
   */
  record Program(List<String> name, String target, boolean isClass) {
    boolean starts(List<CommandText.Word> words) {
      return words.size() >= name.size()
          && IntStream.range(0, name.size()).allMatch(at -> words.get(at).is(name.get(at)));
    }

    boolean mayBeIn(String text) {
      return name.stream().allMatch(text::contains);
    }

    @Override
    public String toString() {
      return String.join(" ", name);
    }
  }

  /** Throws {@link IllegalArgumentException} with the item that is malformed. */
  public static Commands of(List<String> items, Path base) {
    // Of two names that fit, the longer is meant.
    return new Commands(
        items.stream()
            .map(item -> program(item, base))
            .sorted(Comparator.comparingInt(each -> -each.name().size()))
            .toList());
  }

  private static Program program(String item, Path base) {
    int equals = item.lastIndexOf('=');
    String name = (equals < 0 ? item : item.substring(0, equals)).strip();
    String target = equals < 0 ? "" : item.substring(equals + 1).strip();
    if (name.isEmpty() || (equals >= 0 && target.isEmpty())) {
      throw new IllegalArgumentException(item);
    }
    boolean isClass =
        target.matches("[\\p{L}\\w$.]++") && !Files.isRegularFile(base.resolve(target));
    return new Program(
        List.of(name.split("\\s++")),
        isClass || target.isEmpty() ? target : base.resolve(target).normalize().toString(),
        isClass);
  }

  Optional<Program> starting(List<CommandText.Word> words) {
    return programs.stream().filter(each -> each.starts(words)).findFirst();
  }

  /** The main classes that the commands in a text may run. */
  public List<String> classesFor(String text) {
    return programs.stream()
        .filter(each -> each.isClass() && each.mayBeIn(text))
        .map(Program::target)
        .toList();
  }

  /**
   * Why an input may run more than these programs, or write a file; empty if it surely does not.
   */
  Optional<String> whyNotToRun(String typed) {
    CommandText text = CommandText.of(typed);
    return text.commands().stream()
        .filter(words -> starting(words).isEmpty())
        .findFirst()
        .map(
            words ->
                whatIsUnlisted(words)
                    + (typed.startsWith("\n", words.get(0).start() - 1)
                        ? " (a line that starts with > continues a command; show such output by output-of)"
                        : ""))
        .or(text::obstacle)
        .or(() -> text.wordOfSynopsis().map(word -> "it is a synopsis, with " + word));
  }

  private static String whatIsUnlisted(List<CommandText.Word> words) {
    CommandText.Word first = words.get(0);
    return first.isAssignment()
        ? "it sets a variable"
        : first.isLiteral()
            ? first.text() + " is not in 'commands'"
            : "the name of its program is computed";
  }
}
